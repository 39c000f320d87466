import { MidiParser } from '../../../core/control/midi/messages';
import { MidiMapper } from '../../../core/control/midi/midi-mapper';
import { GENERATORS } from '../../../core/generators/registry';
import { pieceFromDocument } from '../../../core/piece/piece-json';

const number = (min, max, more = {}) => ({
  kind: 'number',
  label: 'Number',
  help: '',
  unit: '',
  min,
  max,
  default: min,
  ...more,
});
const place = (height = 0) => number(-1000, 1000, { usual: [-50, 50], default: height });

/** A generator with one of everything that can be played. */
GENERATORS.push({
  name: 'dummy',
  label: 'Dummy',
  parameters: {
    amount: number(0, 127),
    scene: number(1, 8, { integer: true }),
    mood: { kind: 'choice', label: 'Mood', help: '', options: ['calm', 'wary', 'wild'], default: 'calm' },
    pause: { kind: 'switch', label: 'Pause', help: '', default: false },
    listener: {
      kind: 'group',
      label: 'Listener',
      members: { x: place(), y: place(), z: place(2), yaw: number(-180, 180) },
    },
  },
  triggers: { next: { label: 'Next scene', help: '' } },
  check() {},
  endless: () => true,
});

export function pieceWith(mappings?) {
  const clips = [
    { id: 'a', generator: 'dummy' },
    { id: 'b', generator: 'spray' },
  ];
  return pieceFromDocument({ format: 'spindrift-piece', version: 2, clips, mappings });
}

export const parameter = (address: string, clip = 'a') => ({ kind: 'parameter', clip, address });

export const messagesOf = (...bytes: number[]) => new MidiParser().read(bytes);

/** `play` gives the actions that some bytes cause, and `values` what they set. */
export function controller(mappings?) {
  const mapper = new MidiMapper(pieceWith(mappings));
  const play = (...bytes: number[]) => messagesOf(...bytes).flatMap((message) => mapper.receive(message));
  return { mapper, play, values: (...bytes: number[]) => play(...bytes).map(({ value }) => value) };
}

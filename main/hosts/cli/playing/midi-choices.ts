import { InputError, within } from '../../../../core/base/input-error';
import { oneOf, quoted } from '../../../../core/base/text/wording';
import { SURFACE_NAMES } from '../../../../core/control/midi/surfaces';
import { MOST_CONTROLLERS } from '../../../../core/piece/mappings/mapping';
import type { MidiChoice } from '../../../control/controllers';
import { portOrPath, portsFor, typedPort } from '../../../control/midi-input';
import { checkOutput } from '../../../control/midi-output';

export interface MidiOptions {
  midi?: string[];
  midiOut?: string[];
  surface?: string[];
}

async function portNamed(flag: string, typed: string, direction: 'names' | 'outputs'): Promise<string> {
  const name = portOrPath(typed);
  const ports = await portsFor(name);
  return within(flag, () => typedPort(ports, name, ports[direction]()));
}

/** The nth `--midi-out` and `--surface` belong to the nth `--midi`. */
export async function midiChoices({
  midi = [],
  midiOut = [],
  surface = [],
}: MidiOptions): Promise<(MidiChoice & { port: string })[]> {
  if (midi.length > MOST_CONTROLLERS)
    throw new InputError(`--midi: at most ${MOST_CONTROLLERS} controllers play at once.`);
  const inputs = await Promise.all(midi.map((typed) => portNamed('--midi', typed, 'names')));
  const outputs = await Promise.all(
    midiOut.map((typed) => (typed === 'none' ? undefined : portNamed('--midi-out', typed, 'outputs'))),
  );
  return inputs.map((port, at) => {
    if (inputs.indexOf(port) < at)
      throw new InputError(`--midi: ${quoted(port)} is given twice. The second of one model has " #2" after its name.`);
    const [output, kind] = [outputs[at], SURFACE_NAMES.find((name) => name === surface[at]?.toLowerCase())];
    if (at < surface.length && !kind)
      throw new InputError(`--surface: ${quoted(surface[at])} is not known. Use ${oneOf([...SURFACE_NAMES])}.`);
    if (output) within('--midi-out', () => checkOutput(output, inputs));
    return { port, controller: at + 1, surface: kind, output };
  });
}

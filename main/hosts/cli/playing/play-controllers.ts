/** The controllers of `play`. */
import { InputError } from '../../../../core/base/input-error';
import { quoted } from '../../../../core/base/text/wording';
import type { Seconds } from '../../../../core/base/units';
import { actionsOf } from '../../../../core/control/midi/midi-mapper';
import { surfaceOf } from '../../../../core/control/midi/surfaces';
import { valueSet } from '../../../../core/control/value-actions';
import type { StageAction } from '../../../../core/performance/actions';
import type { PlayedPiece } from '../../../../core/piece/mappings/targets';
import { Controllers } from '../../../control/controllers';
import { cue } from '../../../control/cues';
import { readMidiFile } from '../../../control/midi-file';
import type { LivePerformance } from '../../../engine/live/live-performance';
import { LiveSet } from '../../../engine/live/live-set';
import { tell, warn } from '../terminal';
import { midiChoices, type MidiOptions } from './midi-choices';

export interface ControlOptions extends MidiOptions {
  midiFile?: string;
  oscPort?: number;
  oscAddress?: string;
  oscSend?: string[];
}

export interface PlayControllers {
  attach(live: LivePerformance | LiveSet): void;
  /** For the terminal's keys. */
  play(action: StageAction): void;
  close(): Promise<void>;
}

/** The performance's time is told some 30 times a second. Between those, it is counted on, but not through a stall. */
const MOST_GUESSED: Seconds = 0.1;

function clockOf(live: LivePerformance): () => Seconds {
  let known = { time: 0, at: 0 };
  return () => {
    const now = performance.now() / 1000;
    if (live.time !== known.time) known = { time: live.time, at: now };
    return known.time === 0 ? 0 : known.time + Math.min(now - known.at, MOST_GUESSED);
  };
}

export function hasController({ midi, midiOut, surface, oscPort, oscAddress, oscSend }: ControlOptions): boolean {
  for (const [flag, given = []] of Object.entries({ '--midi-out': midiOut, '--surface': surface })) {
    if (given.length > (midi?.length ?? 0)) throw new InputError(`Each ${flag} needs a --midi.`);
  }
  if (oscSend && oscPort === undefined) throw new InputError('--osc-send needs --osc-port.');
  if (oscAddress !== undefined && oscPort === undefined) throw new InputError('--osc-address needs --osc-port.');
  return (midi ?? oscPort) !== undefined;
}

/** Opens the ports, so that what is wrong with them is found before the hall hears anything. */
export async function openControllers(
  { piece }: { piece: PlayedPiece },
  options: ControlOptions & { from: Seconds },
): Promise<PlayControllers> {
  const { midiFile, oscPort, oscAddress, oscSend, from } = options;
  const recorded = midiFile === undefined ? [] : actionsOf(await readMidiFile(midiFile), piece);
  const choices = await midiChoices(options);
  let playing: LivePerformance | LiveSet | undefined;
  let stopCues: (() => void) | undefined;
  const controllers = new Controllers(piece, {
    act: (action) => playing?.act(action),
    warn,
    live: () => (playing instanceof LiveSet ? playing.playing?.live : playing),
    onMidiLink(problem, controller) {
      const { port, surface } = choices[controller - 1];
      const kind = surfaceOf(port, surface)?.label;
      if (problem) warn(problem);
      else tell(`Listening to MIDI from ${quoted(port)}${kind ? `, as a ${kind}` : ''}.`);
    },
  });
  const osc = oscPort === undefined ? undefined : await controllers.openOsc(oscPort, oscAddress, oscSend);
  return {
    attach(live) {
      playing = live;
      if (osc) tell(`Listening for OSC on ${osc.address}, port ${osc.port}.`);
      for (const { port, ...choice } of choices)
        controllers.openMidi(port, choice).catch((error) => warn(String(error)));
      if (live instanceof LiveSet) {
        controllers.follow(live.played);
        live.on('start', () => controllers.mapper.forget());
        return void live.on('change', () => controllers.follow(live.played));
      }
      // Of what lies before the start, only the settings still hold.
      const due = recorded.filter(({ time, action }) => time >= from || valueSet(action));
      const clock = clockOf(live);
      stopCues = cue(
        due,
        () => from + clock(),
        (action) => controllers.play([action]),
      );
    },
    play: (action) => controllers.play([action]),
    close() {
      stopCues?.();
      return controllers.close();
    },
  };
}

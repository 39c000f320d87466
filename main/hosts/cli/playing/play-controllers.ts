/** The controllers of `play`. */
import { InputError, within } from '../../../../core/base/input-error';
import { quoted } from '../../../../core/base/text/wording';
import type { Seconds } from '../../../../core/base/units';
import { actionsOf } from '../../../../core/control/midi/midi-mapper';
import type { StageAction } from '../../../../core/performance/actions';
import type { PlayedPiece } from '../../../../core/piece/mappings/default-mappings';
import { Controllers } from '../../../control/controllers';
import { cue } from '../../../control/cues';
import { readMidiFile } from '../../../control/midi-file';
import { portsFor, typedPort } from '../../../control/midi-input';
import type { LivePerformance } from '../../../engine/live/live-performance';
import { LiveSet } from '../../../engine/live/live-set';
import { tell, warn } from '../terminal';

export interface ControlOptions {
  midi?: string;
  midiFile?: string;
  oscPort?: number;
  oscAddress?: string;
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

export function hasController({ midi, oscPort, oscAddress }: ControlOptions): boolean {
  if (oscAddress !== undefined && oscPort === undefined) throw new InputError('--osc-address needs --osc-port.');
  return (midi ?? oscPort) !== undefined;
}

/** Opens the ports, so that what is wrong with them is found before the hall hears anything. */
export async function openControllers(
  { piece }: { piece: PlayedPiece },
  options: ControlOptions & { from: Seconds },
): Promise<PlayControllers> {
  const { midi, midiFile, oscPort, oscAddress, from } = options;
  const recorded = midiFile === undefined ? [] : actionsOf(await readMidiFile(midiFile), piece);
  const ports = midi === undefined ? undefined : await portsFor(midi);
  const port = ports && within('--midi', () => typedPort(ports, midi ?? ''));
  let playing: LivePerformance | LiveSet | undefined;
  let stopCues: (() => void) | undefined;
  const controllers = new Controllers(piece, {
    act: (action) => playing?.act(action),
    warn,
    onMidiLink: (problem) => (problem ? warn(problem) : tell(`Listening to MIDI from ${quoted(port ?? '')}.`)),
  });
  const osc = oscPort === undefined ? undefined : await controllers.openOsc(oscPort, oscAddress);
  return {
    attach(live) {
      playing = live;
      if (osc) tell(`Listening for OSC on ${osc.address}, port ${osc.port}.`);
      if (port !== undefined) controllers.openMidi(port).catch((error) => warn(String(error)));
      if (live instanceof LiveSet) {
        controllers.follow(live.played);
        live.on('start', () => controllers.mapper.forget());
        return void live.on('change', () => controllers.follow(live.played));
      }
      // Of what lies before the start, only the settings still hold.
      const due = recorded.filter(
        ({ time, action }) => time >= from || action.kind === 'set' || action.kind === 'level',
      );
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

/** All that a performer can do. MIDI, OSC and the window each come down to these. Clips are named by their ids. */
import type { ParameterValue } from '../base/parameters/parameters';
import type { Gain, Seconds } from '../base/units';
import type { SetPress } from '../piece/mappings/mapping';

/** How long a panic takes to fade everything out. */
export const PANIC_FADE: Seconds = 0.005;

export type StageAction =
  /** For the set, if one is being performed. All others are for the piece that plays. */
  | SetPress
  /** For the clip wherever it sounds, and whenever it is next begun. The value is valid for its parameter. */
  | { kind: 'set'; clip: string; address: string; value: ParameterValue }
  | { kind: 'trigger'; clip: string; name: string }
  /** Begins the clip once more, muted or not, with these factors on its events. `key` is for letting it go. */
  | { kind: 'fire'; clip: string; gain: Gain; rate: number; key?: number }
  /** What was fired with this key launches no more events. Those that sound play out. */
  | { kind: 'release'; key: number }
  /** The master fader, which is part of the performance, unlike the hall's level. */
  | { kind: 'level'; level: Gain }
  /** The fader of a group of the venue's loudspeakers. It belongs to the hall, so no take has it. */
  | { kind: 'group'; group: string; level: Gain }
  /** Begins the timeline again, from its top. */
  | { kind: 'restart' }
  /** Silences and stops everything. The stage stays open. */
  | { kind: 'panic' };

export interface TimedAction {
  time: Seconds;
  action: StageAction;
}

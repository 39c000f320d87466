/** All that a performer can do. MIDI, OSC and the window each come down to these. Clips are named by their ids. */
import type { ParameterValue } from '../base/parameters/parameters';
import type { Gain, Seconds } from '../base/units';
import type { Owner } from '../piece/mix/owners';
import type { SnapshotValue } from '../piece/snapshots';
import type { TimeRange } from '../piece/tour';
import type { SetPress } from '../piece/mappings/mapping';

/** How long a panic takes to fade everything out. */
export const PANIC_FADE: Seconds = 0.005;

export type StageAction =
  /** For the set, if one is being performed. All others are for the piece that plays. */
  | SetPress
  /** For the clip wherever it sounds, and whenever it is next begun. The value is valid for its parameter. */
  | { kind: 'set'; clip: string; address: string; value: ParameterValue }
  /** A hand on a parameter, which then leaves its lane and any morph. A track also has the address `solo`. */
  | { kind: 'mix'; owner: Owner; address: string; value: ParameterValue }
  | { kind: 'trigger'; clip: string; name: string }
  /** Begins the clip once more, muted or not, with these factors on its events. `key` is for letting it go. */
  | { kind: 'fire'; clip: string; gain: Gain; rate: number; key?: number }
  /** What was fired with this key launches no more events. Those that sound play out. */
  | { kind: 'release'; key: number }
  /** Fades the clip out wherever it sounds, fired or on the timeline. Without a `fade` it goes at once, with no click. */
  | { kind: 'stop-clip'; clip: string; fade?: Seconds }
  /** The master fader, which is part of the performance, unlike the hall's level. */
  | { kind: 'level'; level: Gain }
  /** The fader of a group of the venue's loudspeakers. It belongs to the hall, so no take has it. */
  | { kind: 'group'; group: string; level: Gain }
  /** Begins the timeline again, from where the performance began. What sounds plays out. */
  | { kind: 'restart' }
  /** To a time, or to the marker with this name. A timeline that is paused stays so. */
  | { kind: 'seek'; to: Seconds | string }
  /** These hold and continue the timeline. Fired clips go on. */
  | { kind: 'pause' }
  | { kind: 'resume' }
  /** From the end of the region, which a marker may name, the timeline goes back to its beginning. With none, it goes on. */
  | { kind: 'loop'; region?: TimeRange | string }
  /** Keeps a snapshot, in place of any with this name. Without `values`, it has the present ones. */
  | { kind: 'snapshot'; name: string; morph?: Seconds; values?: readonly SnapshotValue[] }
  /** Morphs to a snapshot, in its own time unless another is given. */
  | { kind: 'recall'; name: string; morph?: Seconds }
  /** Silences and stops everything. The stage stays open. */
  | { kind: 'panic' };

export interface TimedAction {
  time: Seconds;
  action: StageAction;
}

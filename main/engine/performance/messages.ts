/** What passes to and from the mixing thread while a piece is performed. */
import type { Gain, Seconds } from '../../../core/base/units';
import type { SoundEvent, SoundId } from '../../../core/events/sound-event';
import type { StageAction } from '../../../core/performance/actions';
import type { TakePassage } from '../../../core/performance/take';
import type { Piece } from '../../../core/piece/piece';
import type { Corpus } from '../../../core/sounds/corpus/corpus';
import type { Heard, ListeningSettings } from '../../../core/sounds/listening/hearing';
import type { SoundFile } from '../../io/sound-files/sound-file';
import { STAGE_PLAYER, type MixerTrim } from '../playback/mixers';

/** The cues of a set are players too, whose names begin with the stage's. */
export const isCue = (player: string): boolean => player.startsWith(`${STAGE_PLAYER}/`);

export interface Supplies {
  sounds: [SoundId, SoundFile][];
  corpora?: [string, Corpus][];
  /** No more events will name these. */
  retired?: SoundId[];
}

export interface PerformanceScript extends Supplies {
  piece: Piece;
  /** Events whose first pages are kept to hand. */
  openings: SoundEvent[];
  /** Where on the timeline it begins. */
  from?: Seconds;
  /** When it is cut off, and ends. */
  seconds?: Seconds;
  /** It does not end with the piece, since the performer may yet act. */
  staysOpen: boolean;
  /** A player is at the live input. */
  hasInput?: boolean;
  recorded: boolean;
  /** It is a cue of a set: it stands by until it is started, and has the set's sounds. */
  cue?: { player: string } & MixerTrim;
}

export type CueCommand =
  | ({ kind: 'supply-set' } & Supplies)
  /** `level` is where the stage's fader stands. */
  | { kind: 'start-cue'; player: string; fadeIn: Seconds; level: Gain }
  /** It ends once its rooms have rung out. */
  | { kind: 'fade-cue'; player: string; seconds: Seconds }
  | { kind: 'drop-cue'; player: string };

/** A cue has `played` once its timeline's last event has died, though its rooms may ring and its clips be fired. */
export type CueStep = 'ready' | 'begun' | 'played';

export type PerformanceCommand = CueCommand | { kind: 'act'; action: StageAction } | ({ kind: 'supply' } & Supplies);

/** To the thread that listens and writes the take. */
export type ToRecorder =
  /** `recording` is what the ear listens to if there is no live input. Its time is 0 at `origin`. */
  | { kind: 'listen'; ear: number; settings: ListeningSettings; recording: [SoundId, SoundFile]; origin: Seconds }
  | { kind: 'adjust'; ear: number; settings: ListeningSettings }
  | { kind: 'unlisten'; ear: number }
  /** About 30 times a second. */
  | { kind: 'passage'; passage: TakePassage }
  | { kind: 'over' };

export interface FromRecorder {
  ear: number;
  heard: Heard[];
  /** The live input, which has grown to hold these sounds. */
  input?: [SoundId, SoundFile];
}

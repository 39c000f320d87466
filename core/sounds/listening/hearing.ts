/** What a generator is told of the input that it listens to. */
import type { Decibels, Gain, Seconds } from '../../base/units';
import type { SoundId } from '../../events/sound-event';
import type { CorpusEntry } from '../corpus/corpus';

export interface ListeningSettings {
  /** A sound begins where the input passes this level. */
  readonly onset: Gain;
  /** It ends once the input has stayed below this level for `hold`. A reset above the onset counts as the onset. */
  readonly reset: Gain;
  readonly hold: Seconds;
  /** A jump of this much begins a new sound while the last still rings. 0 is never. */
  readonly restrike: Decibels;
  /** A sound is cut here, and goes on as another. */
  readonly longest: Seconds;
  /** The taboo values: a sound that is shorter, or whose peak is lower, is of no use. */
  readonly shortest: Seconds;
  readonly quietest: Gain;
}

export interface ListeningWish {
  settings: ListeningSettings;
  /** What is listened to where there is no live input. */
  recording: SoundId;
}

/** `time` is when it became known. */
export type Heard =
  /** The instrument has begun to play, or has stopped. */
  | { time: Seconds; kind: 'playing' | 'resting' }
  /** A sound has ended, been described, and passed the taboo filter. */
  | { time: Seconds; kind: 'sound'; entry: CorpusEntry };

export interface Hearing {
  /** The next thing heard, if it was before `until`. */
  next(until: Seconds): Heard | undefined;
}

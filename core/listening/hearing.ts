/** What a generator is told of the input that it listens to. */
import type { CorpusEntry } from '../corpus/corpus';
import type { Seconds } from '../units';

export interface ListeningSettings {
  readonly [name: string]: number;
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

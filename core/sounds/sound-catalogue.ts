import type { Frames, Hertz } from '../base/units';
import type { SoundDurations, SoundId } from '../events/sound-event';
import type { Corpus } from './corpus/corpus';

export interface SoundSamples {
  sampleRate: Hertz;
  frames: Frames;
  /** Fills `out` from frame `start`, with zeros outside the sound. Without a channel, the channels are averaged. */
  read(start: Frames, out: Float32Array, channel?: number): void;
}

/** What is known of the sounds that a piece names. */
export interface SoundCatalogue extends SoundDurations {
  /** Where it is known. */
  channels?(sound: SoundId): number | undefined;
  /** By the value of a corpus parameter. */
  corpus(name: string): Corpus;
  /** It reads the disk, which a generator may not do on stage once it has started. */
  reader(sound: SoundId): SoundSamples;
}

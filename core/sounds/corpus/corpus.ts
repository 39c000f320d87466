/** A corpus is a set of sounds, each with its descriptors. */
import { DESCRIPTORS, type DescriptorName, type Descriptors } from '../../base/signal/descriptors';
import type { Seconds } from '../../base/units';
import type { SoundId } from '../../events/sound-event';

export const DESCRIPTOR_NAMES = Object.keys(DESCRIPTORS) as DescriptorName[];

/** A described stretch of a sound: all of it, unless it was cut at its onsets. */
export interface Segment {
  offset: Seconds;
  length: Seconds;
  descriptors: Descriptors;
}

export interface CorpusEntry extends Segment {
  sound: SoundId;
}

/** Plain data, which can be sent to any thread. */
export interface Corpus {
  /** In order of file name and then of offset, the same on every machine. */
  entries: readonly CorpusEntry[];
}

/** The name of the corpus of Spindrift's own sounds. Any other name is an index, a folder or one sound. */
export const PALETTE_CORPUS = 'palette:';

/** Spindrift's own stand-in for a player. It is no part of the palette's corpus. */
export const PHRASE: SoundId = 'palette:phrase';

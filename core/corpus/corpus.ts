/** A corpus is a set of sounds, each described by the seven numbers of Garrett's Harvest (2017, table 3). */
import type { SoundId } from '../events/sound-event';
import type { Seconds } from '../units';

export interface DescriptorDeclaration {
  label: string;
  /** `gain` is linear where it is stored, and decibels on screen. */
  unit: 's' | 'Hz' | 'gain' | '';
  /** Best seen, and moved through, on a logarithmic scale. Such a descriptor is always above 0. */
  log: boolean;
  help: string;
}

export const DESCRIPTORS = {
  duration: { label: 'Duration', unit: 's', log: true, help: 'How long it sounds, without the silence at its ends.' },
  amplitude: { label: 'Amplitude', unit: 'gain', log: true, help: 'Its highest peak.' },
  temporalCentroid: {
    label: 'Temporal centroid',
    unit: 's',
    log: true,
    help: 'When its weight falls: early for a hit, late for a swell.',
  },
  pitch: { label: 'Pitch', unit: 'Hz', log: true, help: 'Its mean fundamental frequency.' },
  clarity: { label: 'Clarity', unit: '', log: false, help: 'How clearly it has a pitch, from 0 to 1.' },
  centroid: { label: 'Spectral centroid', unit: 'Hz', log: true, help: 'How bright it is.' },
  flatness: { label: 'Spectral flatness', unit: '', log: true, help: 'How noisy it is: near 0 for a tone.' },
} as const satisfies Record<string, DescriptorDeclaration>;

export type DescriptorName = keyof typeof DESCRIPTORS;
export type Descriptors = Record<DescriptorName, number>;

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

/** The seven numbers by which Garrett's Harvest describes a sound (2017, table 3). */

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

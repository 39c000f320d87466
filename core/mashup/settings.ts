/** The composition's settings (section 4 of the paper). The flags, the window's fields and the checks come from here. */
import * as v from 'valibot';
import { fieldsOf, numberIn } from '../stored-document';
import type { NumberRange } from '../text/wording';

export interface MashupNumber extends NumberRange {
  label: string;
  unit: string;
  help: string;
}

// prettier-ignore
export const COMPOSITION_NUMBERS = {
  files: { label: 'Files', unit: '', min: 1, max: 32, integer: true, default: 8, help: 'the most sounds that are in play at once' },
  fragments: { label: 'Fragments', unit: '', min: 1, max: 32, integer: true, default: 6, help: 'the most fragments that are taken from each' },
  shortestFragment: { label: 'Shortest fragment', unit: 's', min: 0.05, max: 60, default: 0.25, help: 'no cut makes a fragment shorter than this' },
  longestFragment: { label: 'Longest fragment', unit: 's', min: 0.2, max: 300, default: 20, help: 'no fragment is longer than this' },
  longestWait: { label: 'Longest wait', unit: 's', min: 1, max: 600, default: 45, help: 'the longest that a source waits before it comes back' },
  renewal: { label: 'Renewal', unit: 's', min: 1, max: 3600, default: 60, help: 'the time from one generation to the next' },
  interval: { label: 'Analysis interval', unit: 's', min: 0.1, max: 10, default: 0.5, help: 'how often a spectrum is measured' },
  width: { label: 'Width', unit: 'm', min: 1, max: 1000, default: 30, help: 'the width of the space' },
  depth: { label: 'Depth', unit: 'm', min: 1, max: 1000, default: 30, help: 'the depth of the space' },
  height: { label: 'Height', unit: 'm', min: 0, max: 1000, default: 10, help: 'the height of the space' },
} as const satisfies Record<string, MashupNumber & { default: number }>;

export type Composition = Record<keyof typeof COMPOSITION_NUMBERS, number>;

/** Those of the repository's settings that are plain numbers. Its own schema has the last word on them. */
// prettier-ignore
export const REPOSITORY_NUMBERS = {
  soundsPerGeneration: { label: 'New sounds', unit: '', min: 1, max: 64, integer: true, help: 'the most sounds that one generation brings' },
  genomeSize: { label: 'Genome size', unit: '', min: 8, max: 500, integer: true, help: 'the most words in the genome' },
  inheritance: { label: 'Inheritance', unit: '', min: 0, max: 1, help: 'how much of its weight a word keeps in the next generation' },
  longestSeconds: { label: 'Longest sound', unit: 's', min: 1, max: 3600, help: 'the most that is used of any one sound' },
  largestMegabytes: { label: 'Largest download', unit: 'MB', min: 0.001, max: 1000, help: 'the largest file to download' },
  quotaMegabytes: { label: 'Quota', unit: 'MB', min: 0, max: 1e6, help: 'the most disk that downloads may take' },
} as const satisfies Record<string, MashupNumber>;

const fields = Object.entries(COMPOSITION_NUMBERS).map(([name, range]) => [
  name,
  v.optional(numberIn(range), range.default),
]);

export const COMPOSITION = v.pipe(
  fieldsOf(Object.fromEntries(fields)) as v.GenericSchema<unknown, Composition>,
  v.check(
    ({ shortestFragment, longestFragment }) => 2 * shortestFragment <= longestFragment,
    'the longest fragment must be at least twice the shortest. Change one of them.',
  ),
);

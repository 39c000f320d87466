/** The composition's settings (section 4 of the paper). */
import * as v from 'valibot';
import type { ParameterTable, SettingsOf } from '../../base/parameters/parameters';
import { tableSchema } from '../../base/parameters/schema';

// prettier-ignore
export const COMPOSITION_PARAMETERS = {
  files: { kind: 'number', label: 'Files', unit: '', min: 1, max: 32, integer: true, default: 8, help: 'The most sounds that are in play at once.' },
  fragments: { kind: 'number', label: 'Fragments', unit: '', min: 1, max: 32, integer: true, default: 6, help: 'The most fragments that are taken from each.' },
  shortestFragment: { kind: 'number', label: 'Shortest fragment', unit: 's', min: 0.05, max: 60, default: 0.25, help: 'No cut makes a fragment shorter than this.' },
  longestFragment: { kind: 'number', label: 'Longest fragment', unit: 's', min: 0.2, max: 300, default: 20, help: 'No fragment is longer than this.' },
  longestWait: { kind: 'number', label: 'Longest wait', unit: 's', min: 1, max: 600, default: 45, help: 'The longest that a source waits before it comes back.' },
  renewal: { kind: 'number', label: 'Renewal', unit: 's', min: 1, max: 3600, step: 1, default: 60, help: 'The time from one generation to the next.' },
  interval: { kind: 'number', label: 'Analysis interval', unit: 's', min: 0.1, max: 10, step: 0.05, default: 0.5, help: 'How often a spectrum is measured.' },
  width: { kind: 'number', label: 'Width', unit: 'm', min: 1, max: 1000, default: 30, help: 'The width of the space.' },
  depth: { kind: 'number', label: 'Depth', unit: 'm', min: 1, max: 1000, default: 30, help: 'The depth of the space.' },
  height: { kind: 'number', label: 'Height', unit: 'm', min: 0, max: 1000, step: 1, default: 10, help: 'The height of the space.' },
} as const satisfies ParameterTable;

export type Composition = SettingsOf<typeof COMPOSITION_PARAMETERS>;

/** Those of the repository's settings that are plain numbers. */
// prettier-ignore
export const REPOSITORY_PARAMETERS = {
  soundsPerGeneration: { kind: 'number', label: 'New sounds', unit: '', min: 1, max: 64, integer: true, default: 4, help: 'The most sounds that one generation brings.' },
  genomeSize: { kind: 'number', label: 'Genome size', unit: '', min: 8, max: 500, integer: true, default: 120, help: 'The most words in the genome.' },
  inheritance: { kind: 'number', label: 'Inheritance', unit: '', min: 0, max: 1, default: 0.7, help: 'How much of its weight a word keeps in the next generation.' },
  longestSeconds: { kind: 'number', label: 'Longest sound', unit: 's', min: 1, max: 3600, step: 1, default: 300, help: 'The most that is used of any one sound.' },
  largestMegabytes: { kind: 'number', label: 'Largest download', unit: 'MB', min: 0.001, max: 1000, default: 30, help: 'The largest file to download.' },
  quotaMegabytes: { kind: 'number', label: 'Quota', unit: 'MB', min: 0, max: 1e6, step: 10, default: 1000, help: 'The most disk that downloads may take.' },
} as const satisfies ParameterTable;

export const COMPOSITION = v.pipe(
  tableSchema(COMPOSITION_PARAMETERS),
  v.check(
    ({ shortestFragment, longestFragment }) => 2 * shortestFragment <= longestFragment,
    'the longest fragment must be at least twice the shortest. Change one of them.',
  ),
);

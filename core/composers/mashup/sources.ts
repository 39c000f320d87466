/** Where the evolvable media repository looks, and what it hands to the composition. */
import * as v from 'valibot';
import { tableFields } from '../../base/parameters/schema';
import { choiceOf, fieldsOf, numberIn } from '../../base/stored-document';
import { LICENCE_FILTERS, type Credit } from './licences';
import { REPOSITORY_PARAMETERS } from './settings';

/** `share` is the usual one. Of a source that gives no sounds, it only matters whether it is above 0. */
export const SOURCES = {
  library: { label: 'Your folders', gives: 'sounds', online: false, share: 1 },
  wordnet: { label: 'WordNet', gives: 'words', online: false, share: 1 },
  freesound: { label: 'Freesound', gives: 'sounds', online: true, share: 2 },
  commons: { label: 'Wikimedia Commons', gives: 'sounds', online: true, share: 1 },
  archive: { label: 'Internet Archive', gives: 'sounds', online: true, share: 1 },
  openverse: { label: 'Openverse', gives: 'sounds', online: true, share: 1 },
  youtube: { label: 'YouTube', gives: 'sounds', online: true, share: 1 },
  wikipedia: { label: 'Wikipedia', gives: 'words', online: true, share: 1 },
  lrclib: { label: 'LRCLIB', gives: 'words', online: true, share: 1 },
  conceptnet: { label: 'ConceptNet', gives: 'words', online: true, share: 1 },
  'commons-images': { label: 'Wikimedia Commons images', gives: 'images', online: true, share: 1 },
  'openverse-images': { label: 'Openverse images', gives: 'images', online: true, share: 1 },
} as const;

export type SourceId = keyof typeof SOURCES;
export const SOURCE_IDS = Object.keys(SOURCES) as SourceId[];

export const COMPREHENDERS = ['tags', 'text', 'images'] as const;
export type ComprehenderId = (typeof COMPREHENDERS)[number];

const shares = Object.fromEntries(
  SOURCE_IDS.map((id) => [id, v.optional(numberIn({ min: 0, max: 100 }), SOURCES[id].share)]),
) as Record<SourceId, v.OptionalSchema<v.GenericSchema<number>, number>>;

/** The artistic choices, which are safe to store in a piece: nothing here goes online, runs a program or is secret. */
export const REPOSITORY_SETTINGS = fieldsOf({
  shares: v.optional(fieldsOf(shares), {}),
  comprehenders: v.optional(v.array(choiceOf(COMPREHENDERS)), [...COMPREHENDERS]),
  licences: v.optional(choiceOf(LICENCE_FILTERS), 'remix'),
  ...tableFields(REPOSITORY_PARAMETERS),
});

export type RepositorySettings = v.InferOutput<typeof REPOSITORY_SETTINGS>;
export type RepositoryChoices = Partial<Omit<RepositorySettings, 'shares'>> & {
  shares?: Partial<RepositorySettings['shares']>;
};

export interface PoolSound {
  /** The same whenever the same sound is found. */
  id: string;
  /** Absolute. A download is always a 16-bit WAV file of one or two channels. */
  path: string;
  /** The user's own file, which is never deleted. */
  own: boolean;
  source: SourceId;
  /** As its maker or its source has it; the composition cuts music differently. */
  music: boolean;
  credit: Credit;
  tags: string[];
  /** The word that found it. Empty if none did, and it was drawn by chance. */
  query: string;
}

export interface SourceStatus {
  id: SourceId;
  state: 'off' | 'ready' | 'searching' | 'resting';
  /** Why it is off, or what last went wrong. Plain text. */
  note: string;
  /** Sounds, texts or images since the repository was opened. */
  found: number;
}

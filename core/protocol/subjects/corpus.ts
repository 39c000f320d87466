/** Harvesting folders, and reading corpora for their maps. A `name` is an index, a folder, a `harvestName` or `palette:`. */
import * as v from 'valibot';
import { numberIn, pathSchema } from '../../base/stored-document';
import type { SoundId } from '../../events/sound-event';
import { PALETTE_CORPUS, type Corpus } from '../../sounds/corpus/corpus';
import { HARVEST_DEFAULTS, MAX_LENGTH_RANGE, type HarvestSettings } from '../../sounds/corpus/harvest';
import { command, query } from '../command';

export interface CorpusReading extends Corpus {
  /** The sounds whose entries are only parts of them. */
  cutSounds: SoundId[];
  skipped: { file: string; reason: string }[];
}

export const CORPUS_COMMANDS = {
  /** It is answered at once, and `harvesting` follows the work. The result becomes the open corpus. */
  'corpus.harvest': command({ folder: pathSchema, maxLength: numberIn(MAX_LENGTH_RANGE), cut: v.boolean() }),
  /** The same for the open corpus's folder. Its index, if it was opened from one or saved as one, is written again. */
  'corpus.update': command({ maxLength: numberIn(MAX_LENGTH_RANGE), cut: v.boolean() }),
  /** What has been analysed so far is kept for the next try. */
  'corpus.cancel': command({}),
  'corpus.open': command({ name: pathSchema }),
  /** The open corpus takes the index as its name. */
  'corpus.save': command({ path: pathSchema }),
  'corpus.saveTable': command({ path: pathSchema }),
  /** Any corpus, open or not. */
  'corpus.read': query<CorpusReading>()({ name: pathSchema }),
};

export interface OpenCorpus extends HarvestSettings {
  /** What a generator is to be given, to play this very corpus. */
  name: string;
  /** Null for the palette. */
  folder: string | null;
  /** The index that the user opened or saved, while it is up to date. */
  index: string | null;
  /** It rises whenever a name may have come to stand for other sounds. */
  revision: number;
}

export const OPEN_PALETTE = { name: PALETTE_CORPUS, folder: null, index: null, ...HARVEST_DEFAULTS };

export interface CorpusState {
  corpus: OpenCorpus;
  /** `total` is 0 while the folder is being searched. */
  harvesting: { folder: string; done: number; total: number; percent: number } | null;
}

export type CorpusSignals = object;

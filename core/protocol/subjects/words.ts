/** Composing a soundscape from words. */
import * as v from 'valibot';
import { pathSchema } from '../../base/stored-document';
import { behavioursSchema } from '../../composers/words/composing/behaviour-list';
import type { Behaviour } from '../../composers/words/composing/behaviours';
import type { WordReport } from '../../composers/words/composing/report';
import type { LibraryProgress } from '../../composers/words/library/library';
import { command, query } from '../command';

export const WORDS_COMMANDS = {
  /**
   * Replaces the scene of a soundscape clip, by the clip's seed, as one edit. It is answered when the work is done or
   * cancelled, and `composing` follows it. If no word finds a sound, the clip stays as it is.
   */
  'words.compose': command({ id: v.string(), words: v.string(), library: pathSchema }),
  /** What has been read so far is kept for the next try. */
  'words.cancel': command({}),
  'words.behaviours': query<readonly Behaviour[]>()({}),
  /** They are kept in the user's folder, where the command line finds them too. */
  'words.setBehaviours': command({ behaviours: behavioursSchema }),
};

export interface WordsState {
  /** `total` is 0 while the folder is being searched. */
  composing: LibraryProgress | null;
  /** The last search, while its scene is in the clip. */
  composed: { id: string; words: string; report: WordReport[]; warnings: string[] } | null;
  /** The folder of the last search, which is remembered from day to day. */
  wordLibrary: string | null;
}

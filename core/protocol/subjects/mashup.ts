/** An evolving mashup, performed on the studio's stage. */
import * as v from 'valibot';
import { choiceOf, pathSchema } from '../../base/stored-document';
import type { GenomeView } from '../../composers/mashup/genome';
import type { Credit } from '../../composers/mashup/licences';
import { COMPOSITION, type Composition } from '../../composers/mashup/settings';
import { REPOSITORY_SETTINGS, type RepositorySettings, type SourceStatus } from '../../composers/mashup/sources';
import type { SourceKind } from '../../generators/soundscape/scene';
import type { Vector } from '../../space/coordinates';
import { command } from '../command';

const text = v.pipe(v.string(), v.maxLength(1000));

export const MASHUP_COMMANDS = {
  /** What is left out stays. The words, the libraries and the recording are for the next start; the rest hold at once. */
  'mashup.choose': command({
    words: v.optional(text),
    libraries: v.optional(v.array(pathSchema)),
    recording: v.optional(v.boolean()),
    online: v.optional(v.boolean()),
    /** It is kept in memory only, and no window is ever told it. */
    freesoundKey: v.optional(text),
    contact: v.optional(text),
    ytDlp: v.optional(text),
    classifier: v.optional(text),
    composition: v.optional(COMPOSITION),
    repository: v.optional(REPOSITORY_SETTINGS),
  }),
  /** It is answered once the mashup sounds, or has been stopped before that. */
  'mashup.start': command({}),
  'mashup.stop': command({}),
  'mashup.steer': command({ how: choiceOf(['add', 'favour', 'ban']), word: text, on: v.optional(v.boolean(), true) }),
  /** Writes what is in play as a piece, with copies of its downloads beside it. */
  'mashup.save': command({ path: pathSchema }),
};

export interface MashupChoice {
  words: string;
  libraries: string[];
  recording: boolean;
  online: boolean;
  hasFreesoundKey: boolean;
  contact: string;
  ytDlp: string;
  classifier: string;
  composition: Composition;
  repository: RepositorySettings;
}

export interface PoolView {
  id: string;
  credit: Credit;
  query: string;
  /** By the ids that the stage's insights use. One that moves has the place where it begins. */
  sources: { id: string; kind: SourceKind; position: Vector | null }[];
}

export interface MashupView {
  genome: GenomeView;
  /** The next to retire first. */
  pool: PoolView[];
  services: SourceStatus[];
  downloadedBytes: number;
}

export interface MashupState {
  mashup: {
    choice: MashupChoice;
    status: 'stopped' | 'gathering' | 'playing';
    /** While it runs. */
    view: MashupView | null;
  };
}

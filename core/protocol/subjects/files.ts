/** The studio's files, for a window in a browser, which has no dialogs that reach them. */
import * as v from 'valibot';
import { pathSchema } from '../../base/stored-document';
import type { ParametricScore } from '../../generators/evolution/score';
import { query } from '../command';

export interface FolderListing {
  path: string;
  /** Null at the top. */
  parent: string | null;
  separator: string;
  /** Folders first, then by name. Hidden ones are left out. */
  entries: { name: string; path: string; isFolder: boolean }[];
}

export const UPLOAD_CHUNK_BYTES = 3 << 20;

export const FILE_COMMANDS = {
  /** Without a path, the folder of the piece, or else the working folder. */
  'files.list': query<FolderListing>()({ path: v.optional(pathSchema) }),
  'files.inspect': query<{ path: string; kind: 'file' | 'folder' | 'absent' }>()({ path: pathSchema }),
  /** A table of events and a table of loudspeakers have the same extensions. */
  'files.isEventList': query<boolean>()({ path: pathSchema }),
  /** Which of Spindrift's formats a .json file says it is. Rules, a corpus index and a venue share that extension. */
  'files.format': query<string | null>()({ path: pathSchema }),
  /** The lines of an evolution's parametric score. */
  'files.readScore': query<ParametricScore>()({ path: pathSchema }),
  /**
   * Copies a dropped file into the user's folder, a chunk of base64 at a time. Files of one `batch` lie side by side.
   * The last chunk's result is the copy's path.
   */
  'files.upload': query<string | null>()({
    batch: v.pipe(v.string(), v.regex(/^[a-z0-9-]{4,40}$/, 'expected 4 to 40 small letters, digits or hyphens.')),
    name: v.pipe(v.string(), v.maxLength(255)),
    offset: v.pipe(v.number(), v.integer(), v.minValue(0)),
    data: v.string(),
    last: v.boolean(),
  }),
};

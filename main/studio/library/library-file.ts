/** The folders and sounds that the user has added to the browser. */
import { existsSync } from 'node:fs';
import * as v from 'valibot';
import { within } from '../../../core/input-error';
import { checked, documentVersion, parseJson, pathSchema } from '../../../core/stored-document';
import { writeFileAtomically } from '../../files/pending-file';
import { readTextFile } from '../../files/text-file';

const FORMAT = 'spindrift-library';
const VERSION = 1;

const paths = v.optional(v.array(pathSchema), []);
const addedSchema = v.object({ folders: paths, files: paths });

export type Added = v.InferOutput<typeof addedSchema>;

export function readAdded(path: string): Added {
  if (!existsSync(path)) return { folders: [], files: [] };
  const text = readTextFile(path);
  return within(path, () => {
    const document = parseJson(text);
    documentVersion(document, FORMAT, VERSION);
    const { folders, files } = checked(addedSchema, document);
    return { folders: [...new Set(folders)], files: [...new Set(files)] };
  });
}

export function writeAdded(path: string, { folders, files }: Added): void {
  writeFileAtomically(path, `${JSON.stringify({ format: FORMAT, version: VERSION, folders, files }, null, 2)}\n`);
}

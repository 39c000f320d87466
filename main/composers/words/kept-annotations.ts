/** What is known of a library's files is kept in the user's folder. It only saves time, so any fault is passed over. */
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import * as v from 'valibot';
import { InputError, NewerVersionError } from '../../../core/base/input-error';
import { checked, parseJson } from '../../../core/base/stored-document';
import { DESCRIPTOR_NAMES } from '../../../core/sounds/corpus/corpus';
import { ANALYSIS_VERSION, type FoundFile } from '../../../core/sounds/corpus/harvest';
import { writeFileAtomically } from '../../io/files/pending-file';
import { readTextFile } from '../../io/files/text-file';
import { userFolder } from '../../io/settings/user-folder';
import type { Warn } from '../../io/sound-files/sound-file';
import type { Annotation } from './annotation-worker';

export type AnnotatedFile = FoundFile & Annotation;

const HEAD = { format: 'spindrift-annotations', version: 1, analysis: ANALYSIS_VERSION } as const;

const [text, number] = [v.optional(v.string()), v.number()];
const segment = v.object({
  offset: number,
  length: number,
  descriptors: v.object(v.entriesFromList(DESCRIPTOR_NAMES, number)),
});

const schema = v.object({
  format: v.literal(HEAD.format),
  version: v.literal(HEAD.version),
  analysis: v.literal(HEAD.analysis),
  files: v.array(
    v.object({
      file: v.string(),
      bytes: number,
      modified: number,
      skipped: text,
      tags: v.optional(
        v.object({ texts: v.array(v.string()), title: text, author: text, licence: text, address: text }),
      ),
      measures: v.optional(
        v.object({
          ...v.entriesFromList(['duration', 'channels', 'peak', 'level'], number),
          segments: v.pipe(v.array(segment), v.nonEmpty()),
        }),
      ),
    }),
  ),
});

function keptPath(folder: string): string {
  return join(userFolder(), 'annotations', `${createHash('sha256').update(folder).digest('hex').slice(0, 16)}.json`);
}

export function keptAnnotations(folder: string): AnnotatedFile[] {
  try {
    return checked(schema, parseJson(readTextFile(keptPath(folder)))).files;
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

export function keepAnnotations(folder: string, files: readonly AnnotatedFile[], warn?: Warn): void {
  const lasting = files.map((file) => (file.tryAgain ? { ...file, skipped: undefined } : file));
  try {
    writeFileAtomically(keptPath(folder), JSON.stringify({ ...HEAD, folder, files: lasting }));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error instanceof NewerVersionError) warn?.(error.message);
  }
}

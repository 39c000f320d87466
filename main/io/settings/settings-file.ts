/** The small JSON files in the user's folder. */
import * as v from 'valibot';
import { InputError } from '../../../core/base/input-error';
import { checked, parseDocument } from '../../../core/base/stored-document';
import { fileStamp } from '../files/file-version';
import { writeFileAtomically } from '../files/pending-file';
import { parseTextFile } from '../files/text-file';
import { mergeFields, UserFile, type Merge, type Save } from './user-file';

type Warn = (message: string) => void;

interface Declaration<Content> {
  /** Names the file and its format. */
  subject: string;
  version: number;
  schema: v.GenericSchema<unknown, Content>;
  /** What stands for a missing file, where the schema lacks a default for something. */
  empty?: object;
  /** In place of `mergeFields`. */
  merge?: Merge<Content>;
  /** In place of indented JSON. */
  text?(document: { format: string; version: number } & Content): string;
}

export function jsonFile<Content extends object>(declaration: Declaration<Content>): UserFile<Content> {
  const { subject, version, schema, empty = {}, text = (document) => JSON.stringify(document, null, 2) } = declaration;
  const format = `spindrift-${subject}`;
  return new UserFile(
    `${subject}.json`,
    () => v.parse(schema, empty),
    (path) => parseTextFile(path, (stored) => parseDocument(stored, format, version, schema)),
    (path, content, replacing) => writeFileAtomically(path, `${text({ format, version, ...content })}\n`, replacing),
    declaration.merge ?? mergeFields,
  );
}

export interface SettingsFile<Settings> {
  defaults: Settings;
  /** A file that cannot be read is no reason to stay silent, so it gives a warning and the defaults. */
  load(warn: Warn): Settings;
  /** Only what has changed since the last load or save is written over what others have chosen meanwhile. */
  save(settings: Settings, warn: Warn): void;
}

/** Choices that are soon made again, so that a new one replaces a broken file. `chosen` is what the user picks. */
export function settingsFile<Content extends object>(
  declaration: Declaration<Content> & { chosen: string },
): SettingsFile<Content> {
  const { subject, schema, chosen } = declaration;
  const file = jsonFile(declaration);
  let followed: { path: string; save: Save<Content> } | undefined;
  function messageOf(error: unknown): string {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return {
    defaults: v.parse(schema, {}),
    load(warn) {
      const stamp = fileStamp(file.path);
      const { content } = file.open((error) =>
        warn(`${messageOf(error)} The usual ${subject} settings are used until a ${chosen} is chosen again.`),
      );
      followed = { path: file.path, save: file.follow(content, stamp) };
      return content;
    },
    save(settings, warn) {
      const content = checked(schema, settings);
      try {
        if (followed?.path !== file.path) followed = { path: file.path, save: file.follow() };
        followed.save(content);
      } catch (error) {
        warn(`The choice of ${chosen} cannot be remembered: ${messageOf(error)}`);
      }
    },
  };
}

/** The one store for the small files in the user's folder. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { InputError } from '../../../core/base/input-error';
import { checked, parseDocument } from '../../../core/base/stored-document';
import { writeFileAtomically } from '../files/pending-file';
import { parseTextFile } from '../files/text-file';
import { userFolder } from './user-folder';

type Warn = (message: string) => void;

/** A file of a newer format version is never replaced, by whichever method it is written. */
export class UserFile<Content> {
  constructor(
    private readonly name: string,
    /** The content where there is no file. */
    private readonly usual: () => Content,
    private readonly readFrom: (path: string) => Content,
    private readonly writeTo: (path: string, content: Content) => void,
  ) {}

  read(): Content {
    const path = join(userFolder(), this.name);
    return existsSync(path) ? this.readFrom(path) : this.usual();
  }

  write(content: Content, folder = userFolder()): void {
    this.writeTo(join(folder, this.name), content);
  }

  /** Reads afresh, so that what another studio added is kept, and a file that cannot be read is left alone. */
  update(changed: (content: Content) => Content): Content {
    const content = changed(this.read());
    this.write(content);
    return content;
  }

  /** For a whole run. A file that cannot be read gives the usual content, and `save` then leaves it untouched. */
  open(onUnreadable: (error: unknown) => void): { content: Content; save(content: Content): void } {
    const folder = userFolder();
    try {
      return { content: this.read(), save: (content) => this.write(content, folder) };
    } catch (error) {
      onUnreadable(error);
      return { content: this.usual(), save: () => {} };
    }
  }
}

interface Declaration<Content> {
  /** Names the file and its format. */
  subject: string;
  version: number;
  schema: v.GenericSchema<unknown, Content>;
  /** What stands for a missing file, where the schema lacks a default for something. */
  empty?: object;
  /** In place of indented JSON. */
  text?(document: { format: string; version: number } & Content): string;
}

export function jsonFile<Content>(declaration: Declaration<Content>): UserFile<Content> {
  const { subject, version, schema, empty = {}, text = (document) => JSON.stringify(document, null, 2) } = declaration;
  const format = `spindrift-${subject}`;
  return new UserFile(
    `${subject}.json`,
    () => v.parse(schema, empty),
    (path) => parseTextFile(path, (stored) => parseDocument(stored, format, version, schema)),
    (path, content) => writeFileAtomically(path, `${text({ format, version, ...content })}\n`),
  );
}

export interface SettingsFile<Settings> {
  defaults: Settings;
  /** A file that cannot be read is no reason to stay silent, so it gives a warning and the defaults. */
  load(warn: Warn): Settings;
  save(settings: Settings, warn: Warn): void;
}

/** Choices that are soon made again, so that a new one replaces a broken file. `chosen` is what the user picks. */
export function settingsFile<Content>(declaration: Declaration<Content> & { chosen: string }): SettingsFile<Content> {
  const { subject, schema, chosen } = declaration;
  const file = jsonFile(declaration);
  function messageOf(error: unknown): string {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return {
    defaults: v.parse(schema, {}),
    load: (warn) =>
      file.open((error) =>
        warn(`${messageOf(error)} The usual ${subject} settings are used until a ${chosen} is chosen again.`),
      ).content,
    save(settings, warn) {
      const content = checked(schema, settings);
      try {
        file.write(content);
      } catch (error) {
        warn(`The choice of ${chosen} cannot be remembered: ${messageOf(error)}`);
      }
    },
  };
}

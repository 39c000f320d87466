/** A small file of choices in the user's folder. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { InputError, within } from '../../core/input-error';
import { checked, documentVersion, parseJson } from '../../core/stored-document';
import { writeFileAtomically } from '../files/pending-file';
import { readTextFile } from '../files/text-file';
import { userFolder } from './user-folder';

type Warn = (message: string) => void;

interface Declaration<Settings> {
  /** Names the file and its format. */
  subject: string;
  version: number;
  /** Has a default for everything. */
  schema: v.GenericSchema<unknown, Settings>;
  /** The kind of thing that the user picks, for messages. */
  chosen: string;
}

export interface SettingsFile<Settings> {
  defaults: Settings;
  /** A file that cannot be read is no reason to stay silent, so it gives a warning and the defaults. */
  load(warn: Warn): Settings;
  save(settings: Settings, warn: Warn): void;
}

export function settingsFile<Settings>(declaration: Declaration<Settings>): SettingsFile<Settings> {
  const { subject, version, schema, chosen } = declaration;
  const format = `spindrift-${subject}`;
  const defaults = v.parse(schema, {});
  const settingsPath = (): string => join(userFolder(), `${subject}.json`);
  return {
    defaults,
    load(warn) {
      const path = settingsPath();
      if (!existsSync(path)) return defaults;
      try {
        const text = readTextFile(path);
        return within(path, () => {
          const document = parseJson(text);
          documentVersion(document, format, version);
          return checked(schema, document);
        });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        warn(`${error.message} The usual ${subject} settings are used until a ${chosen} is chosen again.`);
        return defaults;
      }
    },
    save(settings, warn) {
      const document = { format, version, ...checked(schema, settings) };
      try {
        writeFileAtomically(settingsPath(), `${JSON.stringify(document, undefined, 2)}\n`);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        warn(`The choice of ${chosen} cannot be remembered: ${error.message}`);
      }
    },
  };
}

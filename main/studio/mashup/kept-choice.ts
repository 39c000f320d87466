/** The Mashup page's choices, from one run to the next. Going online and the key are never among them. */
import * as v from 'valibot';
import { COMPOSITION } from '../../../core/composers/mashup/settings';
import { REPOSITORY_SETTINGS } from '../../../core/composers/mashup/sources';
import { settingsFile } from '../../io/settings/settings-file';

const text = v.optional(v.string(), '');

export const KEPT_CHOICE = settingsFile({
  subject: 'mashup',
  version: 1,
  schema: v.object({
    words: text,
    libraries: v.optional(v.array(v.string()), []),
    recording: v.optional(v.boolean(), false),
    contact: text,
    ytDlp: text,
    classifier: text,
    composition: v.optional(COMPOSITION, {}),
    repository: v.optional(REPOSITORY_SETTINGS, {}),
  }),
  chosen: 'setting',
});

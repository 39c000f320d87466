/** The live input and the folder for takes, which belong to the computer. Record is on at every start. */
import * as v from 'valibot';
import { LIMITS } from '../../../core/base/limits';
import { numberIn } from '../../../core/base/stored-document';
import { settingsFile } from './settings-file';

export const STAGE_SETTINGS = settingsFile({
  subject: 'stage',
  version: 1,
  schema: v.object({
    folder: v.optional(v.nullable(v.string()), null),
    input: v.optional(v.nullable(v.object({ hostApi: v.string(), name: v.string() })), null),
    inputChannel: v.optional(numberIn({ min: 1, max: LIMITS.channels, integer: true }), 1),
  }),
  chosen: 'live input or take folder',
});

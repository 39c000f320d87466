/** The MIDI port and where OSC is listened for, which belong to the computer. Whether OSC is on is not kept. */
import * as v from 'valibot';
import { OSC_PORTS, LOOPBACK } from '../../../core/base/live-choices';
import { numberIn } from '../../../core/base/stored-document';
import { settingsFile } from './settings-file';

export const CONTROL_SETTINGS = settingsFile({
  subject: 'control',
  version: 1,
  schema: v.object({
    midiPort: v.optional(v.nullable(v.string()), null),
    oscPort: v.optional(numberIn(OSC_PORTS), 8000),
    oscAddress: v.optional(v.string(), LOOPBACK),
  }),
  chosen: 'port',
});

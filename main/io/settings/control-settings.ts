/** The MIDI ports and where OSC is listened for and sent, which belong to the computer. Whether OSC is on is not kept. */
import * as v from 'valibot';
import { OSC_PORTS, LOOPBACK } from '../../../core/base/live-choices';
import { SURFACE_NAMES } from '../../../core/control/midi/surfaces';
import { MOST_CONTROLLERS } from '../../../core/piece/mappings/mapping';
import { choiceOf, numberIn } from '../../../core/base/stored-document';
import { settingsFile } from './settings-file';

const name = v.optional(v.nullable(v.string()), null);
const surface = v.optional(v.nullable(choiceOf(SURFACE_NAMES)), null);

export const CONTROL_SETTINGS = settingsFile({
  subject: 'control',
  version: 1,
  schema: v.object({
    midiPort: name,
    midiSurface: surface,
    midiOutput: name,
    laterControllers: v.optional(
      v.pipe(v.array(v.object({ port: name, surface, output: name })), v.maxLength(MOST_CONTROLLERS - 1)),
      [],
    ),
    oscSendTo: v.optional(v.string(), ''),
    oscPort: v.optional(numberIn(OSC_PORTS), 8000),
    oscAddress: v.optional(v.string(), LOOPBACK),
  }),
  chosen: 'port',
});

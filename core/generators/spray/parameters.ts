import type { ParameterTable, SettingsOf } from '../../base/parameters/parameters';
import {
  FADE_PARAMETERS,
  LAUNCH_PARAMETERS,
  LOCUS_LEADERS,
  locusParameters,
  timeParameter,
} from '../kits/spraying/launch-parameters';

export const SPRAY_PARAMETERS = {
  sound: { kind: 'sound', label: 'Sound', help: 'What every event plays.', default: 'palette:chime' },
  ...LAUNCH_PARAMETERS,
  ...FADE_PARAMETERS,
  segment: {
    kind: 'group',
    label: 'Segment',
    help: 'The part of the sound that is played.',
    members: {
      offset: timeParameter('Offset', 'Where in the sound each event begins.', 10),
      length: timeParameter('Length', 'How much of the sound each event plays. 0 means all the rest.', 10),
    },
  },
  ...locusParameters(LOCUS_LEADERS),
} as const satisfies ParameterTable;

export type SpraySettings = SettingsOf<typeof SPRAY_PARAMETERS>;

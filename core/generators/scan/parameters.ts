import { LIMITS } from '../../base/limits';
import type { NumberParameter, ParameterTable, SettingsOf } from '../../base/parameters/parameters';
import { dimensionParameters } from '../kits/locus/declarations';
import { LAUNCH_PARAMETERS, LOCUS_LEADERS, locusParameters } from '../kits/spraying/launch-parameters';

const LEADERS = [...LOCUS_LEADERS, 'scan', 'size'];

function stage(label: string, help: string): NumberParameter {
  return { kind: 'number', label, help, unit: '', min: 0, max: 1, default: 0.3 };
}

export const SCAN_PARAMETERS = {
  sound: { kind: 'sound', label: 'Sound', help: 'What the segments are cut from.', default: 'palette:bowed-metal' },
  ...LAUNCH_PARAMETERS,
  envelope: {
    kind: 'group',
    label: 'Envelope',
    help: 'Three straight stages. Between the attack and the release it is level.',
    members: {
      attack: stage('Attack', 'The fraction of each event that fades in.'),
      release: stage('Release', 'The fraction of each event that fades out.'),
    },
  },
  scan: dimensionParameters(
    {
      label: 'Scan',
      help: 'Where the middle of the segment is: 0 at the start of the sound, 1 at its end.',
      unit: '',
      limit: 1,
      min: 0,
      usual: [0, 1],
      position: 0,
      sweep: 1,
      extent: 0.01,
    },
    LEADERS,
  ),
  size: dimensionParameters(
    {
      label: 'Size',
      help: 'How much of the sound each event plays, from 1 ms to all of it.',
      unit: 's',
      limit: LIMITS.seconds,
      min: 0,
      usual: [0.01, 2],
      position: 0.3,
    },
    LEADERS,
  ),
  ...locusParameters(LEADERS),
} as const satisfies ParameterTable;

export type ScanSettings = SettingsOf<typeof SCAN_PARAMETERS>;

import type { ParameterTable, SettingsOf } from '../../base/parameters/parameters';
import { PALETTE_CORPUS } from '../../sounds/corpus/corpus';
import { AGENTS_PARAMETERS, amount, GROUPS_PARAMETERS } from '../kits/agents/parameters';

export const HARVESTER_AGENTS = 12;

export const HARVESTER_PARAMETERS = {
  corpus: { kind: 'corpus', label: 'Corpus', help: 'The sounds to choose from.', default: PALETTE_CORPUS },
  density: amount(
    'Density',
    'The most agents that sound at once. It runs across the pad.',
    { unit: 'agents', min: 0, max: HARVESTER_AGENTS, integer: true },
    5,
  ),
  pace: amount(
    'Pace',
    'The least time from the start of one group to the next. It runs down the pad.',
    { unit: 's', min: 0.02, max: 60, usual: [0.05, 5] },
    0.8,
  ),
  ...AGENTS_PARAMETERS,
  gain: { ...AGENTS_PARAMETERS.gain, default: 0.2 },
  ...GROUPS_PARAMETERS,
} as const satisfies ParameterTable;

export type HarvesterSettings = SettingsOf<typeof HARVESTER_PARAMETERS>;

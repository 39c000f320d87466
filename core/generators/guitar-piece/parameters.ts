import type { DataParameter, ParameterTable, SettingsOf } from '../../base/parameters/parameters';
import { amount, GROUPS_PARAMETERS, LISTENER_PARAMETERS, toggle } from '../kits/agents/parameters';
import { DEFAULT_SCORE } from './default-score';
import { MOST_SCENES, scoreSchema, type SceneList } from './score';

const score: DataParameter<SceneList> = {
  kind: 'data',
  label: 'Score',
  help: 'The scenes, and the actions that they weight.',
  schema: scoreSchema,
  default: DEFAULT_SCORE,
};

export const GUITAR_PARAMETERS = {
  scene: amount(
    'Scene',
    'The scene to begin with, or to go to. A number past the last is the last.',
    { unit: '', min: 1, max: MOST_SCENES, integer: true },
    1,
  ),
  score,
  advance: toggle(
    'Advance by itself',
    'With no performer, the scenes share the recording and its tail equally, and then go round again.',
    true,
  ),
  rest: amount(
    'Rest',
    'How long an action with no events takes.',
    { unit: 's', min: 0.01, max: 600, usual: [0.1, 10] },
    2,
  ),
  ...LISTENER_PARAMETERS,
  ...GROUPS_PARAMETERS,
  events: { ...GROUPS_PARAMETERS.events, label: 'Events without an action' },
} as const satisfies ParameterTable;

export type GuitarSettings = SettingsOf<typeof GUITAR_PARAMETERS>;

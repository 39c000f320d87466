import type { Action, Feature } from '../frame/feature';
import { ControlStatus } from './control-status';
import { togglePause, togglePerformance } from './performing';
import { setActions } from './set/set-actions';
import { takeDroppedSet } from './set/set-file';
import { StagePage } from './stage-page';
import { KilledTakeBanner } from './takes-panel';
import './stage.css';

export const STAGE: Feature = {
  page: { name: 'Stage', View: StagePage },
  Banners: KilledTakeBanner,
  Status: ControlStatus,
  takeFiles: takeDroppedSet,
  actions: ({ stage, runningSet }): Action[] => [
    ...setActions(runningSet !== null),
    {
      id: 'stage.toggle',
      label: stage.performing ? 'End the performance' : 'Start the performance',
      keys: ['CmdOrCtrl+Enter'],
      menu: ['Play', 1],
      run: togglePerformance,
    },
    {
      id: 'stage.pause',
      label: stage.paused ? 'Continue the performance' : 'Pause the performance',
      keys: ['CmdOrCtrl+P'],
      menu: ['Play', 1],
      enabled: stage.performing === 'piece' || stage.performing === 'sketch',
      run: togglePause,
    },
    {
      id: 'stage.start',
      label: 'Start the performance, which this key never ends',
      keys: ['Space'],
      pages: ['Stage'],
      enabled: !stage.performing && !stage.busy,
      run: togglePerformance,
    },
  ],
};

import type { Action, Feature } from '../frame/feature';
import { ControlStatus } from './control-status';
import { togglePerformance } from './performing';
import { StagePage } from './stage-page';
import { KilledTakeBanner } from './takes-panel';
import './stage.css';

export const STAGE: Feature = {
  page: { name: 'Stage', View: StagePage },
  Banners: KilledTakeBanner,
  Status: ControlStatus,
  actions: ({ stage }): Action[] => [
    {
      id: 'stage.toggle',
      label: stage.performing ? 'End the performance' : 'Start the performance',
      keys: ['CmdOrCtrl+Enter'],
      menu: ['Play', 1],
      run: togglePerformance,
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

import { InputError } from '../../../core/base/input-error';
import type { STAGE_COMMANDS } from '../../../core/protocol/subjects/stage';
import { listDevices } from '../../engine/live/devices/list-devices';
import type { Service } from '../service';
import { type Workbench } from '../workbench';
import { changeSnapshot, removeSnapshot } from './snapshots';
import type { StudioStage } from './studio-stage';

export function openStageService(bench: Workbench, stage: StudioStage): Service<typeof STAGE_COMMANDS> {
  return {
    handlers: {
      'stage.start': ({ what, from }) => stage.start(what, from),
      'stage.stop': () => stage.stop(),
      'stage.act'({ action }) {
        if (action.kind === 'group') return stage.groups.move(action.group, action.level);
        const live = stage.set ?? stage.live;
        if (!live) throw new InputError('Nothing is being performed. Start the performance first.');
        live.act(action);
      },
      'stage.choose': (changes) => stage.choose(changes),
      'snapshot.change': ({ snapshot, gesture, ...changes }) => changeSnapshot(bench, snapshot, changes, gesture),
      'snapshot.remove': ({ snapshot }) => removeSnapshot(bench, snapshot),
      'stage.dismiss': () => stage.dismissKilledTakes(),
      'stage.inputs': async () => (await listDevices()).filter(({ inputs }) => inputs > 0),
    },
    close: () => stage.stop(),
  };
}

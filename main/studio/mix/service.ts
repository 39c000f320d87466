import { InputError } from '../../../core/base/input-error';
import { labelAt } from '../../../core/base/parameters/addresses';
import { findOwned, withOwnedLane, withValue, type Owner } from '../../../core/piece/mix/owners';
import { SETTINGS_PREFIX } from '../../../core/piece/mix/tables';
import { type MIX_COMMANDS } from '../../../core/protocol/subjects/mix';
import type { Service } from '../service';
import type { Workbench } from '../workbench';

export function openMixService(bench: Workbench): Service<typeof MIX_COMMANDS> {
  function nameOf({ owner, address }: { owner: Owner; address: string }): string {
    return labelAt(findOwned(bench.work.piece, owner)?.table ?? {}, address).toLowerCase();
  }

  return {
    handlers: {
      'mix.set'({ changes, gesture }) {
        if (changes.some(({ address }) => address.startsWith(SETTINGS_PREFIX))) {
          throw new InputError('A generator’s settings are set with "clip.set".');
        }
        const piece = changes.reduce(
          (last, { owner, address, value }) => withValue(last, owner, address, value),
          bench.work.piece,
        );
        if (changes.length > 0) bench.edit(`change ${nameOf(changes[0])}`, { piece }, gesture);
      },
      'mix.draw'({ lanes, gesture }) {
        const piece = lanes.reduce(
          (last, { owner, address, points }) => withOwnedLane(last, owner, address, points),
          bench.work.piece,
        );
        if (lanes.length === 0) return;
        bench.edit(
          `${lanes[0].points.length > 0 ? 'draw' : 'clear the lane of'} ${nameOf(lanes[0])}`,
          { piece },
          gesture,
        );
      },
    },
  };
}

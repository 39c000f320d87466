import { InputError } from '../../base/input-error';
import { mapLanes } from '../../base/parameters/lanes';
import { checkLane } from '../mix/mix-schema';
import { clipTable } from '../mix/tables';
import type { Clip } from '../piece';

/** For a clip that has another generator or is of another kind: without the lanes that name nothing there, or do not fit. */
export function withoutStrayLanes<C extends Clip>(clip: C): C {
  const table = clipTable(clip);
  return mapLanes(clip, (lane, address) => {
    try {
      checkLane(table, address, lane);
      return lane;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  });
}

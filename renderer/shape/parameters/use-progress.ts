import { useCallback, useContext } from 'react';
import type { Seconds } from '../../../core/base/units';
import { soundGroupOf } from '../../../core/generators/kits/spraying/sound-group';
import type { ClipView } from '../../../core/protocol/subjects/clips';
import { progressAt } from '../../space/geometry/locus-shape';
import { useClipEvents } from '../../studio/clips';
import { useTimeHeard } from '../../studio/use-signal';
import { EditedClip } from './edited-clip';

/** The x that the edited group has reached, while it is being heard and has events still to launch. */
export function useProgress(): number | undefined {
  const { id } = useContext(EditedClip);
  const onsets = useClipEvents(id)?.time;
  const read = useCallback(
    (time: Seconds, clip: ClipView) => {
      const group = soundGroupOf(clip);
      if (!group || !onsets || time > onsets[onsets.length - 1]) return undefined;
      return progressAt(group.settings, onsets, time);
    },
    [onsets],
  );
  return useTimeHeard(id, read);
}

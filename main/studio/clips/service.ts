import type { CLIP_COMMANDS } from '../../../core/protocol/subjects/clips';
import { inTurns } from '../../io/threads/turns';
import type { Service } from '../service';
import { findClip, trackOf } from '../work';
import type { Workbench } from '../workbench';
import { ClipViews, measuredFacts } from './clip-views';
import { eventColumns, insightAt, noEvents } from './digest';

export function openClipsService(bench: Workbench): Service<typeof CLIP_COMMANDS> {
  const views = new ClipViews(bench);
  const { shelf } = bench.sounds;
  return {
    handlers: {
      'clip.insight'({ id, time }) {
        const playable = bench.playable(findClip(bench.work, id));
        return playable ? inTurns(insightAt(playable, shelf.copy(), time)) : null;
      },
      async 'clip.events'({ id, most }) {
        const count = (await measuredFacts(bench, id))?.eventCount;
        const playable = bench.playable(findClip(bench.work, id));
        return playable && count
          ? inTurns(eventColumns(playable, shelf.copy(), most, count, trackOf(bench.work, playable)))
          : noEvents();
      },
    },
    close: () => views.close(),
  };
}

import { useContext, useMemo } from 'react';
import type { Seconds } from '../../../../core/base/units';
import { EvolutionCycle, type EvolutionInsight } from '../../../../core/generators/evolution/cycle';
import { EVOLUTION } from '../../../../core/generators/evolution/evolution';
import type { EvolutionSettings } from '../../../../core/generators/evolution/parameters';
import { clipWithId } from '../../../studio/clips';
import { useStudio } from '../../../studio/connection';
import { useInsight, useTimeHeard } from '../../../studio/use-signal';
import { EditedClip } from '../../parameters/edited-clip';

/** Within the first generation. */
const AT_REST: Seconds = 1e-6;
/** A seek far into a large population is caught up with over several frames. */
const MOST_MS = 10;

/** The same evolution as the one that is heard, run alongside it. */
function follower(start: () => EvolutionCycle): (time: Seconds) => EvolutionInsight {
  let [cycle, reached] = [start(), 0];
  return (time) => {
    if (time < reached) cycle = start();
    reached = time;
    const due = performance.now() + MOST_MS;
    while (cycle.next(Math.max(time, AT_REST))) if (performance.now() > due) break;
    return cycle.insight();
  };
}

/** How the edited clip's evolution stands: on stage, where it is being heard, or else at its beginning. */
export function useEvolution(): { insight?: EvolutionInsight; isPerformed: boolean } {
  const { id } = useContext(EditedClip);
  const clip = useStudio((state) => clipWithId(state, id));
  const isOurs = clip?.kind === 'generator' && clip.generator === EVOLUTION.name;
  const [settings, seed] = isOurs ? [clip.settings as EvolutionSettings, clip.seed] : [];
  const duration = useStudio(({ sounds }) => sounds.find(({ sound }) => sound === settings?.sound)?.duration);

  const performed = useInsight<EvolutionInsight>(id);
  const time = useTimeHeard(id);
  const follow = useMemo(() => {
    if (!settings || seed === undefined || duration === undefined) return undefined;
    return follower(() => new EvolutionCycle(settings, seed, { duration: () => duration }));
  }, [settings, seed, duration]);
  // The stage goes on with the generator that it began with, which may have been another.
  const live = performed?.population ? performed : undefined;
  const insight = useMemo(() => live ?? follow?.(time ?? 0), [live, follow, time]);
  return { insight, isPerformed: live !== undefined };
}

import { useContext, useState } from 'react';
import type { Seconds } from '../../../../core/base/units';
import type { Insight } from '../../../../core/generators/generator';
import type { AgentsInsight } from '../../../../core/generators/kits/agents/insight';
import { clipWithId } from '../../../studio/clips';
import { call, useStudio } from '../../../studio/connection';
import { useLatest } from '../../../studio/use-latest';
import { useInsight, useTimeHeard } from '../../../studio/use-signal';
import { EditedClip } from '../../parameters/edited-clip';

/** While the clip is played, the studio is asked this often. */
const FOLLOWING: Seconds = 0.25;
/** Until the user scrubs, the view stands this far through, where there is something to see. */
const FIRST_LOOK = 0.3;

export interface Thoughts {
  insight?: AgentsInsight;
  source: 'stage' | 'playing' | 'scrubbed';
  time: Seconds;
  length: Seconds;
  scrub(time: Seconds): void;
}

/** On stage, the clip may still be running a generator that has since been changed for these. */
function ofAgents(insight?: Insight | null): AgentsInsight | undefined {
  return insight && 'agents' in insight ? (insight as AgentsInsight) : undefined;
}

const inSteps = (time: Seconds): Seconds => FOLLOWING * Math.floor(Math.max(0, time) / FOLLOWING);

/** What the edited clip's agents think: on stage, where it is being played, or else at the time scrubbed to. */
export function useThoughts(): Thoughts {
  const { id } = useContext(EditedClip);
  const length = useStudio((state) => clipWithId(state, id)?.content.length) || 60;
  const [scrubbed, scrub] = useState<Seconds>();
  const [firstLook] = useState(() => Math.round(FIRST_LOOK * length));
  const revision = useStudio((state) => clipWithId(state, id)?.content.revision);
  const live = ofAgents(useInsight(id));
  const heard = useTimeHeard(id, inSteps);
  const time = heard ?? scrubbed ?? firstLook;
  const run = useLatest(live ? undefined : [id, revision, time], () => call('clip.insight', { id, time }));
  if (live) return { insight: live, source: 'stage', time: live.time, length, scrub };
  return { insight: ofAgents(run.value), source: heard === undefined ? 'scrubbed' : 'playing', time, length, scrub };
}

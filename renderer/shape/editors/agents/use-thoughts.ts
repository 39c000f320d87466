import { useCallback, useContext, useEffect, useRef, useState } from 'react';
import type { AgentsInsight } from '../../../../core/generators/agents/insight';
import type { Insight } from '../../../../core/generators/generator';
import type { Signals } from '../../../../core/protocol/protocol';
import type { Seconds } from '../../../../core/units';
import { timeHeard } from '../../../space/time-view';
import { useSignal } from '../../../space/use-signal';
import { clipWithId } from '../../../studio/clips';
import { call, useStudio } from '../../../studio/connection';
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

/** One request at a time. The last answer stands until the next has come. */
function useRunUpTo(id: string, time: Seconds | undefined): AgentsInsight | undefined {
  const revision = useStudio((state) => clipWithId(state, id)?.content.revision);
  const key = `${id} ${revision} ${time}`;
  const [fetched, setFetched] = useState<{ key: string; insight?: AgentsInsight }>();
  const busy = useRef(false);
  useEffect(() => {
    if (time === undefined || busy.current || fetched?.key === key) return;
    busy.current = true;
    void call('clip.insight', { id, time })
      // The clip may have been removed in the meantime.
      .catch(() => null)
      .then((insight) => {
        busy.current = false;
        setFetched({ key, insight: ofAgents(insight) });
      });
  }, [id, time, key, fetched]);
  return fetched?.insight;
}

/** What the edited clip's agents think: on stage, where it is being played, or else at the time scrubbed to. */
export function useThoughts(): Thoughts {
  const { id } = useContext(EditedClip);
  const length = useStudio((state) => clipWithId(state, id)?.content.length) || 60;
  const [scrubbed, scrub] = useState<Seconds>();
  const [firstLook] = useState(() => Math.round(FIRST_LOOK * length));
  const live = useSignal(
    'insights',
    useCallback((all: Signals['insights']) => ofAgents(all[id]), [id]),
  );
  const heard = useSignal(
    'clock',
    useCallback(
      (clock: Signals['clock']) => {
        const clip = clipWithId(useStudio.getState(), id);
        const time = clip && timeHeard(clock, clip);
        return time === undefined ? undefined : FOLLOWING * Math.floor(Math.max(0, time) / FOLLOWING);
      },
      [id],
    ),
  );
  const time = heard ?? scrubbed ?? firstLook;
  const run = useRunUpTo(id, live ? undefined : time);
  if (live) return { insight: live, source: 'stage', time: live.time, length, scrub };
  return { insight: run, source: heard === undefined ? 'scrubbed' : 'playing', time, length, scrub };
}

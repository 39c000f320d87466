import { Play, Square } from 'lucide-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import type { SetSignals } from '../../../core/protocol/subjects/set';
import { cueName } from '../../../core/set/cue-words';
import { Button } from '../../controls/button';
import { clockTime } from '../../controls/clock-time';
import { onSignal, send, useStudio } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { press, startSet, useSetView } from './set-view';

function Playing(): ReactElement {
  const [{ left, wait }, setTimes] = useState<SetSignals['cueTimes']>({ left: null, wait: null });
  useEffect(() => onSignal('cueTimes', setTimes), []);
  const running = useStudio(({ runningSet }) => runningSet);
  const { cues } = useStudio(({ set }) => set.content);
  const number = running?.waiting ?? running?.playing ?? undefined;
  if (!running || number === undefined) return <div className="set-playing dim">{running && 'Nothing plays'}</div>;
  const time = running.waiting ? wait : left;
  return (
    <div className="set-playing">
      <span className="stage-clock running" role="timer" aria-label="Time left in the cue">
        {time === null ? '∞' : clockTime(Math.ceil(time), 0)}
      </span>
      <output className="clipped" aria-label="Playing">
        <small>{running.waiting ? 'until' : running.played ? 'played' : 'left of'}</small>
        {number} {cueName(cues[number - 1])}
      </output>
    </div>
  );
}

/** GO and its neighbours. The page's panic button comes last. */
export function SetBar({ children }: { children: ReactNode }): ReactElement {
  const running = useStudio(({ runningSet }) => runningSet);
  const { cues } = useStudio(({ set }) => set.content);
  const busy = useStudio(({ stage }) => stage.busy);
  const selected = Math.min(
    useSetView((view) => view.selected),
    cues.length,
  );
  const standby = running ? running.standby : selected || null;
  return (
    <div className="row stage-bar set-bar">
      <Button
        className="stage-start"
        look={running ? undefined : 'primary'}
        icon={running ? Square : Play}
        title={running ? 'End the set' : 'Open the stage and stand by. Nothing is heard until GO.'}
        disabled={busy || cues.length === 0}
        onClick={({ currentTarget }) => {
          currentTarget.blur();
          if (running) send('stage.stop');
          else startSet().catch(reportFailure);
        }}
      >
        {running ? 'End' : 'Start'}
      </Button>
      <Button
        className="set-go"
        label="GO"
        title="Fire the cue that stands by (Space)"
        disabled={!running || (standby === null && running.waiting === null)}
        onClick={() => press({ kind: 'go' })}
      >
        GO <small>Space</small>
      </Button>
      <output className="grow clipped set-standby" aria-label="Standing by">
        <small>{!running ? 'Starts on' : running.ready || standby === null ? 'Standing by' : 'Loading'}</small>
        {standby === null ? 'No cue' : `${standby} ${cueName(cues[standby - 1])}`}
      </output>
      <Playing />
      <Button
        className="set-stop"
        title="Fade out what plays (S)"
        disabled={!running}
        onClick={() => press({ kind: 'stop' })}
      >
        Stop
      </Button>
      {children}
    </div>
  );
}

import { OctagonX, Play, RotateCcw, Square } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { clockFace } from '../../core/base/text/wording';
import type { Insight } from '../../core/generators/generator';
import { Button } from '../controls/button';
import { Segments } from '../controls/choices';
import { onSignal, send, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { togglePerformance } from './performing';
import { useChoice, type OnStage } from './played';

const CHOICES = [
  ['piece', 'Piece'],
  ['sketch', 'Sketch'],
] as const;

function Scene(): ReactElement {
  const [scene, setScene] = useState<Insight['scene']>();
  useEffect(
    () => onSignal('insights', (insights) => setScene(Object.values(insights).find((it) => it.scene)?.scene)),
    [],
  );
  return (
    <div className="grow stage-scene">
      {scene && (
        <>
          <output className="clipped" aria-label="Scene">
            {scene.current}
          </output>
          <output className="clipped dim" aria-label="Next scene">
            {scene.next === null ? 'The last scene' : `Next: ${scene.next}`}
          </output>
        </>
      )}
    </div>
  );
}

function Clock(): ReactElement {
  const [time, setTime] = useState(0);
  const running = useStudio(({ stage }) => stage.performing !== null);
  useEffect(() => onSignal('performance', (now) => setTime(now.time)), []);
  return (
    <span className={running ? 'stage-clock running' : 'stage-clock'} role="timer" aria-label="Time on stage">
      {clockFace(time)}
    </span>
  );
}

export function StageBar({ played }: OnStage): ReactElement {
  const { performing, busy } = useStudio(({ stage }) => stage);
  return (
    <div className="row stage-bar">
      <Button
        className="stage-start"
        look={performing ? undefined : 'primary'}
        icon={performing ? Square : Play}
        disabled={busy}
        onClick={({ currentTarget }) => {
          // With the focus left here, the space bar would end the performance.
          currentTarget.blur();
          togglePerformance().catch(reportFailure);
        }}
      >
        {performing ? 'End' : 'Start'}
      </Button>
      <div className="column">
        <Segments
          label="What is performed"
          value={played}
          options={CHOICES}
          disabled={performing !== null}
          onChange={(choice) => useChoice.setState(choice, true)}
        />
        <Button
          icon={RotateCcw}
          title="Begin the timeline again, as after a panic"
          disabled={!performing}
          onClick={() => send('control.act', { action: { kind: 'restart' } })}
        >
          Restart
        </Button>
      </div>
      <Clock />
      <Scene />
      <Button
        className="stage-panic"
        icon={OctagonX}
        label="Silence everything"
        onPointerDown={() => send('sound.panic')}
        onClick={({ detail }) => detail === 0 && send('sound.panic')}
      >
        Panic
      </Button>
    </div>
  );
}

import { OctagonX, Pause, Play, RotateCcw, Square } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { Insight } from '../../core/generators/generator';
import type { Played } from '../../core/protocol/subjects/control';
import { Button } from '../controls/button';
import { Segments } from '../controls/choices';
import { clockTime } from '../controls/clock-time';
import { onSignal, send, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { act } from './controls/act';
import { togglePause, togglePerformance } from './performing';
import { useChoice, type OnStage } from './played';
import type { Outline } from './position/outline';
import { usePosition } from './position/position';
import { useSetView } from './set/set-view';

const CHOICES = [
  ['piece', 'Piece'],
  ['sketch', 'Sketch'],
  ['set', 'Set'],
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

function Clock({ end }: Outline): ReactElement {
  const position = Math.floor(usePosition());
  const { performing, paused, take } = useStudio(({ stage }) => stage);
  return (
    <>
      <span
        className={performing && !paused ? 'stage-clock running' : 'stage-clock'}
        role="timer"
        aria-label="Time on stage"
      >
        {clockTime(position, 0)}
      </span>
      <div className="stage-left">
        <span role="timer" aria-label="Time left">
          {end === Infinity ? 'Endless' : `${clockTime(Math.max(0, Math.ceil(end) - position), 0)} left`}
        </span>
        {take !== null && <small className="stage-recording">Recording</small>}
      </div>
    </>
  );
}

export function PerformedChoice({ value }: { value: Played | 'set' }): ReactElement {
  const disabled = useStudio(({ stage }) => stage.performing !== null);
  function onChange(choice: Played | 'set'): void {
    useSetView.setState({ chosen: choice === 'set' });
    if (choice !== 'set') useChoice.setState(choice, true);
  }
  return <Segments label="What is performed" options={CHOICES} {...{ value, disabled, onChange }} />;
}

export function PanicButton(): ReactElement {
  return (
    <Button
      className="stage-panic"
      icon={OctagonX}
      label="Silence everything"
      onPointerDown={() => send('sound.panic')}
      onClick={({ detail }) => detail === 0 && send('sound.panic')}
    >
      Panic
    </Button>
  );
}

export function StageBar({ played, outline }: OnStage & { outline: Outline }): ReactElement {
  const { performing, busy, paused } = useStudio(({ stage }) => stage);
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
      <Button
        className="stage-start"
        look={paused ? 'primary' : undefined}
        icon={paused ? Play : Pause}
        disabled={!performing || performing === 'mashup'}
        onClick={togglePause}
      >
        {paused ? 'Continue' : 'Pause'}
      </Button>
      <div className="column">
        <PerformedChoice value={played} />
        <Button
          icon={RotateCcw}
          title="Begin the timeline again, as after a panic"
          disabled={!performing}
          onClick={() => act({ kind: 'restart' })}
        >
          Restart
        </Button>
      </div>
      <Clock {...outline} />
      <Scene />
      <PanicButton />
    </div>
  );
}

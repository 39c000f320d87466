import { useMemo, useState, type CSSProperties, type ReactElement } from 'react';
import { stageControls, type StageControl } from '../../core/control/stage-controls';
import { targetKey } from '../../core/piece/mappings/mapping';
import { Segments } from '../controls/choices';
import { Panel } from '../controls/panel';
import { Meters } from '../sound/meters';
import { LargeControl } from './controls/large-control';
import { GroupFaders } from './faders/group-faders';
import { InputMeter, InputPanel } from './input-panel';
import { MappingsPanel } from './mappings/mappings-panel';
import { useOnStage, type OnStage } from './played';
import { PortsPanel } from './ports';
import { Coming } from './position/coming';
import { useOutline } from './position/outline';
import { Progress } from './position/progress';
import { Rehearsal } from './position/rehearsal';
import { StageBar } from './stage-bar';
import { TakesPanel } from './takes-panel';

const VIEWS = ['Controls', 'Groups', 'Set-up'] as const;
type View = (typeof VIEWS)[number];

function Controls({ controls, clips }: OnStage & { controls: StageControl[] }): ReactElement {
  // Two even rows, where they fit.
  const columns = Math.max(5, Math.ceil(controls.length / 2));
  return (
    <section className="stage-controls" aria-label="Controls" style={{ '--columns': columns } as CSSProperties}>
      {controls.map((control, index) => (
        <LargeControl key={targetKey(control.to)} {...{ control, clips, index }} />
      ))}
      {controls.length === 0 && (
        <p className="empty">
          {clips.length === 0
            ? 'The piece is empty. Add a clip on the timeline, or choose Sketch.'
            : 'Whatever you map under Set-up gets a control here.'}
        </p>
      )}
    </section>
  );
}

function SetUp(onStage: OnStage): ReactElement {
  return (
    <div className="stage-set-up">
      <InputPanel {...onStage} />
      <PortsPanel />
      <TakesPanel />
      <MappingsPanel {...onStage} />
    </div>
  );
}

export function StagePage(): ReactElement {
  const onStage = useOnStage();
  const { clips, mappings } = onStage;
  const [level, ...controls] = useMemo(() => stageControls(clips, mappings), [clips, mappings]);
  const outline = useOutline(onStage.played);
  const [view, setView] = useState<View>('Controls');
  return (
    <div className="stage-page">
      <StageBar {...onStage} outline={outline} />
      <Progress outline={outline} />
      <div className="row stage-tools">
        <Segments label="What the stage shows" value={view} options={VIEWS} onChange={(chosen) => setView(chosen)} />
        <Rehearsal outline={outline} />
      </div>
      {view === 'Set-up' ? (
        <SetUp {...onStage} />
      ) : (
        <>
          <div className="stage-desk">
            {view === 'Controls' && <Controls {...onStage} controls={controls} />}
            {view === 'Groups' && <GroupFaders />}
            <LargeControl control={level} clips={clips} index={controls.length} />
          </div>
          <div className="stage-side">
            <Coming outline={outline} />
            <InputMeter {...onStage} />
            <Panel title="Output" className="stage-output">
              <Meters />
            </Panel>
          </div>
        </>
      )}
    </div>
  );
}

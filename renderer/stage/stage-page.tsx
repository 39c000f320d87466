import { useMemo, type CSSProperties, type ReactElement } from 'react';
import { create } from 'zustand';
import { stageControls, type StageControl } from '../../core/control/stage-controls';
import { targetKey } from '../../core/piece/mappings/mapping';
import { Segments } from '../controls/choices';
import { Panel } from '../controls/panel';
import { Meters } from '../sound/meters';
import { useStudio } from '../studio/connection';
import { scopedToPiece } from '../studio/piece-scope';
import { LargeControl } from './controls/large-control';
import { GroupFaders } from './faders/group-faders';
import { TrackFaders } from './faders/track-faders';
import { InputMeter, InputPanel } from './input-panel';
import { MappingsPanel } from './mappings/mappings-panel';
import { useOnStage, type OnStage } from './played';
import { PortsPanel } from './ports';
import { Coming } from './position/coming';
import { useOutline } from './position/outline';
import { Progress } from './position/progress';
import { Rehearsal } from './position/rehearsal';
import { Sounding } from './position/sounding';
import { SnapshotsPanel } from './snapshots-panel';
import { useIsSetOnStage } from './set/set-view';
import { SetPage } from './set-page';
import { StageBar } from './stage-bar';
import { TakesPanel } from './takes-panel';

const VIEWS = ['Tracks', 'Controls', 'Groups', 'Set-up'] as const;
type View = (typeof VIEWS)[number];

const useView = scopedToPiece(create<View | null>(() => null));

function Controls({ controls, piece, clips }: OnStage & { controls: StageControl[] }): ReactElement {
  // Two even rows, where they fit.
  const columns = Math.max(5, Math.ceil(controls.length / 2));
  return (
    <section className="stage-controls" aria-label="Controls" style={{ '--columns': columns } as CSSProperties}>
      {controls.map((control, index) => (
        <LargeControl key={targetKey(control.to)} {...{ control, piece, index }} />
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
  const { piece, clips, mappings } = onStage;
  const [level, ...controls] = useMemo(() => stageControls(piece, mappings), [piece, mappings]);
  const outline = useOutline(onStage.played);
  const isPiece = onStage.played === 'piece';
  const hasMix = useStudio(({ piece }) => piece.clips.some(({ track }) => track !== piece.clips[0].track));
  const views = VIEWS.filter((each) => each !== 'Tracks' || isPiece);
  const chosen = useView() ?? (hasMix || controls.length === 0 ? 'Tracks' : 'Controls');
  const view = views.includes(chosen) && (chosen !== 'Tracks' || clips.length > 0) ? chosen : 'Controls';
  if (useIsSetOnStage()) return <SetPage setUp={<SetUp {...onStage} />} />;
  return (
    <div className="stage-page">
      <StageBar {...onStage} outline={outline} />
      <Progress outline={outline} />
      <div className="row stage-tools">
        <Segments
          label="What the stage shows"
          value={view}
          options={views}
          onChange={(to) => useView.setState(to, true)}
        />
        <Rehearsal outline={outline} />
      </div>
      {view === 'Set-up' ? (
        <SetUp {...onStage} />
      ) : (
        <>
          <div className="stage-desk">
            {view === 'Controls' && <Controls {...onStage} controls={controls} />}
            {view === 'Tracks' && <TrackFaders />}
            {view === 'Groups' && <GroupFaders />}
            <LargeControl control={level} piece={piece} index={controls.length} />
          </div>
          <div className="stage-side">
            <Coming outline={outline} />
            <Sounding clips={clips} />
            {isPiece && <SnapshotsPanel />}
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

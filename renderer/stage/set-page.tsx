import { useState, type ReactElement, type ReactNode } from 'react';
import { Segments } from '../controls/choices';
import { Panel } from '../controls/panel';
import { Meters } from '../sound/meters';
import { useStudio } from '../studio/connection';
import { LargeControl } from './controls/large-control';
import { GroupFaders } from './faders/group-faders';
import { SetBar } from './set/set-bar';
import { CuePanel, SetPanel } from './set/set-panel';
import { PanicButton, PerformedChoice } from './stage-bar';

const VIEWS = ['Cues', 'Groups', 'Set-up'] as const;
const LEVEL = { to: { kind: 'level' } } as const;

/** The Stage page for a set. It has no controls of the open piece, since that is not what plays. */
export function SetPage({ setUp }: { setUp: ReactNode }): ReactElement {
  const [view, setView] = useState<(typeof VIEWS)[number]>('Cues');
  const isRunning = useStudio(({ runningSet }) => runningSet !== null);
  const isRecording = useStudio(({ stage }) => stage.take !== null);
  return (
    <div className="stage-page">
      <SetBar>
        <PanicButton />
      </SetBar>
      <div className="row stage-tools">
        <Segments label="What the stage shows" value={view} options={VIEWS} onChange={(chosen) => setView(chosen)} />
        {isRecording && <span className="stage-recording">Recording</span>}
        <PerformedChoice value="set" />
      </div>
      {view === 'Set-up' ? (
        setUp
      ) : (
        <>
          <div className="stage-desk">
            {view === 'Cues' ? <SetPanel /> : <GroupFaders />}
            <LargeControl control={LEVEL} piece={{ clips: [] }} index={0} />
          </div>
          <div className="stage-side">
            {isRunning ? (
              <Panel title="Output" className="stage-output">
                <Meters />
              </Panel>
            ) : (
              <CuePanel />
            )}
          </div>
        </>
      )}
    </div>
  );
}

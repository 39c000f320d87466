import { useMemo, type CSSProperties, type ReactElement } from 'react';
import { stageControls } from '../../core/control/stage-controls';
import { targetKey } from '../../core/piece/mappings/mapping';
import { Panel } from '../controls/panel';
import { Meters } from '../sound/meters';
import { Load } from '../sound/sound-status';
import { LargeControl } from './controls/large-control';
import { InputPanel } from './input-panel';
import { MappingsPanel } from './mappings/mappings-panel';
import { useOnStage } from './played';
import { PortsPanel } from './ports';
import { StageBar } from './stage-bar';
import { TakesPanel } from './takes-panel';

export function StagePage(): ReactElement {
  const onStage = useOnStage();
  const { clips, mappings } = onStage;
  const controls = useMemo(() => stageControls(clips, mappings), [clips, mappings]);
  // Two even rows, where they fit.
  const columns = Math.max(5, Math.ceil(controls.length / 2));
  return (
    <div className="stage-page">
      <StageBar {...onStage} />
      <section className="stage-controls" aria-label="Controls" style={{ '--columns': columns } as CSSProperties}>
        {controls.map((control, index) => (
          <LargeControl key={targetKey(control.to)} {...{ control, clips, index }} />
        ))}
        {clips.length === 0 && (
          <p className="empty">The piece is empty. Add a clip on the timeline, or choose Sketch.</p>
        )}
      </section>
      <div className="stage-side">
        <Panel title="Output" className="stage-output">
          <Meters />
          <Load />
        </Panel>
        <InputPanel {...onStage} />
        <PortsPanel />
        <TakesPanel />
      </div>
      <MappingsPanel {...onStage} />
    </div>
  );
}

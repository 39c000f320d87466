import { SkipBack, SkipForward } from 'lucide-react';
import { useContext, type ReactElement } from 'react';
import { Button } from '../../../controls/button';
import { send } from '../../../studio/connection';
import { EditedClip } from '../../parameters/edited-clip';
import { ParameterControl } from '../../parameters/parameter-control';
import { AgentsStrip, Amount, GroupControls, InputControls } from './agent-controls';
import { SceneEditor } from './scene-editor';
import { ThoughtBar } from './thought-bar';
import { CorpusView, TablesView } from './thought-views';
import { useThoughts } from './use-thoughts';

export function GuitarLaunch(): ReactElement {
  return (
    <AgentsStrip>
      <InputControls />
      <GroupControls more="rest" />
      <Amount address="scene" caption="Go to scene" />
      <div className="launch-switch">
        <ParameterControl address="advance" />
      </div>
    </AgentsStrip>
  );
}

export function GuitarBody(): ReactElement {
  const { id: clip } = useContext(EditedClip);
  const thoughts = useThoughts();
  const { insight, source } = thoughts;
  const step = (name: string): void => send('stage.act', { action: { kind: 'trigger', clip, name } });
  return (
    <div className="agents-part">
      <ThoughtBar {...thoughts}>
        {source === 'stage' && (
          <>
            <Button icon={SkipBack} label="Previous scene" repeats onClick={() => step('previous')} />
            <Button icon={SkipForward} label="Next scene" repeats onClick={() => step('next')} />
          </>
        )}
      </ThoughtBar>
      <div className="agents-row">
        <CorpusView insight={insight} />
        <TablesView insight={insight} />
      </div>
      <SceneEditor current={insight?.sceneNumber} />
    </div>
  );
}

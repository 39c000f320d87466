import { Download } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import type { Rendering } from '../../core/protocol/subjects/deliver';
import { Button } from '../controls/button';
import { Dialog, showDialog } from '../controls/dialog';
import { send, useStudio } from '../studio/connection';
import { notify, reportFailure } from '../studio/notices';
import { onAnotherPiece } from '../studio/piece-scope';
import { RenderReport } from './render-report';
import { RenderSetup } from './render-setup';
import { startRender } from './start-render';
import './deliver.css';

const WIDTH = 720;
const TITLES = { running: 'Rendering', done: 'Rendered', cancelled: 'Render cancelled', failed: 'Render failed' };

let showing = false;

// The figures of a finished render would pass for the next piece's.
onAnotherPiece(() => useStudio.getState().rendering && send('render.dismiss'));

function RenderDialog({ close }: { close(): void }): ReactElement {
  const rendering = useStudio((state) => state.rendering);
  const phase = !rendering ? 'setup' : rendering.status === 'running' ? 'running' : 'ended';
  function leave(): void {
    if (phase === 'ended') send('render.dismiss');
    close();
  }
  const buttons = {
    setup: [
      <Button key="0" onClick={leave}>
        Close
      </Button>,
      <Button key="1" look="primary" onClick={() => startRender().catch(reportFailure)}>
        Render…
      </Button>,
    ],
    running: [
      <Button key="0" look="danger" onClick={() => send('render.cancel')}>
        Cancel the render
      </Button>,
      <Button key="1" look="primary" onClick={leave}>
        Carry on working
      </Button>,
    ],
    ended: [
      <Button key="0" onClick={() => send('render.dismiss')}>
        Back to the settings
      </Button>,
      <Button key="1" look="primary" onClick={leave}>
        Close
      </Button>,
    ],
  };
  return (
    <Dialog
      key={phase}
      title={rendering ? TITLES[rendering.status] : 'Render'}
      width={WIDTH}
      onClose={leave}
      buttons={buttons[phase]}
    >
      {rendering ? <RenderReport rendering={rendering} /> : <RenderSetup />}
    </Dialog>
  );
}

export async function showRenderDialog(): Promise<void> {
  showing = true;
  await showDialog((close) => <RenderDialog close={close} />);
  showing = false;
}

function announce({ status, problem, outcomes }: Rendering): void {
  const [warning] = outcomes.flatMap(({ warnings }) => warnings);
  if (problem) notify('error', problem);
  else if (outcomes.some(({ clipping }) => clipping))
    notify('warning', 'The render went past full scale. Open Render to see where.');
  else if (warning) notify('warning', warning);
  else if (status === 'done') notify('info', 'The render is finished. Open Render for its figures.');
}

/** It shows the progress of a render whose dialog has been put away. */
export function RenderButton(): ReactElement {
  const rendering = useStudio((state) => state.rendering);
  const running = rendering?.status === 'running';
  const wasRunning = useRef(running);
  useEffect(() => {
    if (wasRunning.current && rendering && !running && !showing) announce(rendering);
    wasRunning.current = running;
  }, [rendering, running]);
  return (
    <Button
      icon={Download}
      label="Render"
      className="render-button"
      pressed={rendering ? true : undefined}
      onClick={showRenderDialog}
    >
      {running ? `${Math.floor(100 * rendering.progress)}%` : 'Render'}
    </Button>
  );
}

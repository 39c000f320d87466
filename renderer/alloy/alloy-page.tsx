import { useFileRevision } from '../files/file-revision';
import { Download, GripVertical, Play, SprayCan, Square } from 'lucide-react';
import type { DragEvent, ReactElement } from 'react';
import { counted } from '../../core/base/text/wording';
import { draftSound } from '../../core/sounds/alloy/draft';
import { Button } from '../controls/button';
import { Segments } from '../controls/choices';
import { startDragging } from '../controls/dragged';
import { Panel } from '../controls/panel';
import { send, useStudio, call } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { goTo } from '../studio/place';
import { useLatest } from '../studio/use-latest';
import { DomePanel } from './dome-panel';
import { GridForm } from './grid-form';
import { Plot, SourcePanel } from './picture-panels';
import { RuleEditor } from './rule-editor';
import { addToTimeline, hear, makeSketchSource, saveWav, useMaking } from './using';
import './alloy.css';

const METHODS = [['alloy', 'Alloy'] as const, ['convolve', 'Convolve'] as const];

const doing = (action: () => Promise<void>) => () => action().catch(reportFailure);

function dragToTimeline({ dataTransfer }: DragEvent): void {
  send('alloy.stage');
  startDragging(dataTransfer, 'preset', useStudio.getState().alloyPiece);
  // The drag is abandoned if its source leaves the page during this event.
  setTimeout(() => goTo('Timeline'));
}

function Bar({ method, waiting }: { method: string; waiting: boolean }): ReactElement {
  const busy = useMaking() > 0 || waiting;
  return (
    <div className="row alloy-bar">
      <Segments
        label="Method"
        value={method}
        options={METHODS}
        onChange={(chosen) => send('alloy.set', { method: chosen })}
      />
      <Button icon={Play} look="primary" title="Hear the result (Space)" onClick={doing(hear)}>
        Hear
      </Button>
      <Button icon={Square} label="Stop hearing it" onClick={() => send('audition.stop')} />
      <span className="grow dim" role="status">
        {busy && <span className="alloy-busy">Making the sound…</span>}
      </span>
      <Button icon={SprayCan} title="Make it the source of the sketch (U)" onClick={doing(makeSketchSource)}>
        Use as source
      </Button>
      <Button
        icon={GripVertical}
        title="Click to add it at the playhead (T), or drag it to a track"
        draggable
        onDragStart={dragToTimeline}
        onClick={doing(addToTimeline)}
      >
        To timeline
      </Button>
      <Button icon={Download} title="Save it as a WAV file (W)" onClick={doing(saveWav)}>
        Save WAV…
      </Button>
    </div>
  );
}

export function AlloyPage(): ReactElement {
  const draft = useStudio((state) => state.alloy);
  const sound = draftSound(draft);
  const {
    value: pictures,
    problem,
    isCurrent,
  } = useLatest([sound, useFileRevision(sound)], () => call('alloy.pictures'));
  const { method, settings } = draft;
  const steps = pictures?.automaton?.steps;
  const size = steps && `${counted(settings.cells)} cells × ${counted(steps)} steps`;
  const length = pictures && `${pictures.duration.toFixed(2)} s`;
  return (
    <div className={`alloy-page ${method}`} aria-busy={!isCurrent}>
      <Bar method={method} waiting={!isCurrent && method === 'convolve'} />
      <div className="alloy-pictures">
        <SourcePanel side="a" pictures={pictures} />
        <SourcePanel side="b" pictures={pictures} />
        {method === 'alloy' && (
          <Panel title="Grid" tools={<span className="dim">{size}</span>}>
            <Plot name="grid" label="The automaton's grid" pictures={pictures} />
          </Panel>
        )}
        <Panel title={method === 'alloy' ? 'Alloy' : 'Convolution'} tools={<span className="dim">{length}</span>}>
          {problem ? (
            <p className="empty" role="alert">
              {problem}
            </p>
          ) : (
            <Plot name="result" label="Spectrogram of the result" pictures={pictures} />
          )}
        </Panel>
      </div>
      {method === 'alloy' && (
        <div className="side-panels alloy-side">
          <RuleEditor settings={settings} />
          <GridForm settings={settings} stepsNow={steps} />
          <DomePanel draft={draft} />
        </div>
      )}
    </div>
  );
}

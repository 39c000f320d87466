import { ArrowDown, ArrowUp, Camera, FilePlus, FolderOpen, Plus, Redo2, Trash2, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../controls/button';
import { Panel } from '../../controls/panel';
import { TextField } from '../../controls/text-field';
import { call, send, useStudio } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { CueFields } from './cue-fields';
import { CueList } from './cue-list';
import { addPieces, collectSet, mayLeaveSet, newSet, openSet, saveSet, saveSetAs, setName } from './set-file';
import { useSetView } from './set-view';
import './set.css';

const CHANGES = {
  changed: 'Another program has saved this set. Whichever version you go on with, the other is kept beside it.',
  removed: 'The set’s file has been removed.',
  unreadable: 'Another program has left the set’s file unreadable.',
};

const doing = (work: () => Promise<unknown>) => (): void => void work().catch(reportFailure);

function SetBanners(): ReactElement {
  const { fileChange, recoverable } = useStudio(({ set }) => set);
  return (
    <>
      {fileChange && (
        <div className="banner row" role="status">
          <span className="grow">{CHANGES[fileChange]}</span>
          {fileChange === 'changed' && <Button onClick={() => send('set.reload')}>Use theirs</Button>}
          <Button onClick={doing(saveSet)}>Save mine</Button>
        </div>
      )}
      {recoverable.slice(0, 1).map(({ id, title, savedAt }) => (
        <div className="banner row" role="status" key={id}>
          <span className="grow clipped">
            The set “{title}” was left unsaved on {new Date(savedAt).toLocaleString()}.
          </span>
          <Button onClick={() => send('set.forget', { id })}>Delete it</Button>
          <Button onClick={doing(async () => (await mayLeaveSet()) && call('set.recover', { id, discard: true }))}>
            Bring it back
          </Button>
        </div>
      ))}
    </>
  );
}

function SetTools(): ReactElement {
  const set = useStudio((state) => state.set);
  const progress = useStudio(({ setCheck }) => setCheck.progress);
  const isEmpty = set.content.cues.length === 0;
  return (
    <div className="row set-tools">
      <Button look="quiet" icon={FilePlus} label="New set" onClick={doing(newSet)} />
      <Button look="quiet" icon={FolderOpen} label="Open a set" onClick={doing(openSet)} />
      <TextField
        className="grow"
        label="Set’s title"
        title={set.path ?? undefined}
        value={set.content.title ?? ''}
        placeholder={setName(set)}
        onChange={(title) => send('set.describe', { title })}
      />
      <Button
        look="quiet"
        icon={Undo2}
        label="Undo in the set"
        repeats
        disabled={!set.history.undo}
        onClick={() => send('set.undo')}
      />
      <Button
        look="quiet"
        icon={Redo2}
        label="Redo in the set"
        repeats
        disabled={!set.history.redo}
        onClick={() => send('set.redo')}
      />
      <Button icon={Plus} onClick={doing(addPieces)}>
        Add pieces
      </Button>
      <Button disabled={!set.unsaved} onClick={doing(saveSet)}>
        Save
      </Button>
      <Button disabled={isEmpty} onClick={doing(saveSetAs)}>
        Save as
      </Button>
      <Button
        disabled={isEmpty}
        title="Copy the set, its pieces and their sounds into one folder"
        onClick={doing(collectSet)}
      >
        Collect
      </Button>
      <Button
        disabled={isEmpty}
        title="Look for missing sounds, markers, ports and channels, and for cues that would clip or overload"
        onClick={() => send(progress === null ? 'set.check' : 'set.cancel')}
      >
        {progress === null ? 'Check' : `Cancel (${Math.floor(100 * progress)}%)`}
      </Button>
    </div>
  );
}

/** The cue that is being edited. */
export function CuePanel(): ReactElement {
  const { cues } = useStudio(({ set }) => set.content);
  const cue = Math.min(
    useSetView((view) => view.selected),
    cues.length,
  );
  function move(to: number): void {
    send('set.move', { cue, to });
    useSetView.setState({ selected: to });
  }
  function addSnapshot(): void {
    send('set.add', { cues: [{ snapshot: 'Snapshot' }], after: cue });
    useSetView.setState({ selected: cue + 1 });
  }
  const tools = cue > 0 && (
    <>
      <Button look="quiet" icon={Camera} label="Add a cue that recalls a snapshot" onClick={addSnapshot} />
      <Button
        look="quiet"
        icon={ArrowUp}
        label="Move the cue up"
        repeats
        disabled={cue === 1}
        onClick={() => move(cue - 1)}
      />
      <Button
        look="quiet"
        icon={ArrowDown}
        label="Move the cue down"
        repeats
        disabled={cue === cues.length}
        onClick={() => move(cue + 1)}
      />
      <Button look="quiet" icon={Trash2} label="Remove the cue" onClick={() => send('set.remove', { cue })} />
    </>
  );
  return (
    <Panel title={cue > 0 ? `Cue ${cue}` : 'Cue'} className="cue-panel" tools={tools}>
      {cue > 0 && <CueFields key={cue} cue={cues[cue - 1]} number={cue} />}
    </Panel>
  );
}

export function SetPanel(): ReactElement {
  const isRunning = useStudio(({ runningSet }) => runningSet !== null);
  return (
    <section className="set-panel" aria-label="Set">
      {!isRunning && <SetTools />}
      {!isRunning && <SetBanners />}
      <CueList />
    </section>
  );
}

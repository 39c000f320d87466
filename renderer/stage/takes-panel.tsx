import { FolderOpen, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { clockFace, counted } from '../../core/base/text/wording';
import { SET_EXTENSION } from '../../core/set/set';
import { Button } from '../controls/button';
import { Switch } from '../controls/choices';
import { Panel } from '../controls/panel';
import { mayLeavePiece } from '../document/saving';
import { chooseFiles } from '../files/choose-files';
import { fileName } from '../files/file-names';
import { call, send, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { goTo } from '../studio/place';
import { openSet } from './set/set-file';

const takeName = (path: string): string => fileName(path).replace(/\.spindrift(set)?$/, '');

async function openTake(path: string): Promise<void> {
  const isSet = path.endsWith(SET_EXTENSION);
  if (isSet) await openSet(path);
  else if (await mayLeavePiece()) await call('piece.open', { path, discard: true });
  else return;
  if (useStudio.getState().stage.killedTakes.includes(path)) send('stage.dismiss');
  if (!isSet) goTo('Timeline');
}

async function chooseFolder(): Promise<void> {
  const [folder] = await chooseFiles({ mode: 'folder', title: 'Choose the folder for takes' });
  if (folder !== undefined) await call('stage.choose', { folder });
}

export function KilledTakeBanner(): ReactElement | null {
  const [path] = useStudio(({ stage }) => stage.killedTakes);
  if (path === undefined) return null;
  return (
    <div className="banner row" role="status">
      <span className="grow clipped" title={path}>
        The take {takeName(path)} was interrupted. What had been played is kept, and it is listed on the Stage page.
      </span>
      <Button onClick={() => send('stage.dismiss')}>Dismiss</Button>
      <Button onClick={() => openTake(path).catch(reportFailure)}>Open the take</Button>
    </div>
  );
}

export function TakesPanel(): ReactElement {
  const { choice, performing, take, takes } = useStudio(({ stage }) => stage);
  const disabled = performing !== null;
  const tools = (
    <>
      <Switch
        label="Record"
        {...{ disabled }}
        value={choice.recording}
        onChange={(recording) => send('stage.choose', { recording })}
      />
      <Button
        look="quiet"
        icon={FolderOpen}
        label="Folder for takes"
        title={`Takes go to ${choice.folder ?? '"takes", beside the piece'}. Click to choose another folder.`}
        {...{ disabled }}
        onClick={() => chooseFolder().catch(reportFailure)}
      />
    </>
  );
  return (
    <Panel title="Takes" className="stage-takes" tools={tools}>
      <div className="stage-rows">
        {choice.folder !== null && (
          <div className="row">
            <span className="grow clipped dim" title={choice.folder}>
              Into {fileName(choice.folder)}
            </span>
            <Button
              look="quiet"
              icon={X}
              label="Keep takes beside the piece"
              {...{ disabled }}
              onClick={() => send('stage.choose', { folder: null })}
            />
          </div>
        )}
        {take !== null && (
          <p className="clipped stage-recording" title={take}>
            Recording {takeName(take)}
          </p>
        )}
        {takes.map(({ path, events, seconds, interrupted }) => (
          <div className="row stage-take" key={path} title={path}>
            <div className="grow">
              <p className="clipped">{takeName(path)}</p>
              <p className="dim">
                {interrupted
                  ? 'Interrupted'
                  : `${clockFace(seconds)} · ${counted(events)} ${events === 1 ? 'event' : 'events'}`}
              </p>
            </div>
            <Button
              {...{ disabled }}
              title="Open it on the timeline"
              onClick={() => openTake(path).catch(reportFailure)}
            >
              Open
            </Button>
          </div>
        ))}
        {take === null && takes.length === 0 && (
          <p className="empty">With Record on, each performance is kept, to edit or to render for any hall.</p>
        )}
      </div>
    </Panel>
  );
}

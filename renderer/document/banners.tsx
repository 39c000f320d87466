import type { ReactElement } from 'react';
import { originals } from '../../core/events/derived-sound';
import { corpusName } from '../../core/piece/piece-corpora';
import type { FileChange } from '../../core/protocol/subjects/document';
import { Button } from '../controls/button';
import { ask } from '../controls/dialog';
import { chooseFiles } from '../files/choose-files';
import { fileName, hasExtension, SOUND_EXTENSIONS } from '../files/file-names';
import { call, send, useLink, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { mayLeavePiece } from './saving';

async function relink(sound: string): Promise<void> {
  const corpus = corpusName(sound);
  const [path] = originals(corpus ?? sound);
  const title = `Find ${path.split(/[/\\]/).slice(-2).join('/')}`;
  const isFolder = corpus !== undefined && !hasExtension(path, ['json', ...SOUND_EXTENSIONS]);
  const extensions = hasExtension(path, ['json']) ? ['json'] : SOUND_EXTENSIONS;
  const [to] = await chooseFiles(isFolder ? { mode: 'folder', title } : { mode: 'open', title, extensions });
  if (to !== undefined) await call('sounds.relink', { sound, to });
}

async function recover(id: string): Promise<void> {
  if (await mayLeavePiece()) await call('recovery.open', { id, discard: true });
}

async function forget(id: string, title: string): Promise<void> {
  if (await ask('Delete the unsaved work?', `The changes to ${title} will be gone for good.`, ['Delete']))
    await call('recovery.delete', { id });
}

const FILE_CHANGES: Record<FileChange, string> = {
  changed: 'has been changed by another program. Whichever version you choose, the other is kept beside it.',
  removed: 'has been moved or removed. Save to put it back.',
  unreadable: 'has been changed by another program, and cannot be read. If you save, that version is kept beside it.',
};

/** What needs the user's attention until it is dealt with. */
export function Banners(): ReactElement {
  const lost = useLink((link) => link === 'lost');
  const [missing, ...moreMissing] = useStudio((state) => state.missingSounds);
  const path = useStudio((state) => state.document.path);
  const change = useStudio((state) => state.fileChange);
  const [left] = useStudio((state) => state.recoverable);
  return (
    <>
      {lost && (
        <p className="banner" role="alert">
          The studio does not answer; trying again. If it was restarted, open the new address that it printed. It keeps
          unsaved work.
        </p>
      )}
      {change && path !== null && (
        <div className="banner row" role="alert">
          <span className="grow" title={path}>
            {fileName(path)} {FILE_CHANGES[change]}
          </span>
          {change === 'changed' && <Button onClick={() => send('piece.reload')}>Use theirs</Button>}
          <Button onClick={() => send('piece.save')}>Save mine</Button>
        </div>
      )}
      {missing && (
        <div className="banner row" role="alert">
          <span className="grow clipped" title={missing.problem}>
            {moreMissing.length > 0 ? `${moreMissing.length + 1} sounds are missing.` : 'A sound is missing.'}{' '}
            {missing.problem}
          </span>
          <Button onClick={() => send('sounds.refresh')}>Look again</Button>
          <Button onClick={() => relink(missing.sound).catch(reportFailure)}>Relink…</Button>
        </div>
      )}
      {left && (
        <div className="banner row" role="status">
          <span className="grow clipped">
            There is unsaved work on {left.title}, from {new Date(left.savedAt).toLocaleString()}.
            {left.outdated && ' Its file has been saved since.'}
          </span>
          <Button onClick={() => forget(left.id, left.title).catch(reportFailure)}>Delete…</Button>
          <Button onClick={() => recover(left.id).catch(reportFailure)}>Bring it back</Button>
        </div>
      )}
    </>
  );
}

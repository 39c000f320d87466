import { ArrowUp, File, Folder } from 'lucide-react';
import { useEffect, useState, type MouseEvent, type ReactElement } from 'react';
import type { FileChoice } from '../../core/protocol/shell';
import type { FolderListing } from '../../core/protocol/subjects/files';
import { Button } from '../controls/button';
import { ask, Dialog, showDialog } from '../controls/dialog';
import { call } from '../studio/connection';
import { desktop } from '../studio/desktop';
import { reportFailure } from '../studio/notices';
import { fileName, hasExtension } from './file-names';
import './files.css';

const VERBS = { open: 'Open', 'open-many': 'Open', save: 'Save', folder: 'Choose' };
const MOST_LISTED = 2000;

let lastFolder: string | undefined;

function FileChooser({ choice, close }: { choice: FileChoice; close(paths?: string[]): void }): ReactElement {
  const { mode, title, extensions = [] } = choice;
  const [listing, setListing] = useState<FolderListing>();
  const [typed, setTyped] = useState(choice.name ?? '');
  const [picked, setPicked] = useState<string[]>([]);
  const offered = (listing?.entries ?? [])
    .filter(
      ({ name, isFolder }) =>
        isFolder || (mode !== 'folder' && (extensions.length === 0 || hasExtension(name, extensions))),
    )
    .slice(0, MOST_LISTED);

  async function enter(path?: string): Promise<void> {
    const entered = await call('files.list', { path });
    lastFolder = entered.path;
    setListing(entered);
    setPicked([]);
  }
  useEffect(
    () =>
      void enter(lastFolder)
        .catch(() => enter())
        .catch(reportFailure),
    [],
  );

  async function accept(name: string): Promise<void> {
    if (picked.length > 1) return close(picked);
    const named = /^([/\\~]|[a-z]:[/\\])/i.test(name) ? name : `${listing?.path ?? '.'}/${name}`;
    let { path, kind } = await call('files.inspect', { path: named });
    if (mode === 'folder' && kind !== 'file') return close([path]);
    if (kind === 'folder') return enter(path).then(() => setTyped(choice.name ?? ''));
    if (mode === 'save' && extensions.length > 0 && !hasExtension(path, extensions)) {
      ({ path, kind } = await call('files.inspect', { path: `${path}.${extensions[0]}` }));
    }
    if (mode === 'folder') throw new Error(`${path} is a file. Choose a folder.`);
    if (mode !== 'save' && kind === 'absent') throw new Error(`${path}: no such file.`);
    if (
      mode === 'save' &&
      kind === 'file' &&
      !(await ask('Replace the file?', `${path} is there already.`, ['Replace']))
    )
      return;
    close([path]);
  }

  function pick(path: string, { shiftKey, ctrlKey, metaKey }: MouseEvent): void {
    const paths = offered.filter(({ isFolder }) => !isFolder).map((entry) => entry.path);
    const [from, to] = [paths.indexOf(picked[0] ?? path), paths.indexOf(path)].sort((a, b) => a - b);
    const toggled = picked.includes(path) ? picked.filter((other) => other !== path) : [...picked, path];
    const next =
      mode !== 'open-many' ? [path] : shiftKey ? paths.slice(from, to + 1) : ctrlKey || metaKey ? toggled : [path];
    setPicked(next);
    setTyped(next.length > 1 ? `${next.length} files` : fileName(next[0] ?? ''));
  }

  const submit = (name: string): void => void accept(name).catch(reportFailure);
  return (
    <Dialog
      title={title}
      width={600}
      onClose={() => close()}
      cancel="Cancel"
      primary={{ label: VERBS[mode], disabled: typed === '' && mode !== 'folder', run: () => accept(typed) }}
    >
      <div className="row">
        <Button
          icon={ArrowUp}
          label="Up one folder"
          disabled={!listing?.parent}
          onClick={() => enter(listing?.parent ?? undefined).catch(reportFailure)}
        />
        <span className="clipped dim">{listing?.path}</span>
      </div>
      <div className="file-list">
        {offered.map(({ name, path, isFolder }) => (
          <Button
            key={path}
            look="quiet"
            icon={isFolder ? Folder : File}
            pressed={picked.includes(path)}
            onClick={(event) => (isFolder ? enter(path).catch(reportFailure) : pick(path, event))}
            onDoubleClick={() => isFolder || submit(path)}
          >
            {name}
          </Button>
        ))}
        {listing && offered.length === 0 && <p className="empty">Nothing of this kind is here.</p>}
        {offered.length === MOST_LISTED && <p className="empty">There are more. Type the name below.</p>}
      </div>
      <input
        className="field"
        data-focus
        aria-label="Name or path"
        placeholder={mode === 'folder' ? 'This folder, or type a name or a whole path' : 'A name, or a whole path'}
        spellCheck={false}
        value={typed}
        onChange={({ target }) => {
          setTyped(target.value);
          setPicked([]);
        }}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          submit(typed);
        }}
      />
    </Dialog>
  );
}

/** Paths on the studio's machine, or none if the user cancels. Saving over a file has been confirmed. */
export async function chooseFiles(choice: FileChoice): Promise<string[]> {
  if (desktop) return desktop.chooseFiles(choice);
  return (await showDialog<string[]>((close) => <FileChooser choice={choice} close={close} />)) ?? [];
}

import { ChevronDown, ChevronRight, X } from 'lucide-react';
import { useEffect, useMemo, type ReactElement } from 'react';
import { create } from 'zustand';
import { counted } from '../../core/base/text/wording';
import { Button } from '../controls/button';
import { send, sendLatest, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { makeSource } from './choosing';
import { listFolder, useFolderLists } from './folder-lists';
import { RowList } from './row-list';
import { SoundRow } from './sound-row';
import { folderGroup, ownGroups, rowsOf, type Row } from './sound-rows';

const useClosed = create<ReadonlySet<string>>(() => new Set());

function toggle(key: string): void {
  const closed = new Set(useClosed.getState());
  if (!closed.delete(key)) closed.add(key);
  useClosed.setState(closed, true);
}

function addedPath(row: Row): string | undefined {
  return row.kind === 'group' ? row.group.folder : row.kind === 'sound' && row.removable ? row.sound : undefined;
}

function forget(row: Row): void {
  const path = addedPath(row);
  if (path !== undefined) send('library.remove', { path });
}

function render(row: Row): ReactElement {
  if (row.kind === 'note') {
    return (
      <p className="library-note" title={row.text}>
        {row.text}
      </p>
    );
  }
  const Chevron = row.kind === 'group' && row.open ? ChevronDown : ChevronRight;
  return (
    <>
      {row.kind === 'sound' ? (
        <SoundRow sound={row.sound} name={row.name} />
      ) : (
        <div className="library-group row" title={row.group.folder}>
          <Chevron size={12} aria-hidden />
          <span className="heading clipped grow">{row.group.title}</span>
          <span>{counted(row.count)}</span>
        </div>
      )}
      {addedPath(row) !== undefined && (
        <Button
          icon={X}
          label="Remove from the browser"
          tabIndex={-1}
          onClick={(event) => {
            event.stopPropagation();
            forget(row);
          }}
          onDoubleClick={(event) => event.stopPropagation()}
        />
      )}
    </>
  );
}

export function SoundBrowser({ search }: { search: string }): ReactElement {
  const library = useStudio((state) => state.library);
  const inUse = useStudio((state) => state.sounds);
  const [lists, closed] = [useFolderLists(), useClosed()];
  const { folders } = library;
  useEffect(() => {
    for (const folder of folders) if (!useFolderLists.getState().has(folder)) void listFolder(folder);
  }, [folders]);
  const folderGroups = useMemo(() => folders.map((folder) => folderGroup(folder, lists)), [folders, lists]);
  const rows = useMemo(
    () => rowsOf([...ownGroups(inUse, library), ...folderGroups], search, closed),
    [inUse, library, folderGroups, search, closed],
  );
  if (rows.length === 0) return <p className="empty">No sound has this in its name or its folder’s.</p>;
  return (
    <RowList
      key={search}
      label="Sounds"
      rows={rows}
      rowHeight={36}
      firstChoice={search ? rows.find(({ kind }) => kind === 'sound') : undefined}
      render={render}
      onPick={(row, how) => {
        if (row.kind === 'sound') sendLatest('audition', 'audition.sound', { sound: row.sound });
        else if (row.kind === 'group' && how === 'click') toggle(row.key);
      }}
      onUse={(row, how) => {
        if (row.kind === 'sound') makeSource(row.sound).catch(reportFailure);
        else if (row.kind === 'group' && how === 'key') toggle(row.key);
      }}
      onDelete={forget}
    />
  );
}

/** What the user's folders hold. Each is searched when it is first shown, and again when it changes. */
import { create } from 'zustand';
import type { FolderSounds } from '../../core/protocol/subjects/library';
import { call, useStudio } from '../studio/connection';

/** Null while it is being searched. A folder that cannot be read has the reason in its place. */
export type FolderLists = ReadonlyMap<string, FolderSounds | string | null>;

export const useFolderLists = create<FolderLists>(() => new Map());

export async function listFolder(folder: string): Promise<void> {
  const keep = (list: FolderSounds | string | null): void =>
    useFolderLists.setState((lists) => new Map(lists).set(folder, list), true);
  if (!useFolderLists.getState().has(folder)) keep(null);
  keep(await call('library.list', { folder }).catch((error: Error) => error.message));
}

useStudio.subscribe(({ changedFiles, library }, old) => {
  if (changedFiles === old.changedFiles) return;
  const changed = Object.keys(changedFiles).filter((path) => changedFiles[path] !== old.changedFiles?.[path]);
  for (const folder of library.folders) {
    if (useFolderLists.getState().has(folder) && changed.some((path) => path.startsWith(folder)))
      void listFolder(folder);
  }
});

/** The sound browser's contents, as one flat list that can be searched and shown a few rows at a time. */
import { distinctNames } from '../../core/events/sound-name';
import { derivationOf } from '../../core/events/derived-sound';
import type { SoundId } from '../../core/events/sound-event';
import type { StudioState } from '../../core/protocol/protocol';
import { fileName } from '../files/file-names';
import type { FolderLists } from './folder-lists';

export interface Group {
  key: string;
  title: string;
  sounds: readonly SoundId[];
  names: ReadonlyMap<SoundId, string>;
  /** What is searched, for each sound: its path from the folder, in plain small letters. */
  texts: readonly string[];
  folder?: string;
  /** Why it has no sounds, or not all. */
  note?: string;
}

export type Row =
  | { key: string; kind: 'group'; group: Group; count: number; open: boolean }
  | { key: string; kind: 'note'; text: string }
  | { key: string; kind: 'sound'; sound: SoundId; name?: string; removable: boolean };

const ADDED = 'added';

/** So that "etude" finds "Étude", however its accent is stored. */
function plain(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

export function matcher(search: string): (text: string) => boolean {
  const words = plain(search).split(/\s+/);
  return (text) => words.every((word) => text.includes(word));
}

export function searchable(...texts: string[]): string {
  return plain(texts.join(' '));
}

function named(key: string, title: string, sounds: readonly SoundId[]): Group {
  const names = distinctNames(sounds);
  return {
    key,
    title,
    sounds,
    names,
    texts: sounds.map((sound) => searchable(names.get(sound) ?? '', fileName(sound))),
  };
}

export function ownGroups(inUse: StudioState['sounds'], { palette, files }: StudioState['library']): Group[] {
  const used = inUse.flatMap(({ sound }) => (derivationOf(sound) || palette.includes(sound) ? [] : sound));
  return [named('used', 'In use', used), named(ADDED, 'Added', files), named('palette', 'Palette', palette)].filter(
    ({ sounds }) => sounds.length > 0,
  );
}

export function folderGroup(folder: string, lists: FolderLists): Group {
  const list = lists.get(folder) ?? 'Looking…';
  const group = { key: `folder ${folder}`, title: fileName(folder) || folder, folder };
  if (typeof list === 'string') return { ...group, sounds: [], names: new Map(), texts: [], note: list };
  const { sounds, complete } = list;
  const texts = sounds.map((sound) => searchable(group.title, sound.slice(folder.length)));
  const note = !complete
    ? 'Too large to list in full. Add its parts.'
    : sounds.length === 0
      ? 'No sounds here.'
      : undefined;
  return { ...group, sounds, names: distinctNames(sounds), texts, note };
}

/** A search looks into closed groups too, and leaves out those with no match. */
export function rowsOf(groups: readonly Group[], search: string, closed: ReadonlySet<string>): Row[] {
  const searching = search.trim() !== '';
  const matches = matcher(search);
  return groups.flatMap((group): Row[] => {
    const { key, note, texts } = group;
    const sounds = searching ? group.sounds.filter((_, index) => matches(texts[index])) : group.sounds;
    if (searching && sounds.length === 0) return [];
    const open = searching || !closed.has(key);
    const heading: Row = { key, kind: 'group', group, count: sounds.length, open };
    if (!open) return [heading];
    return [
      heading,
      ...(note ? [{ key: `${key}\0`, kind: 'note', text: note } as const] : []),
      ...sounds.map((sound): Row => ({
        key: `${key}\0${sound}`,
        kind: 'sound',
        sound,
        name: group.names.get(sound),
        removable: key === ADDED,
      })),
    ];
  });
}

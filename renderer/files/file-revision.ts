import { originals } from '../../core/events/derived-sound';
import type { StudioState } from '../../core/protocol/protocol';
import { useStudio } from '../studio/connection';

/** Rises whenever a file that a sound or a corpus is made from changes on disk. */
export function fileRevision({ changedFiles }: StudioState, name: string): number {
  return Math.max(0, ...originals(name).map((path) => (Object.hasOwn(changedFiles, path) ? changedFiles[path] : 0)));
}

export function useFileRevision(name: string): number {
  return useStudio((state) => fileRevision(state, name));
}

import { InputError } from '../../../core/base/input-error';
import { contentOf } from '../../material/pieces/clip-sounds';
import { allClips } from '../work';
import type { Workbench } from '../workbench';

export function revisionsOn({ state: { sketch, variations, piece } }: Workbench): Map<string, number> {
  return new Map([sketch, ...variations, ...piece.clips].map(({ id, content }) => [id, content.revision]));
}

export function changedMeanwhile(): InputError {
  return new InputError('The events have changed in the meantime, so nothing was done. Try again.');
}

/** For work in turns. Gives a check that throws if the content of any of these clips has changed since. They may have moved. */
export function revisionCheck(bench: Workbench, ids: readonly string[]): () => void {
  const contents = (): unknown[] => {
    const revisions = revisionsOn(bench);
    // During a performance, a change of settings makes no new revision.
    const clips = new Map(allClips(bench.work).map((clip) => [clip.id, contentOf(clip)]));
    return ids.flatMap((id) => [revisions.get(id), clips.get(id)]);
  };
  const before = contents();
  return () => {
    if (contents().some((item, at) => item !== before[at])) throw changedMeanwhile();
  };
}

import { statSync } from 'node:fs';
import { mapOriginals } from '../../core/events/derived-sound';
import type { Clip } from '../../core/piece/piece';
import { corpusId, mapCorpora } from '../../core/piece/piece-corpora';
import type { Workbench } from './workbench';

/** Puts a corpus in the place of a missing one, in every clip that names that. */
export async function relinkCorpus(bench: Workbench, lost: string, chosen: string): Promise<void> {
  // A folder is harvested by the settings that the lost one had.
  const isFolder = statSync(chosen, { throwIfNoEntry: false })?.isDirectory();
  const found = isFolder ? mapOriginals(lost, () => chosen) : chosen;
  await bench.sounds.open(corpusId(found));
  const moved = <C extends Clip>(clip: C): C => mapCorpora(clip, (name) => (name === lost ? found : name));
  const { piece, sketch, variations } = bench.work;
  const clips = piece.clips.map(moved);
  const pieceChanged = clips.some((clip, index) => clip !== piece.clips[index]);
  bench.edit('relink', {
    sketch: moved(sketch),
    variations: variations.map(moved),
    piece: pieceChanged ? { ...piece, clips } : piece,
  });
  // The same path may have been chosen again, after the corpus was put back.
  bench.changed();
}

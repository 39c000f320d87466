import { derivationOf, mapOriginals } from '../../../core/events/derived-sound';
import { corpusName } from '../../../core/piece/piece-corpora';
import type { SoundFile } from '../../io/sound-files/sound-file';
import { relinkCorpus } from '../relink-corpus';
import { existsSync } from 'node:fs';
import { dirname, join, parse, relative } from 'node:path';
import type { SoundId } from '../../../core/events/sound-event';
import type { GeneratorClip } from '../../../core/piece/piece';
import { mapSounds } from '../../../core/piece/piece-sounds';
import { pieceOfClips } from '../work';
import type { Workbench } from '../workbench';

const nameOf = (path: string): string => parse(path).name.normalize().toLowerCase();

/** True too if the studio has never seen the sound, and so has nothing to tell them apart by. */
function mayBeSame(before: SoundFile | undefined, now: SoundFile): boolean {
  return !before || (['frames', 'channels', 'sampleRate'] as const).every((part) => before[part] === now[part]);
}

/**
 * The missing sounds that were moved along with the one that was found: each lies where it lay, as seen from that one.
 * A name alone proves nothing, since recorders give the same names day after day.
 */
async function movedAlong(bench: Workbench, lost: SoundId, found: SoundId): Promise<[SoundId, SoundId][]> {
  // Another name means another sound in its place, which says nothing of where the rest went.
  if (nameOf(lost) !== nameOf(found)) return [];
  const { sounds, soundsInUse } = bench;
  const taken = new Set([found, ...soundsInUse]);
  const moves: [SoundId, SoundId][] = [];
  for (const other of soundsInUse.filter((sound) => sound !== lost && sounds.problems.has(sound))) {
    if (derivationOf(other) || corpusName(other) !== undefined) continue;
    const place = join(dirname(found), relative(dirname(lost), other));
    if (taken.has(place) || !existsSync(place)) continue;
    await sounds.look(place);
    if (sounds.isOpen(place) && mayBeSame(sounds.lastOpened.get(other), sounds.shelf.file(place)))
      moves.push([other, place]);
  }
  return moves;
}

/** Returns how many sounds were relinked. */
export async function relink(bench: Workbench, lost: SoundId, found: SoundId): Promise<number> {
  const corpus = corpusName(lost);
  if (corpus !== undefined) return relinkCorpus(bench, corpus, found).then(() => 1);
  await bench.sounds.open(found);
  const moves = new Map([[lost, found], ...(await movedAlong(bench, lost, found))]);
  const moved = (sound: SoundId): SoundId => moves.get(sound) ?? sound;
  const { work } = bench;
  const piece = mapSounds(work.piece, moved);
  const sketches = mapSounds(pieceOfClips([work.sketch, ...work.variations]), moved);
  const [sketch, ...variations] = sketches.clips as GeneratorClip[];
  const pieceChanged = piece.clips.some((clip, index) => clip !== work.piece.clips[index]);
  const draft = bench.state.alloy;
  const [a, b] = [draft.a, draft.b].map((sound) => mapOriginals(sound, moved));
  const alloy = a === draft.a && b === draft.b ? work.alloy : { ...draft, a, b };
  bench.edit('relink', { sketch, variations, alloy, piece: pieceChanged ? piece : work.piece });
  // The same path may have been chosen again, after the file was put back.
  await bench.refreshSounds();
  return moves.size;
}

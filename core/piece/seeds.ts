import { InputError } from '../base/input-error';
import { createRandom, SEED_RANGE } from '../base/random/random';
import { describeRange, inRange } from '../base/text/wording';
import type { Piece } from './piece';

/** Another variation of the piece. A lone generator gets this very seed; several each get their own, derived from it. */
export function withSeed(piece: Piece, seed: number): Piece {
  if (!inRange(seed, SEED_RANGE)) throw new InputError(`the seed must be ${describeRange(SEED_RANGE)}, not ${seed}.`);
  const alone = piece.clips.filter((clip) => clip.kind === 'generator').length === 1;
  // Counting on from the seed itself would give the next seed the same variations, one clip along.
  const first = Math.floor(createRandom(seed, 'clips').uniform() * 2 ** 32);
  const clips = piece.clips.map((clip, index) =>
    clip.kind === 'generator' ? { ...clip, seed: alone ? seed : first + index } : clip,
  );
  return { ...piece, clips };
}

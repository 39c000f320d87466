import { InputError } from '../../../core/base/input-error';
import { labelAt } from '../../../core/base/parameters/addresses';
import { contentLength } from '../../../core/piece/clip-content';
import { keepingItsPart } from '../../../core/piece/edits/sound-trims';
import { findOwned, withValue, type Owner } from '../../../core/piece/mix/owners';
import { SETTINGS_PREFIX } from '../../../core/piece/mix/tables';
import type { Piece } from '../../../core/piece/piece';
import type { Workbench } from '../workbench';

export function nameOf(bench: Workbench, { owner, address }: { owner: Owner; address: string }): string {
  return labelAt(findOwned(bench.work.piece, owner)?.table ?? {}, address).toLowerCase();
}

function withSoundsRetrimmed(bench: Workbench, piece: Piece): Piece {
  const old = bench.work.piece;
  if (piece.clips === old.clips) return piece;
  const clips = piece.clips.map((clip, index) => {
    const before = old.clips[index];
    if (clip === before || clip.kind !== 'sound' || before.kind !== 'sound') return clip;
    // The sound is as long forwards, and that is open first.
    const once = { ...before, loop: false, reverse: false };
    const length = bench.playable(once) ? contentLength(once, bench.sounds.shelf, old.tracks[clip.track]) : 0;
    return keepingItsPart(before, clip, length);
  });
  return { ...piece, clips };
}

/** Changes stored values, as one edit. */
export function setMix(
  bench: Workbench,
  changes: readonly { owner: Owner; address: string; value?: unknown }[],
  gesture?: string,
): void {
  if (changes.some(({ address }) => address.startsWith(SETTINGS_PREFIX))) {
    throw new InputError('A generator’s settings are set with "clip.set".');
  }
  const piece = changes.reduce(
    (last, { owner, address, value }) => withValue(last, owner, address, value),
    bench.work.piece,
  );
  if (changes.length > 0)
    bench.edit(`change ${nameOf(bench, changes[0])}`, { piece: withSoundsRetrimmed(bench, piece) }, gesture);
}

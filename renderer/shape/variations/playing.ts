/** Firing, replaying and placing: what the page's buttons and its keys both do. */
import type { Seconds } from '../../../core/base/units';
import { sameRecipe } from '../../../core/piece/variations';
import { call, onSignal, useStudio } from '../../studio/connection';
import { notify } from '../../studio/notices';
import { onAnotherPiece } from '../../studio/piece-scope';
import { shapedClip, type ShapedClip } from '../../studio/shaped-clip';

let replayed: ShapedClip | undefined;
onAnotherPiece(() => (replayed = undefined));
/** The transport's state has no position while the piece plays. */
let playingAt: Seconds | undefined;
onSignal('clock', ({ piece }) => (playingAt = piece ?? undefined));

export async function fire(): Promise<void> {
  const clip = shapedClip();
  await call('variation.fire', { id: clip.id, heard: replayed !== undefined && sameRecipe(replayed, clip) });
  await call('audition.clip', { id: clip.id });
}

export async function replay(): Promise<void> {
  replayed = shapedClip();
  await call('audition.clip', { id: replayed.id });
}

export async function placeOnTimeline(id: string): Promise<void> {
  const { track, start } = await call('variation.place', { id, start: playingAt });
  const name = useStudio.getState().piece.tracks[track]?.name || `Track ${track + 1}`;
  notify('info', `Added to the timeline at ${Number(start.toFixed(2))} s, on ${name}.`);
}

/** Recalls and plays the variation this many places further down the list than the one that is being shaped. */
export async function stepThroughVariations(places: number): Promise<void> {
  const clip = shapedClip();
  const { variations } = useStudio.getState();
  const next = variations[variations.findIndex((variation) => sameRecipe(variation, clip)) + places];
  if (!next) return;
  await call('variation.recall', { id: next.id, into: clip.id });
  await replay();
}

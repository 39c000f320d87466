/** Where clips and their handles are in the track area, in pixels. Drawing and the pointer both go by this. */
import { heardFades } from '../../../core/piece/edits/extent';
import type { ClipView } from '../../../core/protocol/subjects/clips';
import { endOf, lengthOf } from '../drags';
import { trackTop, xOf, type Viewport } from '../viewport';

export const TITLE_HEIGHT = 15;
const NARROWEST = 3;
const GRIP = 6;

export type Part = 'body' | 'start' | 'end' | 'fadeIn' | 'fadeOut' | 'gain';

export interface ClipBox {
  clip: ClipView;
  left: number;
  right: number;
  top: number;
  bottom: number;
  fadeInEnd: number;
  fadeOutBegin: number;
}

export function boxOf(clip: ClipView, view: Viewport): ClipBox {
  const left = xOf(view, clip.start);
  const right = Math.max(xOf(view, endOf(clip)), left + NARROWEST);
  const top = trackTop(view, clip.track) - view.top + 1;
  const [fadeIn, fadeOut] = heardFades(clip, lengthOf(clip)).map((fade) => fade * view.scale);
  return {
    clip,
    left,
    right,
    top,
    bottom: top + view.row - 3,
    fadeInEnd: left + fadeIn,
    fadeOutBegin: right - fadeOut,
  };
}

/** In the order that they are drawn. Where clips overlap, the later lies on top, so that each shows its beginning. */
export function boxesInView(clips: readonly ClipView[], view: Viewport): ClipBox[] {
  return clips
    .map((clip) => boxOf(clip, view))
    .filter(({ left, right, top, bottom }) => right > 0 && left < view.width && bottom > 0 && top < view.height)
    .sort((a, b) => a.top - b.top || a.left - b.left || b.right - a.right);
}

/** A narrow clip has none, so that it can still be moved. */
export function handlesOf(box: ClipBox, view: Viewport): { part: Part; x: number; y: number }[] {
  const { left, right, top, bottom, fadeInEnd, fadeOutBegin } = box;
  if (right - left < 5 * GRIP) return [];
  const y = top + TITLE_HEIGHT + 3;
  return [
    { part: 'fadeIn', x: Math.min(fadeInEnd + 4, right - 11), y },
    { part: 'fadeOut', x: Math.max(fadeOutBegin - 5, left + 11), y },
    { part: 'gain', x: (Math.max(left, 0) + Math.min(right, view.width)) / 2, y: bottom - 4 },
  ];
}

function partAt(box: ClipBox, view: Viewport, x: number, y: number): Part {
  const handle = handlesOf(box, view).find(
    (at) => Math.abs(at.x - x) <= (at.part === 'gain' ? 10 : 5) && Math.abs(at.y - y) <= 5,
  );
  const grip = box.right - box.left < 2 * GRIP ? 0 : Math.min(GRIP, (box.right - box.left) / 4);
  return handle?.part ?? (x < box.left + grip ? 'start' : x > box.right - grip ? 'end' : 'body');
}

export interface Hit {
  clip: ClipView;
  part: Part;
}

/** The ends and handles of a selected clip can be reached even where another clip lies over them. */
export function hitAt(
  boxes: readonly ClipBox[],
  view: Viewport,
  selection: ReadonlySet<string>,
  [x, y]: readonly [number, number],
): Hit | undefined {
  const hits = boxes
    .filter(({ left, right, top, bottom }) => x >= left && x <= right && y >= top && y <= bottom)
    .map((box) => ({ clip: box.clip, part: partAt(box, view, x, y) }));
  return hits.findLast(({ clip, part }) => part !== 'body' && selection.has(clip.id)) ?? hits.at(-1);
}

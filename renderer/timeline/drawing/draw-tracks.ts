import type { Track } from '../../../core/piece/mix/mix';
import type { MissingSound } from '../../../core/protocol/subjects/document';
import { colour } from '../../controls/canvas';
import { multiplesOf, ticksFor } from '../ticks';
import { timeAt, trackAt, xOf, type Viewport } from '../viewport';
import { drawClip } from './draw-clip';
import type { ClipBox } from './geometry';
import type { Picture } from './pictures';

export interface Scene {
  view: Viewport;
  tracks: readonly Track[];
  boxes: readonly ClipBox[];
  pictures: ReadonlyMap<string, Picture>;
  selection: ReadonlySet<string>;
  hovered: string | undefined;
  missingSounds: readonly MissingSound[];
  loop: readonly number[] | null;
}

function drawGround(context: CanvasRenderingContext2D, { view, tracks, loop }: Scene): void {
  const { width, height, row, top } = view;
  const { labelled } = ticksFor(view.scale);
  context.fillStyle = colour('ground');
  for (let track = trackAt(view, 0); track < tracks.length && track * row - top < height; track++) {
    context.fillRect(0, track * row - top, width, row - 1);
  }
  context.fillStyle = `${colour('line')}90`;
  for (const time of multiplesOf(labelled, view.from, timeAt(view, width))) {
    context.fillRect(Math.round(xOf(view, time)), 0, 1, Math.min(height, tracks.length * row - top));
  }
  if (!loop) return;
  const [left, right] = loop.map((time) => Math.max(0, Math.min(xOf(view, time), width)));
  context.fillStyle = `${colour('accent')}0e`;
  context.fillRect(left, 0, right - left, height);
}

export function drawTracks(context: CanvasRenderingContext2D, scene: Scene): void {
  const { view, tracks, boxes, pictures, selection, hovered } = scene;
  const anySolo = tracks.some(({ solo }) => solo);
  const missing = new Set(scene.missingSounds.map(({ problem }) => problem));
  drawGround(context, scene);
  for (const [index, box] of boxes.entries()) {
    const { id, track, muted } = box.clip;
    const next = boxes.at(index + 1);
    drawClip(context, view, box, {
      picture: pictures.get(id),
      selected: selection.has(id),
      showsHandles: id === hovered || (selection.size === 1 && selection.has(id)),
      silent: muted || tracks.at(track)?.muted === true || (anySolo && !tracks.at(track)?.solo),
      soundIsMissing: missing.has(box.clip.content.problem ?? ''),
      titleEnd: next?.clip.track === track && next.left >= box.left ? next.left : Infinity,
    });
  }
}

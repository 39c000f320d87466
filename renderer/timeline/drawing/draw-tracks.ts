import { markerTimes, type Marker } from '../../../core/piece/markers';
import type { Track } from '../../../core/piece/mix/mix';
import type { MissingSound } from '../../../core/protocol/subjects/document';
import { colour } from '../../controls/canvas';
import { multiplesOf, ticksFor } from '../ticks';
import { timeAt, trackAt, trackTop, xOf, type Viewport } from '../viewport';
import { drawClip, drawFadeOutLine } from './draw-clip';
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
  markers: readonly Marker[] | undefined;
  loop: readonly number[] | null;
}

/** The upright lines of the ruler's labels and of the markers. */
export function drawTimes(
  context: CanvasRenderingContext2D,
  view: Viewport,
  height: number,
  markers: readonly Marker[] = [],
): void {
  context.fillStyle = `${colour('line')}90`;
  for (const time of multiplesOf(ticksFor(view.scale).labelled, view.from, timeAt(view, view.width))) {
    context.fillRect(Math.round(xOf(view, time)), 0, 1, height);
  }
  context.fillStyle = `${colour('dim')}50`;
  for (const time of markerTimes(markers)) context.fillRect(Math.round(xOf(view, time)), 0, 1, height);
}

function drawGround(context: CanvasRenderingContext2D, { view, tracks, loop, markers }: Scene): void {
  const { width, height, row, top } = view;
  context.fillStyle = colour('ground');
  for (let track = trackAt(view, 0); track < tracks.length && trackTop(view, track) - top < height; track++) {
    context.fillRect(0, trackTop(view, track) - top, width, row - 1);
  }
  drawTimes(context, view, Math.min(height, trackTop(view, tracks.length) - top), markers);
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
    const before = boxes[index - 1];
    if (before?.clip.track === track && before.right > box.left) drawFadeOutLine(context, view, before);
  }
}

/** The part of the piece that this window shows. */
import { create } from 'zustand';
import { LIMITS } from '../../core/base/limits';
import { clamp, type Seconds } from '../../core/base/units';
import { useStudio } from '../studio/connection';
import { spanOf } from './drags';
import { NO_ROWS, rowsOf, SPARE_ROWS, useFolded, type RowPlace, type Rows } from './rows';

export interface Viewport {
  /** The time at the left edge. */
  from: Seconds;
  /** Pixels to the second. */
  scale: number;
  /** The rest are in pixels: how far the tracks are scrolled, the size of the track area, and the height of a track. */
  top: number;
  width: number;
  height: number;
  row: number;
  rows: Rows;
}

const GREATEST_SCALE = 10_000;
const EMPTY_PIECE_SHOWN: Seconds = 60;
const ROW = { least: 44, most: 96 };

export const useViewport = create<Viewport>(() => ({
  from: 0,
  scale: 10,
  top: 0,
  width: 0,
  height: 0,
  row: 64,
  rows: NO_ROWS,
}));

export const xOf = ({ from, scale }: Viewport, time: Seconds): number => (time - from) * scale;
export const timeAt = ({ from, scale }: Viewport, x: number): Seconds => from + x / scale;

/** These two are from the top of all the rows, however far those are scrolled. */
export const rowTop = ({ row }: Pick<Viewport, 'row'>, { tracksAbove, pixelsAbove }: RowPlace): number =>
  Math.floor(tracksAbove * row) + pixelsAbove;

export function trackTop({ row, rows: { aboveTrack } }: Pick<Viewport, 'row' | 'rows'>, track: number): number {
  return track * row + aboveTrack[clamp(track, 0, aboveTrack.length - 1)];
}

/** A track's lanes count as part of it, and all below the last track as the next one. */
export function trackAt(view: Viewport, y: number): number {
  let [low, high] = [0, view.rows.aboveTrack.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (trackTop(view, middle) <= y + view.top) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function wholeHeight({ row, rows }: Pick<Viewport, 'row' | 'rows'>): number {
  return Math.floor(row * (rows.aboveTrack.length - 1 + SPARE_ROWS)) + rows.height;
}

export function changeViewport(changes: Partial<Viewport>): void {
  const old = useViewport.getState();
  const { from, scale: wanted, top, width, height } = { ...old, ...changes };
  const { piece } = useStudio.getState();
  const rows = rowsOf(piece, useFolded.getState());
  const scale = clamp(wanted, Math.max(width, 1) / LIMITS.seconds, GREATEST_SCALE);
  const row = clamp(Math.floor((height - rows.height) / (piece.tracks.length + SPARE_ROWS)), ROW.least, ROW.most);
  const next: Viewport = {
    ...{ scale, width, height, row, rows },
    from: clamp(from, 0, Math.max(0, LIMITS.seconds - width / scale)),
    top: clamp(Math.round(top), 0, Math.max(0, wholeHeight({ row, rows }) - Math.ceil(height))),
  };
  if (Object.entries(next).some(([name, value]) => old[name as keyof Viewport] !== value)) useViewport.setState(next);
}

/** In pixels. */
export function scrollBy(right: number, down: number): void {
  const { from, scale, top } = useViewport.getState();
  changeViewport({ from: from + right / scale, top: top + down });
}

/** The time that is `x` pixels from the left stays there. */
export function zoomBy(factor: number, x: number): void {
  const view = useViewport.getState();
  const scale = clamp(view.scale * factor, view.width / LIMITS.seconds, GREATEST_SCALE);
  changeViewport({ scale, from: timeAt(view, x) - x / scale });
}

export function showSpan(from: Seconds, to: Seconds): void {
  const margin = 0.02 * (to - from);
  changeViewport({ from: from - margin, scale: useViewport.getState().width / (to - from + 2 * margin) });
}

export function showPiece(): void {
  showSpan(0, spanOf(useStudio.getState().piece.clips)[1] || EMPTY_PIECE_SHOWN);
}

export function isInView(time: Seconds): boolean {
  const view = useViewport.getState();
  return time >= view.from && time <= timeAt(view, view.width);
}

/** Scrolls only if the time or the track is out of sight. */
export function reveal(time: Seconds, track?: number): void {
  const view = useViewport.getState();
  const { width, scale, row } = view;
  if (!isInView(time)) changeViewport({ from: time - (0.05 * width) / scale });
  if (track !== undefined) revealRow(trackTop(view, track), row);
}

export function revealRow(y: number, size: number): void {
  const { top, height } = useViewport.getState();
  changeViewport({ top: clamp(top, y + size - height, y) });
}

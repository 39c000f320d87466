/** The part of the piece that this window shows. */
import { create } from 'zustand';
import { LIMITS } from '../../core/base/limits';
import { clamp, type Seconds } from '../../core/base/units';
import { useStudio } from '../studio/connection';
import { spanOf } from './drags';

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
}

const GREATEST_SCALE = 10_000;
const EMPTY_PIECE_SHOWN: Seconds = 60;
const ROW = { least: 44, most: 96 };
/** Below the last track, so that there is always somewhere to drop a clip on a new one. */
const SPARE_ROWS = 0.7;

export const useViewport = create<Viewport>(() => ({ from: 0, scale: 10, top: 0, width: 0, height: 0, row: 64 }));

export const xOf = ({ from, scale }: Viewport, time: Seconds): number => (time - from) * scale;
export const timeAt = ({ from, scale }: Viewport, x: number): Seconds => from + x / scale;
export const trackAt = ({ top, row }: Viewport, y: number): number => Math.floor((y + top) / row);
export const tracksHeight = (row: number, trackCount: number): number => Math.floor(row * (trackCount + SPARE_ROWS));

export function changeViewport(changes: Partial<Viewport>): void {
  const old = useViewport.getState();
  const { from, scale: wanted, top, width, height } = { ...old, ...changes };
  const trackCount = useStudio.getState().piece.tracks.length;
  const scale = clamp(wanted, Math.max(width, 1) / LIMITS.seconds, GREATEST_SCALE);
  const row = clamp(Math.floor(height / (trackCount + SPARE_ROWS)), ROW.least, ROW.most);
  const next: Viewport = {
    ...{ scale, width, height, row },
    from: clamp(from, 0, Math.max(0, LIMITS.seconds - width / scale)),
    top: clamp(Math.round(top), 0, Math.max(0, tracksHeight(row, trackCount) - Math.ceil(height))),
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
  const { from, top, width, height, scale, row } = useViewport.getState();
  changeViewport({
    from: isInView(time) ? from : time - (0.05 * width) / scale,
    top: track === undefined ? top : clamp(top, (track + 1) * row - height, track * row),
  });
}

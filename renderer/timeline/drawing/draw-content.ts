import type { Seconds } from '../../../core/base/units';
import type { EventsPicture, Picture, SoundPicture } from './pictures';

/** The part of a clip's body that is in view, in pixels, and the content's time at its left. */
export interface Pane {
  left: number;
  right: number;
  top: number;
  height: number;
  from: Seconds;
  scale: number;
}

/** Past these, events are thinned: the cost of a drawing depends on the size of the window, not of the piece. */
const ONSETS_PER_PIXEL = 2;
const TAILS_PER_PIXEL = 0.25;

function firstFrom(times: readonly number[], time: Seconds): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

function drawEvents(context: CanvasRenderingContext2D, picture: EventsPicture, pane: Pane): void {
  const { time, duration, depth, longest } = picture;
  const { left, right, top, height, from, scale } = pane;
  const end = firstFrom(time, from + (right - left) / scale);
  const alpha = context.globalAlpha;

  /** Strides are powers of two from the first event, so the same events are kept as the view moves. */
  function each(since: Seconds, perPixel: number, mark: (x: number, y: number, index: number) => void): void {
    const begin = firstFrom(time, since);
    const stride = 2 ** Math.max(0, Math.ceil(Math.log2((end - begin) / (perPixel * (right - left) + 2))));
    for (let index = Math.ceil(begin / stride) * stride; index < end; index += stride) {
      mark(left + (time[index] - from) * scale, Math.round(top + 3 + depth[index] * (height - 7)), index);
    }
  }

  context.globalAlpha = alpha * (time.length < 40 ? 0.6 : 0.22);
  each(from - longest, TAILS_PER_PIXEL, (x, y, index) => {
    const [start, stop] = [Math.max(x, left), Math.min(x + duration[index] * scale, right)];
    if (stop - start > 2) context.fillRect(start, y, stop - start, 1);
  });
  context.globalAlpha = alpha * 0.9;
  const size = time.length < 40 ? 3 : 1.5;
  each(from, ONSETS_PER_PIXEL, (x, y) => context.fillRect(x, y + 0.5 - size / 2, Math.min(size, right - x), size));
  context.globalAlpha = alpha;
}

function drawWaveform(context: CanvasRenderingContext2D, { peaks, time, duration }: SoundPicture, pane: Pane): void {
  const { left, right, top, height, from, scale } = pane;
  for (let x = Math.ceil(left); x < right; x++) {
    const now = from + (x - left) / scale;
    const round = firstFrom(time, now + 1 / scale) - 1;
    const pointAt = (at: Seconds): number =>
      Math.floor((Math.max(0, at - time[round]) / duration[round]) * peaks.length);
    const [first, next] = [pointAt(now), Math.min(peaks.length, pointAt(now + 1 / scale))];
    if (!(first < peaks.length)) continue;
    let peak = peaks[first];
    for (let point = first; point < next; point++) peak = Math.max(peak, peaks[point]);
    const size = Math.max(1, ((height - 4) * peak) / 100);
    context.fillRect(x, top + (height - size) / 2, 1, size);
    // A notch marks the seam of a loop, where there is room for one.
    if (time[round] > 0 && time[round] >= now && duration[round] * scale > 8) context.fillRect(x - 1, top, 3, 4);
  }
}

/** In the context's fill colour. */
export function drawContent(context: CanvasRenderingContext2D, picture: Picture, pane: Pane): void {
  if ('peaks' in picture) drawWaveform(context, picture, pane);
  else drawEvents(context, picture, pane);
}

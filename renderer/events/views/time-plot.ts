/** Events against time and rate, over any stretch of the clip. */
import { create } from 'zustand';
import { clamp, type Seconds } from '../../../core/base/units';
import type { EventRows } from '../../../core/protocol/subjects/events';
import { colour, type Size } from '../../controls/canvas';
import { tint, type Context } from '../../space/draw/ink';
import type { Pixel } from '../../space/geometry/projection';
import { INSET } from '../../space/time/draw-time';
import { rateScale, timeMarks, type RateScale } from '../../space/time/scales';
import { scopedToPiece } from '../../studio/piece-scope';
import type { Heard } from '../trims';

const SHORTEST_SHARE = 1e-6;
/** With more events than this, the lines that show how long each lasts would hide them. */
const MOST_TAILS = 1500;

/** The stretch on show, in shares of the whole. */
export const useStretch = scopedToPiece(create(() => ({ from: 0, share: 1 })));

/** `about` is from 0 to 1 across the stretch, and stays where it is. `slide` is in stretches. */
export function moveStretch(factor: number, about = 0.5, slide = 0): void {
  useStretch.setState(({ from, share }) => {
    const next = clamp(share / factor, SHORTEST_SHARE, 1);
    return { share: next, from: clamp(from + about * (share - next) + slide * share, 0, 1 - next) };
  });
}

export const showWholeClip = (): void => moveStretch(0);

/** A little past where the last event dies, so that there is room to drag it later. */
export function plotLength({ time, duration }: EventRows): Seconds {
  return 1.06 * (time.reduce((end, onset, row) => Math.max(end, onset + duration[row]), 0) || 1);
}

export class TimePlot {
  readonly width: number;
  readonly height: number;
  private readonly rates: RateScale;

  constructor(
    size: Size,
    all: EventRows,
    readonly from: Seconds,
    readonly span: Seconds,
  ) {
    this.width = Math.max(1, size.width - INSET.left - INSET.right);
    this.height = Math.max(1, size.height - INSET.top - INSET.bottom);
    this.rates = rateScale(all.rate);
  }

  xOf(time: Seconds): number {
    return INSET.left + ((time - this.from) / this.span) * this.width;
  }

  timeAt(x: number): Seconds {
    return this.from + ((x - INSET.left) / this.width) * this.span;
  }

  yOf(rate: number): number {
    return INSET.top + (1 - this.rates.levelOf(rate)) * this.height;
  }

  pixelOf({ time, rate }: EventRows, row: number): Pixel {
    return { x: this.xOf(time[row]), y: this.yOf(rate[row]) };
  }

  nearest(rows: EventRows, at: Pixel, radius: number): number | undefined {
    let best: number | undefined;
    for (let row = 0, least = radius; row < rows.index.length; row++) {
      const { x, y } = this.pixelOf(rows, row);
      const miss = Math.hypot(x - at.x, y - at.y);
      if (miss < least) [best, least] = [row, miss];
    }
    return best;
  }

  within(rows: EventRows, from: Pixel, to: Pixel): number[] {
    return [...rows.index.keys()].filter((row) => {
      const { x, y } = this.pixelOf(rows, row);
      return (x - from.x) * (x - to.x) <= 0 && (y - from.y) * (y - to.y) <= 0;
    });
  }

  /** Keeps what is drawn from here on off the scale of rates. */
  confine(context: Context): void {
    context.beginPath();
    context.rect(INSET.left - 4, 0, this.width + INSET.right + 4, INSET.top + this.height + INSET.bottom);
    context.clip();
  }

  draw(context: Context, rows: EventRows, heard: Heard): void {
    const rule = (x: number, y: number, width: number, height: number, ink = 'line'): void => {
      context.fillStyle = colour(ink);
      context.fillRect(Math.round(x), Math.round(y), width, height);
      context.fillStyle = colour('dim');
    };
    context.textBaseline = 'middle';
    context.textAlign = 'right';
    for (const rate of this.rates.marks(this.height / 26)) {
      rule(INSET.left, this.yOf(rate), this.width, 1, rate === 1 ? 'edge' : 'line');
      context.fillText(`${Number(rate.toPrecision(rate < 10 ? 2 : 4))}×`, INSET.left - 5, this.yOf(rate));
    }
    context.textAlign = 'center';
    const step = timeMarks(this.span, this.width / 56)[1] ?? this.span;
    for (let mark = Math.ceil(this.from / step); mark * step < this.from + this.span; mark++) {
      const x = this.xOf(mark * step);
      rule(x, INSET.top, 1, this.height);
      context.fillText(`${Number((mark * step).toPrecision(9))} s`, x, INSET.top + this.height + 10);
    }

    this.confine(context);
    const count = rows.index.length;
    const dot = clamp(Math.sqrt((this.width * this.height) / count) / 3, 1.5, 4);
    context.fillStyle = colour('hue-2');
    for (let row = 0; row < count; row++) {
      const { x, y } = this.pixelOf(rows, row);
      if (count <= MOST_TAILS) {
        context.globalAlpha = clamp(40 / count, 0.1, 0.4);
        context.fillRect(x, y - 0.5, (rows.duration[row] / this.span) * this.width, 1);
      }
      context.globalAlpha = count > MOST_TAILS ? 0.6 : 0.95;
      context.fillRect(x - dot / 2, y - dot / 2, dot, dot);
    }
    context.globalAlpha = 1;
    this.drawTrims(context, heard);
  }

  private drawTrims(context: Context, [from, to]: Heard): void {
    const [left, right] = [INSET.left, INSET.left + this.width];
    const [first, last] = [from, to].map((time) => clamp(this.xOf(time), left, right));
    for (const [begin, end, edge] of [
      [left, first, first],
      [last, right, last],
    ]) {
      if (end <= begin) continue;
      context.fillStyle = tint('raised', 0.7);
      context.fillRect(begin, INSET.top, end - begin, this.height);
      context.fillStyle = colour('dim');
      context.fillRect(edge, INSET.top, 1, this.height);
      if (end - begin > 48) context.fillText('Trimmed', (begin + end) / 2, INSET.top + 10);
    }
  }
}

/** Indices that take in every event between two times, though the rows be thinned. */
export function indicesBetween({ time, index }: EventRows, from: Seconds, to: Seconds): [number, number] {
  const [first, after] = [time.findIndex((onset) => onset >= from), time.findIndex((onset) => onset > to)];
  const before = (first < 0 ? time.length : first) - 1;
  return [index[before] ?? 0, (index.at(after) ?? -1) + 1];
}

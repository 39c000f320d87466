import { clamp, type Seconds } from '../../../core/base/units';
import type { EventColumns } from '../../../core/protocol/subjects/clips';
import { colour, type Size } from '../../controls/canvas';
import { drawCrowd } from './crowd';
import type { RateBand } from './rate-band';
import { rateScale, timeMarks } from './scales';

/** Pixels round the plot, for the scales. */
export const INSET = { left: 40, right: 10, top: 8, bottom: 18 };

/** With more events than this, the lines that show how long each lasts would hide them. */
const MOST_TAILS = 1500;

export interface TimePicture {
  events: EventColumns;
  band: RateBand;
  length: Seconds;
}

export function drawTime(context: CanvasRenderingContext2D, size: Size, { events, band, length }: TimePicture): void {
  const width = size.width - INSET.left - INSET.right;
  const height = size.height - INSET.top - INSET.bottom;
  const { levelOf, marks } = rateScale(events.rate, band.low, band.high);
  const xOf = (time: Seconds): number => (time / length) * width;
  const yOf = (rate: number): number => (1 - levelOf(rate)) * height;
  context.translate(INSET.left, INSET.top);

  context.textAlign = 'right';
  context.textBaseline = 'middle';
  for (const rate of marks(height / 22)) {
    context.fillStyle = colour(rate === 1 ? 'edge' : 'line');
    context.fillRect(0, Math.round(yOf(rate)), width, 1);
    context.fillStyle = colour('dim');
    context.fillText(`${Number(rate.toPrecision(rate < 10 ? 2 : 4))}×`, -5, yOf(rate));
  }
  context.textAlign = 'center';
  for (const time of timeMarks(length, width / 48)) {
    context.fillStyle = colour('line');
    context.fillRect(Math.round(xOf(time)), 0, 1, height);
    context.fillStyle = colour('dim');
    if (xOf(time) < width - 4) context.fillText(`${time} s`, xOf(time), height + 10);
  }

  context.beginPath();
  band.time.forEach((time, index) => context.lineTo(xOf(time), yOf(band.high[index])));
  for (let index = band.time.length - 1; index >= 0; index--) {
    context.lineTo(xOf(band.time[index]), yOf(band.low[index]));
  }
  context.fillStyle = context.strokeStyle = colour('hue-5');
  context.globalAlpha = 0.13;
  context.fill();
  context.globalAlpha = 0.55;
  context.stroke();

  const { time, rate, duration } = events;
  const count = time.length;
  context.fillStyle = colour('text');
  if (count <= MOST_TAILS) {
    context.globalAlpha = clamp(20 / count, 0.04, 0.25);
    time.forEach((onset, index) => context.fillRect(xOf(onset), yOf(rate[index]) - 0.5, xOf(duration[index]), 1));
  }
  const dot = clamp(Math.sqrt((width * height) / count) / 4, 1, 3);
  if (count > MOST_TAILS) {
    context.globalAlpha = 1;
    const places = { x: (index: number) => xOf(time[index]), y: (index: number) => yOf(rate[index]) };
    return drawCrowd(context, { width, height }, { count, ...places, side: dot, opacity: 0.6 });
  }
  context.globalAlpha = 0.9;
  time.forEach((onset, index) => context.fillRect(xOf(onset) - dot / 2, yOf(rate[index]) - dot / 2, dot, dot));
}

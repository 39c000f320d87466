import { DESCRIPTORS, type DescriptorName } from '../../../core/base/signal/descriptors';
import { clamp, toDecibels, toGain } from '../../../core/base/units';
import { colour } from '../../controls/canvas';
import { describeValue } from '../wording';
import { isOnShow, placeAt, pointOf, type MapPlot } from './plot';

/** From a descriptor's lowest to its highest. */
export const RAMP = ['hue-2', 'hue-3', 'hue-4', 'hue-5'];
const SHADES = 16;
/** The least room, in pixels, from one mark to the next. */
const MARK_ROOM = { x: 72, y: 36 };

function shade(place: number): string {
  const along = place * (RAMP.length - 1);
  const index = Math.min(Math.floor(along), RAMP.length - 2);
  return `color-mix(in oklab, ${colour(RAMP[index])}, ${colour(RAMP[index + 1])} ${100 * (along - index)}%)`;
}

/** Round values near this one, the roundest first. */
function roundings(name: DescriptorName, value: number): number[] {
  const { unit, log } = DESCRIPTORS[name];
  if (unit === 'gain') return [12, 6, 3, 1, 0.1].map((step) => toGain(step * Math.round(toDecibels(value) / step)));
  if (!log) return [0.5, 0.1, 0.05, 0.01, 0.001].map((step) => step * Math.round(value / step));
  const decade = 10 ** Math.floor(Math.log10(value));
  const simple = [1, 2, 5, 10][[1.5, 3.2, 7.1, Infinity].findIndex((bound) => value / decade < bound)] * decade;
  return [10 ** Math.round(Math.log10(value)), simple, ...[1, 2, 3].map((digits) => Number(value.toPrecision(digits)))];
}

/** Each stretch of an axis gets the roundest value that lies in it, which suits ranks as well as values. */
function marks(plot: MapPlot, axis: 'x' | 'y'): [pixel: number, label: string][] {
  const { area, axes, scales } = plot;
  const [scale, name, room] = [scales[axis], axes[axis], MARK_ROOM[axis]];
  const [from, to] = axis === 'x' ? [area.left + 12, area.right - 20] : [area.top + 6, area.bottom - 6];
  const [lowest, highest] = [scale.valueAt(0), scale.valueAt(1)];
  if (lowest === highest) return [[plot[axis](0.5), describeValue(name, lowest)]];
  const found: [number, string][] = [];
  for (let roundness = 0; roundness < 5 && found.length < (to - from) / room / 2.5; roundness++) {
    for (let pixel = from; pixel <= to; pixel += 6) {
      const value = roundings(name, scale.valueAt(clamp(placeAt(plot[axis], pixel), 0, 1)))[roundness];
      const at = plot[axis](scale.placeOf(value));
      const fits = value >= lowest && value <= highest && at >= from && at <= to;
      if (fits && found.every(([other]) => Math.abs(other - at) >= room)) found.push([at, describeValue(name, value)]);
    }
  }
  return found;
}

export function clipToArea(context: CanvasRenderingContext2D, { area }: MapPlot): void {
  context.beginPath();
  context.rect(area.left, area.top, area.right - area.left, area.bottom - area.top);
  context.clip();
  context.beginPath();
}

function drawAxes(context: CanvasRenderingContext2D, plot: MapPlot): void {
  const { left, top, right, bottom } = plot.area;
  context.textBaseline = 'middle';
  for (const axis of ['x', 'y'] as const) {
    context.textAlign = axis === 'x' ? 'center' : 'right';
    for (const [pixel, label] of marks(plot, axis)) {
      const at = Math.round(pixel);
      context.fillStyle = colour('panel');
      if (axis === 'x') context.fillRect(at, top, 1, bottom - top);
      else context.fillRect(left, at, right - left, 1);
      context.fillStyle = colour('dim');
      context.fillText(label, axis === 'x' ? at : left - 8, axis === 'x' ? bottom + 12 : at);
    }
  }
  context.strokeStyle = colour('line');
  context.strokeRect(left - 0.5, top - 0.5, right - left + 1, bottom - top + 1);
}

export function drawMap(context: CanvasRenderingContext2D, plot: MapPlot): void {
  drawAxes(context, plot);
  clipToArea(context, plot);
  const shades = Array.from({ length: SHADES }, (): [number, number][] => []);
  plot.scales.colour.places.forEach((place, entry) => {
    const point = pointOf(plot, entry);
    if (isOnShow(plot, ...point)) shades[Math.round(place * (SHADES - 1))].push(point);
  });
  const count = shades.reduce((sum, { length }) => sum + length, 0);
  const radius = clamp(14 / count ** 0.25, 1.25, 6);
  context.globalAlpha = 0.85;
  shades.forEach((points, index) => {
    context.fillStyle = shade(index / (SHADES - 1));
    for (const [x, y] of points) {
      // At this size a square looks the same, and is drawn several times as fast.
      if (radius < 2) {
        context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
        continue;
      }
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    }
  });
}

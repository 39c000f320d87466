/** Where the sounds of a corpus stand on the map. */
import type { DescriptorName } from '../../../core/base/signal/descriptors';
import { clamp } from '../../../core/base/units';
import type { Corpus } from '../../../core/sounds/corpus/corpus';
import type { DescriptorScale, Spacing } from '../../../core/sounds/corpus/descriptor-scale';

export interface MapAxes {
  x: DescriptorName;
  y: DescriptorName;
  colour: DescriptorName;
  spacing: Spacing;
}

export const DEFAULT_AXES: MapAxes = { x: 'centroid', y: 'duration', colour: 'clarity', spacing: 'value' };

export type MapScales = Record<'x' | 'y' | 'colour', DescriptorScale>;

/** The square of places that is on show. */
export interface MapWindow {
  left: number;
  bottom: number;
  span: number;
}

export const WHOLE_MAP: MapWindow = { left: 0, bottom: 0, span: 1 };

export interface MapPlot {
  corpus: Corpus;
  axes: MapAxes;
  scales: MapScales;
  /** Inside the axes, in CSS pixels. */
  area: { left: number; top: number; right: number; bottom: number };
  /** From a place on a scale, 0 to 1, to CSS pixels. For a value, use `x(scales.x.placeOf(value))`. */
  x(place: number): number;
  y(place: number): number;
}

const MARGIN = { left: 58, top: 6, right: 6, bottom: 24 };
/** Between the outermost sounds and the axes. */
const INSET = 18;
const SMALLEST_SPAN = 1 / 500;

export function layOut(
  { width, height }: { width: number; height: number },
  { left, bottom, span }: MapWindow,
): Pick<MapPlot, 'area' | 'x' | 'y'> {
  const area = { left: MARGIN.left, top: MARGIN.top, right: width - MARGIN.right, bottom: height - MARGIN.bottom };
  const [across, up] = [area.right - area.left - 2 * INSET, area.bottom - area.top - 2 * INSET];
  return {
    area,
    x: (place) => area.left + INSET + ((place - left) / span) * across,
    y: (place) => area.bottom - INSET - ((place - bottom) / span) * up,
  };
}

/** The inverse of a plot's `x` or `y`. */
export function placeAt(toPixels: (place: number) => number, pixel: number): number {
  return (pixel - toPixels(0)) / (toPixels(1) - toPixels(0));
}

export function keptInside({ left, bottom, span }: MapWindow): MapWindow {
  return { left: clamp(left, 0, 1 - span), bottom: clamp(bottom, 0, 1 - span), span };
}

/** The places `x` and `y` stay where they are on the screen. */
export function zoomed({ left, bottom, span }: MapWindow, factor: number, x: number, y: number): MapWindow {
  const next = clamp(span / factor, SMALLEST_SPAN, 1);
  return keptInside({ left: x - ((x - left) * next) / span, bottom: y - ((y - bottom) * next) / span, span: next });
}

export function pointOf({ scales, x, y }: MapPlot, entry: number): [x: number, y: number] {
  return [x(scales.x.places[entry]), y(scales.y.places[entry])];
}

export function isOnShow({ area }: MapPlot, x: number, y: number): boolean {
  return x >= area.left && x <= area.right && y >= area.top && y <= area.bottom;
}

/** The entry on show that costs least, given how far right of a point it is and how far below. */
export function cheapest(
  plot: MapPlot,
  [fromX, fromY]: [number, number],
  cost: (right: number, down: number) => number,
  limit = Infinity,
): number | undefined {
  let best: number | undefined;
  for (let entry = 0; entry < plot.corpus.entries.length; entry++) {
    const [x, y] = pointOf(plot, entry);
    const price = cost(x - fromX, y - fromY);
    if (price < limit && isOnShow(plot, x, y)) [best, limit] = [entry, price];
  }
  return best;
}

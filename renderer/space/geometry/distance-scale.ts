/** How metres from the listener become lengths in the scene. Directions are always true. */
import type { Metres } from '../../../core/base/units';
import { toPosition, toVector, type Position, type Vector } from '../../../core/space/coordinates';
import { isPannedTo, type Layout } from '../../../core/space/layout';

export interface DistanceScale {
  radius(distance: Metres): number;
  distance(radius: number): Metres;
  /** The distances to mark on the floor, rising. */
  marks: Metres[];
  /** The floor's radius in the scene. */
  rim: number;
}

export function toScene(scale: DistanceScale, position: Position): Vector {
  return toVector(position, scale.radius(position.distance));
}

export function fromScene(scale: DistanceScale, point: Vector): Position {
  const { azimuth, elevation, distance } = toPosition(point);
  return { azimuth, elevation, distance: scale.distance(distance) };
}

/** The median, among the loudspeakers that are panned to and whose distance is known. */
export function domeRadius({ speakers }: Layout): Metres {
  const distances = speakers.filter((one) => isPannedTo(one) && one.distance >= 0.001).map(({ distance }) => distance);
  return distances.sort((a, b) => a - b)[distances.length >> 1] ?? 1;
}

/** A scale drawing, marked up to the first round distance that takes in all the loudspeakers. */
export function hallScale(layout: Layout): DistanceScale {
  const farthest = Math.max(domeRadius(layout), ...layout.speakers.map(({ distance }) => distance));
  const decade = 10 ** Math.floor(Math.log10(farthest / 5));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade * 5 >= farthest * 0.999) ?? 10);
  const marks = Array.from({ length: Math.ceil((0.999 * farthest) / step) }, (_, index) => (index + 1) * step);
  const edge = marks[marks.length - 1];
  // The margin keeps channel numbers clear of the names of the sides.
  const rim = farthest > 0.85 * edge ? 1.2 : 1;
  return { radius: (distance) => distance / edge, distance: (radius) => radius * edge, marks, rim };
}

/** The room in the scene between the dome and infinity. */
const BEYOND = 0.75;
/** Half of that room is used at this share of the way, by ratio, from the dome to the floor's edge. */
const BEND = 0.7;

/**
 * Roughly logarithmic, with the dome at 1, so that a whisper at 0.1 m and thunder at 5 km share a picture. It changes
 * only when `farthest` passes a power of ten, so the picture stands still under most edits.
 */
export function wideScale(dome: Metres, farthest: Metres): DistanceScale {
  const last = Math.ceil(Math.log10(Math.max(farthest, 3 * dome)) - 1e-9);
  const bend = BEND * Math.log(10 ** last / dome);
  const knee = Math.min(dome, 1) / 2;
  const inside = Math.log1p(dome / knee);
  return {
    radius(distance) {
      if (distance <= dome) return Math.log1p(distance / knee) / inside;
      const out = Math.log(distance / dome);
      return 1 + (BEYOND * out) / (out + bend);
    },
    distance(radius) {
      if (radius <= 1) return knee * Math.expm1(radius * inside);
      return dome * Math.exp((bend * (radius - 1)) / Math.max(0, BEYOND + 1 - radius));
    },
    rim: 1 + BEYOND / (1 + BEND),
    marks: [
      ...[1, 3].filter((mark) => mark < dome / 1.5),
      dome,
      ...(last === 1 && dome < 2 ? [3] : []),
      ...Array.from({ length: 7 }, (_, index) => 10 ** (last - 6 + index)).filter((mark) => mark > 2 * dome),
    ],
  };
}

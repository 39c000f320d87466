/** The six dimensions of a spray, and where its locus lies in them. */
import { LIMITS } from '../../../base/limits';
import {
  normalDirection,
  toPosition,
  wrapAzimuth,
  RADIANS_PER_DEGREE,
  type Position,
} from '../../../space/coordinates';
import type { DimensionRange, Span } from '../locus/dimension';
import { traceDimension } from '../locus/trace';
import type { Wiring } from '../locus/wiring';

export type Coordinates = keyof typeof SPACE;

const EITHER_WAY: DimensionRange = { min: -LIMITS.metres, max: LIMITS.metres };
const AWAY: DimensionRange = { min: 0, max: LIMITS.metres };
const ANGLE: DimensionRange = { min: -Infinity, max: Infinity, period: 360 };

export const DIMENSION_RANGES = {
  azimuth: ANGLE,
  elevation: ANGLE,
  distance: AWAY,
  radius: AWAY,
  height: EITHER_WAY,
  x: EITHER_WAY,
  y: EITHER_WAY,
  z: EITHER_WAY,
  spread: { min: 0, max: 1 },
  // An event near rate 0 would rumble on for many minutes, so scatter stops four octaves below the position.
  rate: { min: LIMITS.minRate, max: LIMITS.maxRate, leastFraction: 1 / 16, byRatio: true },
  delta: { min: 0, max: LIMITS.seconds },
} satisfies Record<string, DimensionRange>;

export type DimensionName = keyof typeof DIMENSION_RANGES;

export const SPACE = {
  spherical: ['azimuth', 'elevation', 'distance'],
  cylindrical: ['azimuth', 'radius', 'height'],
  cartesian: ['x', 'y', 'z'],
} as const;

/** The three dimensions of space, in the order that `positionOf` takes them, then spread, rate and delta time. */
export function dimensionsInUse(coordinates: Coordinates): DimensionName[] {
  return [...SPACE[coordinates], 'spread', 'rate', 'delta'];
}

/** The place that three values of space stand for, within the conventions' ranges. */
export function positionOf(coordinates: Coordinates, first: number, second: number, third: number): Position {
  if (coordinates === 'spherical') {
    const { azimuth, elevation } = normalDirection(first, second);
    return { azimuth, elevation, distance: third };
  }
  const position =
    coordinates === 'cartesian'
      ? toPosition([first, second, third])
      : {
          azimuth: wrapAzimuth(first),
          elevation: Math.atan2(third, second) / RADIANS_PER_DEGREE,
          distance: Math.sqrt(second * second + third * third),
        };
  position.distance = Math.min(position.distance, LIMITS.metres);
  return position;
}

export interface Locus {
  /** The middle of the locus in space. */
  centre: Position;
  /** One for each dimension in use, in order. Angles are not wrapped, so that `low` is never above `high`. */
  spans: (Span & { name: DimensionName })[];
}

/** The locus at `x`, which runs from 0 at the start of the group to 1 at its end. */
export function traceLocus(coordinates: Coordinates, wiring: Wiring): (x: number) => Locus {
  const traces = dimensionsInUse(coordinates).map((name) => ({ name, at: traceDimension(wiring, name) }));
  return (x) => {
    const spans = traces.map(({ name, at }) => ({ name, ...at(x) }));
    return { centre: positionOf(coordinates, spans[0].centre, spans[1].centre, spans[2].centre), spans };
  };
}

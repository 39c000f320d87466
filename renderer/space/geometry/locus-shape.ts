/** A spray's locus and its path, as lines in the scene. */
import { clamp, type Seconds } from '../../../core/base/units';
import type { DimensionSettings } from '../../../core/generators/kits/locus/dimension';
import { traceDimension } from '../../../core/generators/kits/locus/trace';
import type { Wiring } from '../../../core/generators/kits/locus/wiring';
import type { LaunchSettings } from '../../../core/generators/kits/spraying/launch-parameters';
import {
  DIMENSION_RANGES,
  positionOf,
  SPACE,
  traceLocus,
  type Coordinates,
} from '../../../core/generators/kits/spraying/locus';
import type { SoundGroup } from '../../../core/generators/kits/spraying/sound-group';
import type { Vector } from '../../../core/space/coordinates';
import { chord } from '../../../core/space/vectors';
import { toScene, type DistanceScale } from './distance-scale';

const PATH_STEPS = 1200;
const EDGE_STEPS = 90;
/** A step longer than this is a leap, and is not drawn as a way through the space between. */
const LEAP = 0.3;

/** The way that the locus's middle takes, in as many lines as it has leaps. Patched axes need their `leaders`. */
export function locusPath(
  coordinates: Coordinates,
  axes: DimensionSettings[],
  scale: DistanceScale,
  leaders: Wiring = {},
): Vector[][] {
  const space = SPACE[coordinates].map(
    (name, axis) => [name, { settings: axes[axis], range: DIMENSION_RANGES[name] }] as const,
  );
  const wiring = { ...leaders, ...Object.fromEntries(space) };
  const [a, b, c] = space.map(([name]) => traceDimension(wiring, name));
  const lines: Vector[][] = [];
  for (let step = 0; step <= PATH_STEPS; step++) {
    const x = step / PATH_STEPS;
    const point = toScene(scale, positionOf(coordinates, a(x).centre, b(x).centre, c(x).centre));
    const line = lines.at(-1);
    if (line && chord(line[line.length - 1], point) < LEAP) line.push(point);
    else lines.push([point]);
  }
  return lines;
}

export interface LocusShape {
  centre: Vector;
  /** The edges of its box, which are curved in all but Cartesian coordinates. */
  edges: Vector[][];
}

/** At `x`, from 0 to 1 through the group. */
export function locusShape({ settings, wiring }: SoundGroup, x: number, scale: DistanceScale): LocusShape {
  const { centre, spans } = traceLocus(settings.coordinates, wiring)(x);
  const pointAt = (shares: number[]): Vector => {
    const [a, b, c] = shares.map((share, axis) => {
      const { name, low, high, centre: middle } = spans[axis];
      const isAngle = name === 'azimuth' || name === 'elevation';
      return middle + (share - 0.5) * (isAngle ? Math.min(high - low, 360) : high - low);
    });
    return toScene(scale, positionOf(settings.coordinates, a, b, c));
  };
  // Where it has no width, its two sides are one.
  const sides = spans.slice(0, 3).map(({ low, high }) => (high > low ? [0, 1] : [0]));
  const edges = [0, 1, 2].flatMap((axis) => {
    if (sides[axis].length === 1) return [];
    const [first, second] = sides.toSpliced(axis, 1);
    return first
      .flatMap((a) => second.map((b) => [a, b]))
      .map((corner) =>
        Array.from({ length: EDGE_STEPS + 1 }, (_, step) => pointAt(corner.toSpliced(axis, 0, step / EDGE_STEPS))),
      );
  });
  return { centre: toScene(scale, centre), edges };
}

/** How far through the group a time is. Curves that run over a number of events are followed by their onsets. */
export function progressAt(settings: LaunchSettings, onsets: readonly Seconds[], time: Seconds): number {
  if (settings.lengthIn === 'seconds') return clamp(time / settings.seconds, 0, 1);
  return (
    Math.max(
      0,
      onsets.findLastIndex((onset) => onset <= time),
    ) / Math.max(1, onsets.length)
  );
}

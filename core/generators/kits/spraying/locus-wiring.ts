/** The dimensions of a spray. Those of the other coordinate systems are derived, so that any of them can be followed. */
import { clamp } from '../../../base/units';
import { toVector, type Position } from '../../../space/coordinates';
import type { Bounds } from '../locus/function-generator';
import type { DerivedDimension, Wiring } from '../locus/wiring';
import type { LaunchSettings } from './launch-parameters';
import { DIMENSION_RANGES, dimensionsInUse, positionOf, SPACE, type Coordinates } from './locus';

type SpaceName = (typeof SPACE)[Coordinates][number];

function measure(name: SpaceName, position: Position): number {
  if (name === 'azimuth' || name === 'elevation' || name === 'distance') return position[name];
  const [x, y, z] = toVector(position, position.distance);
  return name === 'radius' ? Math.hypot(x, y) : { x, y, z, height: z }[name];
}

/** The values of one side of a box at which another coordinate can be at its least or its most. */
function turningPoints(name: SpaceName, { low, high }: Bounds): number[] {
  if (DIMENSION_RANGES[name].period === undefined) return [low, clamp(0, low, high), high];
  const quarters = [0, 1, 2, 3].map((turn) => 90 * (Math.ceil(low / 90) + turn));
  return [low, high, ...quarters.filter((angle) => angle < high)];
}

function derived(coordinates: Coordinates, name: SpaceName): DerivedDimension {
  const inputs = SPACE[coordinates];
  const value = ([a, b, c]: readonly number[]): number => measure(name, positionOf(coordinates, a, b, c));
  function bounds(box: readonly Bounds[]): Bounds {
    // Straight behind the listener, azimuth leaps from one end of its range to the other.
    if (name === 'azimuth' && box[0].low < 0 && box[0].high >= 0 && box[1].low < 0) return { low: -180, high: 180 };
    const [as, bs, cs] = inputs.map((input, axis) => turningPoints(input, box[axis]));
    const values = as.flatMap((a) => bs.flatMap((b) => cs.map((c) => value([a, b, c]))));
    return { low: Math.min(...values), high: Math.max(...values) };
  }
  return { inputs, range: DIMENSION_RANGES[name], value, bounds };
}

export function locusWiring(settings: LaunchSettings): Wiring {
  const wiring: Record<string, Wiring[string]> = {};
  for (const name of dimensionsInUse(settings.coordinates)) {
    wiring[name] = { settings: settings[name], range: DIMENSION_RANGES[name] };
  }
  for (const name of Object.values(SPACE).flat()) wiring[name] ??= derived(settings.coordinates, name);
  return wiring;
}

import { clamp, type Metres } from '../../../base/units';
import type { Vector } from '../../../space/coordinates';
import type { Box, Zone } from '../scene';

export function nearestIn({ min, max }: Box, [x, y, z]: Vector): Vector {
  return [clamp(x, min[0], max[0]), clamp(y, min[1], max[1]), clamp(z, min[2], max[2])];
}

/** 0 inside it. */
export function distanceTo({ min, max }: Box, point: Vector): Metres {
  let squares = 0;
  for (let axis = 0; axis < 3; axis++) squares += (point[axis] - clamp(point[axis], min[axis], max[axis])) ** 2;
  return Math.sqrt(squares);
}

export function encloses(outer: Box, inner: Box): boolean {
  return distanceTo(outer, inner.min) === 0 && distanceTo(outer, inner.max) === 0;
}

/** The point that is these fractions of the way across, on each axis. */
export function pointIn({ min, max }: Box, [x, y, z]: Vector): Vector {
  return [min[0] + x * (max[0] - min[0]), min[1] + y * (max[1] - min[1]), min[2] + z * (max[2] - min[2])];
}

export function volumeOf({ min, max }: Box): number {
  return (max[0] - min[0]) * (max[1] - min[1]) * (max[2] - min[2]);
}

/** The smallest zone that holds the point. */
export function zoneAt(zones: readonly Zone[], point: Vector): Zone | undefined {
  let found: Zone | undefined;
  for (const zone of zones) {
    if (distanceTo(zone.box, point) === 0 && (!found || volumeOf(zone.box) < volumeOf(found.box))) found = zone;
  }
  return found;
}

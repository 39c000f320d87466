import type { Degrees } from '../../base/units';
import { RADIANS_PER_DEGREE, type Vector } from '../coordinates';

/** Turns a point about axis 0, 1 or 2: anticlockwise, seen from the axis's positive end. */
export function turnedAbout(axis: number, angle: Degrees, point: Vector): Vector {
  const [sin, cos] = [Math.sin(angle * RADIANS_PER_DEGREE), Math.cos(angle * RADIANS_PER_DEGREE)];
  const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
  const turned: [number, number, number] = [...point];
  turned[a] = point[a] * cos - point[b] * sin;
  turned[b] = point[a] * sin + point[b] * cos;
  return turned;
}

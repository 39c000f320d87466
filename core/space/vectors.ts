import type { Degrees } from '../base/units';
import { RADIANS_PER_DEGREE, type Vector } from './coordinates';

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function minus(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function scaled(a: Vector, factor: number): Vector {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

export function magnitude(a: Vector): number {
  return Math.sqrt(dot(a, a));
}

export function unit(a: Vector): Vector {
  return scaled(a, 1 / magnitude(a));
}

export function centroid(points: readonly Vector[]): Vector {
  const sum = points.reduce((a, b) => [a[0] + b[0], a[1] + b[1], a[2] + b[2]]);
  return scaled(sum, 1 / points.length);
}

/** The straight distance between two points. Between unit vectors it is close to the angle in radians. */
export function chord(a: Vector, b: Vector): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

export function angleBetween(a: Vector, b: Vector): Degrees {
  return Math.atan2(magnitude(cross(a, b)), dot(a, b)) / RADIANS_PER_DEGREE;
}

/** The rules that give a source its place and its motion, round a listener who stands at the origin. */
import { between } from '../../../base/random/draws';
import type { Random } from '../../../base/random/random';
import { clamp, type Metres, type Seconds } from '../../../base/units';
import type { Placement } from '../../../generators/soundscape/scene';
import { RADIANS_PER_DEGREE, type Vector } from '../../../space/coordinates';
import type { Behaviour } from './behaviours';
import type { Spot } from './memory';
import { evenly, short } from './short-numbers';

/** How far to either side of its nearest point a passing source may begin and end. */
const LONGEST_APPROACH: Metres = 55;
const FURTHEST_STRAYING: Metres = 9;

/** `seconds` is the length of one sequence. */
export function placement(
  behaviour: Behaviour,
  { azimuth, distance }: Spot,
  seconds: Seconds,
  random: Random,
): Placement {
  const { motion, height, speed, wait } = behaviour;
  const [east, north] = [Math.sin(azimuth * RADIANS_PER_DEGREE), Math.cos(azimuth * RADIANS_PER_DEGREE)];
  const [x, y, z] = [distance * east, distance * north, between(height, random)];
  const at = (...place: Vector): Vector => place.map((metres) => Math.round(10 * metres) / 10 + 0) as unknown as Vector;
  // Its ground is a square that keeps clear of the listener.
  const reach = Math.min(0.45 * distance, FURTHEST_STRAYING);
  const [min, max] = [at(x - reach, y - reach, height[0]), at(x + reach, y + reach, height[1])];
  switch (motion) {
    case 'atmosphere':
      return { kind: 'atmosphere' };
    case 'still':
      return { kind: 'fixed', position: at(x, y, z) };
    case 'wander':
    case 'fly': {
      const [xs, ys, zs] = [0, 1, 2].map((axis) => evenly([min[axis], max[axis]]));
      return { kind: 'roaming', x: xs, y: ys, z: motion === 'fly' ? zs : short(z), speed: evenly(speed) };
    }
    case 'pass': {
      const half =
        Math.min((between(speed, random) * seconds) / 2, LONGEST_APPROACH) * (random.uniform() < 0.5 ? -1 : 1);
      const path = [
        { time: 0, position: at(x - half * north, y + half * east, z) },
        { time: short(seconds), position: at(x + half * north, y - half * east, z) },
      ];
      return { kind: 'moving', path, end: 'restart' };
    }
    case 'vertical': {
      const time = short(clamp((height[1] - height[0]) / between(speed, random), 1, 3600));
      const path = [
        { time: 0, position: at(x, y, height[0]) },
        { time, position: at(x, y, height[1]) },
      ];
      return { kind: 'moving', path, end: 'bounce' };
    }
    case 'cloud':
      return { kind: 'cloud', box: { min, max }, density: short(clamp(2 / (wait[0] + wait[1]), 0.001, 20)) };
  }
}

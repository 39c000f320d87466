/** Where things are in the course of time. */
import { pointsUpTo } from '../../../base/parameters/lanes';
import { createRandom } from '../../../base/random/random';
import { clamp, type Seconds } from '../../../base/units';
import type { Vector } from '../../../space/coordinates';
import { chord } from '../../../space/vectors';
import { cycle } from '../../kits/patterns/stream';
import { SCENE_RANGES, SCENE_REACH, type PathEnd, type Source, type Waypoint } from '../scene';

/** In straight lines at steady speeds, from corner to corner. */
export interface Motion {
  at(time: Seconds): Vector;
  /** The first corner after this time. Infinity if it stands still from then on. */
  corner(time: Seconds): Seconds;
}

const SHORTEST_LEG: Seconds = 0.05;
/** Longer than sound takes to cross a scene. */
const REMEMBERED: Seconds = 60;

export function standing(position: Vector): Motion {
  return { at: () => position, corner: () => Infinity };
}

function along(path: readonly Waypoint[], time: Seconds): Vector {
  const count = pointsUpTo(path, time);
  if (count === 0 || count === path.length) return path[Math.max(0, count - 1)].position;
  const { time: left, position: a } = path[count - 1];
  const { time: due, position: b } = path[count];
  const part = (time - left) / (due - left);
  return [a[0] + (b[0] - a[0]) * part, a[1] + (b[1] - a[1]) * part, a[2] + (b[2] - a[2]) * part];
}

export function thereAndBack<Point extends Waypoint>(path: readonly Point[]): Point[] {
  const turn = path[path.length - 1].time;
  const back = path.slice(0, -1).map((point) => ({ ...point, time: 2 * turn - point.time }));
  return [...path, ...back.reverse()];
}

/** Its time counts from 0. */
export function following(waypoints: readonly Waypoint[], end: PathEnd): Motion {
  const path = end === 'bounce' ? thereAndBack(waypoints) : waypoints;
  const lap = path[path.length - 1].time;
  if (end === 'hold' || end === 'restart' || lap < SHORTEST_LEG) {
    return { at: (time) => along(path, time), corner: (time) => path[pointsUpTo(path, time)]?.time ?? Infinity };
  }
  const inLap = (time: Seconds): Seconds => (time < 0 ? time : time % lap);
  return {
    at: (time) => along(path, inLap(time)),
    corner: (time) => time - inLap(time) + path[pointsUpTo(path, inLap(time))].time,
  };
}

/** Its time counts from 0, and it may be asked about no more than a minute before the latest time that it was asked. */
export function roaming(source: Extract<Source, { kind: 'roaming' }>, seed: number): Motion {
  const [x, y, z, speeds] = (['x', 'y', 'z', 'speed'] as const).map((name) =>
    cycle(source[name], createRandom(seed, `${source.id}/${name}`)),
  );
  const held = (coordinate: number): number => clamp(coordinate, -SCENE_REACH, SCENE_REACH);
  const place = (): Vector => [held(x()), held(y()), held(z())];
  const path: Waypoint[] = [{ time: 0, position: place() }];

  function reaching(time: Seconds): Waypoint[] {
    for (let last = path[path.length - 1]; last.time <= time; last = path[path.length - 1]) {
      const position = place();
      const speed = clamp(speeds(), SCENE_RANGES.speed.min, SCENE_RANGES.speed.max);
      // To go nowhere is to rest for as long as a metre would take.
      const leg = (chord(last.position, position) || 1) / speed;
      path.push({ time: last.time + Math.max(SHORTEST_LEG, leg), position });
      while (path.length > 2 && path[1].time < time - 2 * REMEMBERED) path.shift();
    }
    return path;
  }

  return { at: (time) => along(reaching(time), time), corner: (time) => path[pointsUpTo(reaching(time), time)].time };
}

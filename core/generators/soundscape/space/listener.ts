import type { Degrees, Seconds } from '../../../base/units';
import { RADIANS_PER_DEGREE, wrapAzimuth, type Vector } from '../../../space/coordinates';
import type { SoundscapeSettings } from '../parameters';
import type { Walk, Waypoint } from '../scene';
import { following, thereAndBack, type Motion } from './motion';

export interface Pose {
  position: Vector;
  yaw: Degrees;
  pitch: Degrees;
  roll: Degrees;
}

export interface Listener {
  at(time: Seconds): Pose;
  corner: Motion['corner'];
}

/** How long before and after a corner a walker turns. */
const TURNING: Seconds = 1;

/** The yaw along a walk, as the x of a path. It runs on past ±180°, so that each turn goes the short way. */
function headings(path: Walk['path'], loops: boolean): Waypoint[] {
  const legs = path.slice(1).map(({ position: [x, y] }, index) => {
    const [east, north] = [x - path[index].position[0], y - path[index].position[1]];
    return east === 0 && north === 0 ? undefined : Math.atan2(east, north) / RADIANS_PER_DEGREE;
  });
  const first = path[0].yaw ?? legs.find((leg) => leg !== undefined) ?? 0;
  const keys: Waypoint[] = [{ time: path[0].time, position: [first, 0, 0] }];
  const face = (time: Seconds, yaw: Degrees | undefined): void => {
    const [last] = keys[keys.length - 1].position;
    keys.push({ time, position: [last + wrapAzimuth((yaw ?? last) - last), 0, 0] });
  };
  path.forEach(({ time, yaw }, index) => {
    if (index === 0) return;
    if (yaw !== undefined) return face(time, yaw);
    face(time - Math.min(TURNING, (time - path[index - 1].time) / 2), legs[index - 1]);
    const next = path[index + 1];
    if (next) face(time + Math.min(TURNING, (next.time - time) / 2), legs[index]);
    else face(time, loops ? first : undefined);
  });
  return keys;
}

const ROUTES = new WeakMap<Walk, [steps: Motion, turns: Motion]>();

function routeOf(walk: Walk): [steps: Motion, turns: Motion] {
  let route = ROUTES.get(walk);
  if (!route) {
    const path = walk.end === 'bounce' ? thereAndBack(walk.path) : walk.path;
    const end = walk.end === 'hold' ? 'hold' : 'loop';
    ROUTES.set(walk, (route = [following(path, end), following(headings(path, end === 'loop'), end)]));
  }
  return route;
}

export function listenerOf({ listener, scene: { walk } }: SoundscapeSettings): Listener {
  const { x, y, z, yaw, pitch, roll } = listener;
  if (!walk || !listener.walk) {
    const pose: Pose = { position: [x, y, z], yaw, pitch, roll };
    return { at: () => pose, corner: () => Infinity };
  }
  const [steps, turns] = routeOf(walk);
  return {
    at: (time) => ({ position: steps.at(time), yaw: wrapAzimuth(turns.at(time)[0] + yaw), pitch, roll }),
    corner: (time) => Math.min(steps.corner(time), turns.corner(time)),
  };
}

function turned(a: number, b: number, angle: Degrees): [number, number] {
  if (angle === 0) return [a, b];
  const cos = Math.cos(angle * RADIANS_PER_DEGREE);
  const sin = Math.sin(angle * RADIANS_PER_DEGREE);
  return [a * cos - b * sin, a * sin + b * cos];
}

/** A vector of the scene, in the frame of the listener's head. */
export function asFaced(vector: Vector, { yaw, pitch, roll }: Pose): Vector {
  const level = turned(vector[0], vector[1], yaw);
  const raised = turned(level[1], vector[2], -pitch);
  const leaning = turned(level[0], raised[1], roll);
  return [leaning[0], raised[0], leaning[1]];
}

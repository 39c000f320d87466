/** Whatever a hand or a morph does to a parameter is a piece of lane, in the performance's time. */
import { LIMITS } from '../base/limits';
import { laneBetween, laneValue, STEP_TIME, type Lane, type LanePoint } from '../base/parameters/lanes';
import type { Gain, Seconds } from '../base/units';
import type { Owner } from '../piece/mix/owners';
import type { Clip } from '../piece/piece';

export interface Target {
  owner: Owner;
  address: string;
}

/** Its first point is where the parameter had got to. From there on it replaces whatever the parameter followed. */
export interface Gesture extends Target {
  points: Lane;
}

/** The mixer reads a lane this far ahead, so a move begins that much later and leaves what has been heard as it was. */
export const LEAD: Seconds = STEP_TIME / 2;

/** A switch of every track, which has no lane of its own: it acts on the mutes of the others. */
export const SOLO = 'solo';

export function ownerKey(owner: Owner): string {
  if (owner.kind === 'master') return owner.kind;
  return `${owner.kind} ${owner.kind === 'track' ? owner.track : owner.kind === 'room' ? owner.room : owner.clip}`;
}

/** The same text for the same parameter. */
export function parameterKey({ owner, address }: Target): string {
  return `${address} ${ownerKey(owner)}`;
}

/** From `from` to `to`, with a point at both. */
export function stretchOf(lane: Lane, from: Seconds, to: Seconds): Lane {
  const points = laneBetween(lane, from, to);
  return to === Infinity ? points : [...points, { time: to, value: laneValue(lane, to) }];
}

/** The lanes one after another, without the points that say nothing new. */
export function joined(lanes: readonly Lane[]): Lane {
  return lanes.flat().filter(({ time, value }, index, all) => {
    const next = all[index + 1];
    return next?.time !== time || next.value !== value;
  });
}

/** The lane from `since` until the points take over. */
export function spliced(lane: Lane | undefined, points: Lane, since: Seconds): Lane {
  const [{ time }] = points;
  return lane ? joined([stretchOf(lane, Math.min(since, time), time), points]) : points;
}

/** As `spliced`, but in place, so that a long run of gestures takes no longer for each. */
export function extend(lane: LanePoint[], points: Lane): void {
  while (lane.length > 0 && lane[lane.length - 1].time > points[0].time) lane.pop();
  for (const point of points) {
    const last = lane.at(-1);
    if (last?.time !== point.time || last.value !== point.value) lane.push(point);
  }
}

/** The product keeps the curves of `lane`. `factor` is straight between its points. */
export function scaled(lane: Lane, factor: Lane): Lane {
  const stretches = factor.map(({ time }, index) => stretchOf(lane, time, factor[index + 1]?.time ?? Infinity));
  return joined(stretches).map((point) => {
    const gain = (point.value as Gain) * (laneValue(factor, point.time) as Gain);
    return { ...point, value: Math.min(gain, LIMITS.gain) };
  });
}

/** A gesture in a clip's content time. Each playing of the clip has got to its own place in the clip's lane. */
export function takingOver({ lanes, offset }: Clip, address: string, [first, ...rest]: Lane): Lane {
  const own = lanes?.[address];
  return [own && first.time > offset ? { ...first, value: laneValue(own, first.time) } : first, ...rest];
}

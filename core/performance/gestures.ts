/** Whatever a hand or a morph does to a parameter is a piece of lane, in the performance's time. */
import { laneBetween, laneValue, type Lane, type LanePoint } from '../base/parameters/lanes';
import type { Seconds } from '../base/units';
import type { Owner } from '../piece/mix/owners';

export interface Target {
  owner: Owner;
  address: string;
}

/** Its first point is where the parameter had got to. From there on it replaces whatever the parameter followed. */
export interface Gesture extends Target {
  points: Lane;
}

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

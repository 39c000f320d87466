/** A lane draws a parameter over time, in place of its stored value. It is level before its first point and after its last. */

import type { Seconds } from '../units';
import { defaultSettings, type ParameterTable, type SettingsOf } from './parameters';

export type LaneValue = number | boolean | string;

export interface LanePoint {
  time: Seconds;
  value: LaneValue;
  /** Bends the way to the next point: 0 is straight, a positive number starts slowly, and a negative one quickly. */
  curve?: number;
}

/** In time order. Numbers run from point to point, and a switch or a choice changes at each. */
export type Lane = readonly LanePoint[];

/** By address. */
export type Lanes = Readonly<Partial<Record<string, Lane>>>;

export const CURVE_RANGE = { min: -20, max: 20 } as const;

/** How long a step takes where it acts on what is sounding, so that it makes no click. */
export const STEP_TIME: Seconds = 0.01;

/** How long a change by hand takes, or a jump in time. */
export const HAND_GLIDE: Seconds = 0.03;

const CURVE_CHORDS = 32;
const MOST_CHORDS = 4000;

/** How many of the points are at or before `time`. */
export function pointsUpTo(points: readonly { time: Seconds }[], time: Seconds): number {
  let low = 0;
  for (let high = points.length; low < high;) {
    const middle = (low + high) >> 1;
    if (points[middle].time <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How much of a segment's change has been made, `part` of the way along it. */
export function bent(part: number, curve = 0): number {
  return Math.abs(curve) < 1e-6 ? part : Math.expm1(curve * part) / Math.expm1(curve);
}

export function laneValue(lane: Lane, time: Seconds): LaneValue {
  const passed = pointsUpTo(lane, time);
  const from = lane[Math.max(0, passed - 1)];
  const to = lane[passed];
  if (passed === 0 || !to || typeof from.value !== 'number') return from.value;
  const part = bent((time - from.time) / (to.time - from.time), from.curve);
  return from.value + ((to.value as number) - from.value) * part;
}

/** When it next begins to change, which is `time` itself if it is changing then. */
export function steadyUntil(lane: Lane, time: Seconds): Seconds {
  for (let next = Math.max(1, pointsUpTo(lane, time)); next < lane.length; next++) {
    const [from, to] = [lane[next - 1], lane[next]];
    if (from.value !== to.value) return typeof to.value === 'number' ? Math.max(time, from.time) : to.time;
  }
  return Infinity;
}

export interface Fineness {
  /** The most that the value changes, and the longest that passes, from one time to the next. */
  change?: number;
  time?: Seconds;
}

/** Times between `from` and `to`, in order, between which the lane can be taken for straight. */
export function laneCorners(lane: Lane, from: Seconds, to: Seconds, fineness: Fineness = {}): Seconds[] {
  const { change = Infinity, time: longest = Infinity } = fineness;
  const corners: Seconds[] = [];
  function add(time: Seconds): void {
    if (time > (corners.at(-1) ?? from) && time < to) corners.push(time);
  }
  for (let next = Math.max(1, pointsUpTo(lane, from)); next < lane.length; next++) {
    const [a, b] = [lane[next - 1], lane[next]];
    if (a.time - STEP_TIME >= to) break;
    if (a.value === b.value) continue;
    const span = b.time - a.time;
    if (typeof a.value !== 'number' || span < STEP_TIME) {
      const begun = b.time - STEP_TIME;
      while (corners.length > 0 && corners[corners.length - 1] > begun) corners.pop();
      add(begun);
    } else {
      const steepness = 1 + Math.abs(a.curve ?? 0);
      const wanted = Math.max((steepness * Math.abs((b.value as number) - a.value)) / change, span / longest);
      const chords = Math.min(MOST_CHORDS, Math.max(a.curve ? CURVE_CHORDS : 1, Math.ceil(wanted)));
      const first = Math.max(0, Math.floor(((from - a.time) / span) * chords));
      const last = Math.min(chords - 1, ((to - a.time) / span) * chords);
      for (let chord = first; chord <= last; chord++) add(a.time + (span * chord) / chords);
    }
    add(b.time);
  }
  return corners;
}

/** The same shape between two times, with a point at each end that lies within it. */
export function laneBetween(lane: Lane, from: Seconds, to: Seconds = Infinity): Lane {
  const [first, last] = [pointsUpTo(lane, from), pointsUpTo(lane, to)];
  const times = [from, ...lane.slice(first, last).map(({ time }) => time), ...(last < lane.length ? [to] : [])];
  return times.map((time, index) => {
    const [own, next] = [lane[first + index - 1], lane[first + index]];
    const value = index === 0 || first + index > last ? laneValue(lane, time) : own.value;
    if (!own?.curve || !next || index === times.length - 1 || next.time === own.time) return { time, value };
    // A part of an exponential is an exponential.
    return { time, value, curve: (own.curve * (times[index + 1] - time)) / (next.time - own.time) };
  });
}

export function shiftedLane(lane: Lane, by: Seconds): Lane {
  return lane.map((point) => ({ ...point, time: point.time + by }));
}

/** Whatever has lanes. */
export interface Laned {
  lanes?: Lanes;
}

/** The same owner with other lanes. One for which `change` gives nothing goes, and so does the field if none is left. */
export function mapLanes<Owner extends Laned>(
  owner: Owner,
  change: (lane: Lane, address: string) => Lane | undefined,
): Owner {
  if (!owner.lanes) return owner;
  const { lanes, ...bare } = owner;
  const kept = Object.entries(lanes).flatMap(([address, lane]) => {
    const changed = lane && change(lane, address);
    return changed?.length ? [[address, changed] as const] : [];
  });
  return (kept.length > 0 ? { ...bare, lanes: Object.fromEntries(kept) } : bare) as Owner;
}

/** Without points, the lane is taken away. */
export function withLane<Owner extends Laned>(owner: Owner, address: string, lane: Lane): Owner {
  return mapLanes({ ...owner, lanes: { ...owner.lanes, [address]: lane } }, (kept) => kept);
}

/** Gives a parameter's value at any time: from its lane, or else the stored one. */
export function follower<Value extends LaneValue>(
  { lanes }: Laned,
  address: string,
  stored: Value,
): (time: Seconds) => Value {
  const lane = lanes?.[address];
  return lane ? (time) => laneValue(lane, time) as Value : () => stored;
}

/** The lanes of these addresses, and of all that lies under them. */
export function lanesUnder({ lanes = {} }: Laned, names: readonly string[]): Lane[] {
  return Object.entries(lanes).flatMap(([address, lane]) =>
    lane && names.includes(address.split('/')[0]) ? [lane] : [],
  );
}

/** Gives all the values of a flat table at any time. `stored` may leave out defaults, and its lanes are under `prefix`. */
export function tableFollower<Table extends ParameterTable>(
  table: Table,
  stored: Partial<SettingsOf<Table>>,
  { lanes }: Laned,
  prefix = '',
): (time: Seconds) => SettingsOf<Table> {
  const still = defaultSettings(table, stored);
  const drawn = Object.keys(table).filter((name) => lanes?.[prefix + name]);
  if (drawn.length === 0) return () => still;
  const followers = drawn.map((name) => lanes?.[prefix + name] as Lane);
  return (time) => {
    const values: Record<string, unknown> = { ...still };
    for (let i = 0; i < drawn.length; i++) values[drawn[i]] = laneValue(followers[i], time);
    return values as SettingsOf<Table>;
  };
}

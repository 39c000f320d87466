/** Mirroring, rotating, squeezing, lifting, spreading and transposing: what a clip and a track both do to their events. */

import { LIMITS } from '../../base/limits';
import {
  follower,
  laneCorners,
  lanesUnder,
  steadyUntil,
  tableFollower,
  type Lane,
  type Laned,
} from '../../base/parameters/lanes';
import { clamp, type Seconds } from '../../base/units';
import { pointsOf, withPoints } from '../../events/reshape';
import type { SoundEvent } from '../../events/sound-event';
import { fitted } from '../../space/fit';
import type { Turn } from './mix';
import { TURN_PARAMETERS } from './parameters';

const TURN_NAMES = Object.keys(TURN_PARAMETERS) as (keyof Turn)[];

/** So that a path follows a turn the right way round. */
const FINENESS = { change: 30 };

/** Where these lanes turn a corner within an event that begins at `onset` of their time, counted from there. */
export function cornersWithin(lanes: readonly Lane[], onset: Seconds, duration: Seconds): Seconds[] {
  const corners = lanes.flatMap((lane) => laneCorners(lane, onset, onset + duration, FINENESS));
  const times = [...new Set(corners)].sort((a, b) => a - b).map((time) => time - onset);
  const moves = times.length > 0 || lanes.some((lane) => steadyUntil(lane, onset) < onset + duration);
  return moves ? [...times, duration] : [];
}

/** `onset` is the event's, in the time of the lanes. */
export type Turning = <Event extends SoundEvent>(event: Event, onset: Seconds, duration: Seconds) => Event;

/** There is none if it would move nothing. */
export function turningOf(owner: Partial<Turn> & Laned): Turning | undefined {
  const lanes = lanesUnder(owner, TURN_NAMES);
  const isIdle = TURN_NAMES.every(
    (name) => (owner[name] ?? TURN_PARAMETERS[name].default) === TURN_PARAMETERS[name].default,
  );
  if (isIdle && lanes.length === 0) return undefined;
  const turnAt = tableFollower(TURN_PARAMETERS, owner, owner);
  return (event, onset, duration) => {
    const points = pointsOf(event, cornersWithin(lanes, onset, duration)).map((point) => {
      const turn = turnAt(onset + point.time);
      return { ...fitted(point, turn), spread: Math.min(1, point.spread + turn.spread) };
    });
    return withPoints(event, points);
  };
}

/** The factor on the rate of an event that begins at a time of a clip's content. */
export type Transposition = (time: Seconds) => number;

type Transposed = { transpose?: number } & Laned;

const isTransposed = (owner: Transposed): boolean => Boolean(owner.transpose || owner.lanes?.transpose);

/** The clip's and its track's together, so that trims and fades hold for what is heard. */
export function transpositionOf(
  clip: Transposed & { start: Seconds; offset: Seconds },
  track: Transposed = {},
): Transposition | undefined {
  if (!isTransposed(clip) && !isTransposed(track)) return undefined;
  const [own, tracks] = [clip, track].map((owner) => follower(owner, 'transpose', owner.transpose ?? 0));
  return (time) => 2 ** ((own(time) + tracks(time + clip.start - clip.offset)) / 12);
}

/** A segment on a path is part of a longer sound that moves in its own time, so it goes on lasting as long. */
export function transposed(event: SoundEvent, factor: number): SoundEvent {
  const rate = clamp(event.rate * factor, LIMITS.minRate, LIMITS.maxRate);
  if (!event.path || event.length === undefined) return { ...event, rate };
  return { ...event, rate, length: Math.min((event.length * rate) / event.rate, LIMITS.seconds) };
}

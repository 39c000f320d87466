/** A part of an atom from its onset to its end: the events that play it, and their course as the scene changes. */
import type { Degrees, Gain, Seconds } from '../../../base/units';
import { pointAt } from '../../../events/path';
import type { PathPoint, SoundEvent } from '../../../events/sound-event';
import type { Steer } from '../../../events/steer';
import { wrapAzimuth, type Vector } from '../../../space/coordinates';
import type { Zone } from '../scene';
import { busOf, type Body, type Earshot } from '../space/earshot';
import { easeDelays, isSilent, soundAlike, STEEPEST_DELAY, trace, type Course } from '../space/tracing';
import type { Emitter } from './emitter';
import { SEAM, segmentOf, type Part } from './parts';

/** How long an event takes to reach the course that a control has given it. */
export const GLIDE: Seconds = 0.1;
/** How far ahead a moving event is steered once the controls have come to rest. */
const RENEWAL: Seconds = 2;
/** A delay that is out by less is left alone. */
const DELAY_SLACK: Seconds = 1e-4;

export interface Outlet {
  events: SoundEvent[];
  steers: Steer[];
}

/** As an event has them. */
function shifted(points: readonly PathPoint[], onset: Seconds, side: Degrees, { built }: Part): PathPoint[] {
  return points.map((point) => {
    const own = { ...point, time: point.time - onset, azimuth: wrapAzimuth(point.azimuth + side) };
    if (point.delay !== undefined) own.delay = Math.max(0, point.delay - built);
    return own;
  });
}

function courseOf(earshot: Earshot, emitter: Emitter, body: Body, reverb: Gain): Course {
  const lag = earshot.longestDelay(body);
  const moves = (time: Seconds): Seconds => {
    if (!('motion' in body)) return Infinity;
    const corner = body.motion.corner(time);
    // The last of a motion is heard for a while after it has stopped.
    return corner === Infinity && body.motion.corner(time - lag) < Infinity ? time + lag : corner;
  };
  return {
    at: (time) => earshot.point(body, time, emitter.level(time), reverb),
    corner: (time) => Math.min(moves(time), earshot.listener.corner(time), emitter.corner(time)),
  };
}

/** Of what the source sounds between two times, if the controls stay as they are. */
export function leastDelay(earshot: Earshot, emitter: Emitter, body: Body, from: Seconds, to: Seconds): Seconds {
  if (earshot.longestDelay(body) === 0) return 0;
  const course = courseOf(earshot, emitter, body, 0);
  const first = course.at(from);
  return Math.min(...trace(course, first, to + (first.delay ?? 0)).map(({ delay = 0 }) => delay));
}

/** Points in the scene's time, as something that `pointAt` can read. */
function readable(path: readonly PathPoint[]): SoundEvent {
  return { path } as SoundEvent;
}

export class Sounding {
  readonly end: Seconds;
  /** The changes that it has taken up. */
  revision = 0;
  /** How far its course is known to be right. */
  planned: Seconds = Infinity;
  /** None while it is out of hearing. */
  private voices: { event: SoundEvent; side: Degrees }[] = [];
  private points: readonly PathPoint[] = [];
  private glidesUntil: Seconds = 0;

  constructor(
    readonly emitter: Emitter,
    private readonly part: Part,
    private readonly spot: Vector | undefined,
    private readonly zone: Zone | undefined,
  ) {
    this.end = part.stroke.time + part.to + (part.continued ? 0 : part.skew);
  }

  get audible(): boolean {
    return this.voices.length > 0;
  }

  body({ settings }: Earshot): Body {
    return this.emitter.body(settings, this.part.stroke.began, this.spot);
  }

  /** It takes over from the part `before` wherever that has got to. With `always`, it is given even if it is silent. */
  begin(earshot: Earshot, before: Sounding | undefined, always: boolean, outlet: Outlet): void {
    const time = this.part.stroke.time + this.part.from;
    const course = this.course(earshot);
    if (before && (before.revision !== this.revision || before.glidesUntil > time)) {
      const first = pointAt(readable(before.points), time);
      this.points = this.glide(course, first, Math.max(before.glidesUntil, time + GLIDE), Infinity);
    } else this.points = trace(course, course.at(time), this.end);
    easeDelays(this.points as PathPoint[]);
    if (always || !this.points.every(isSilent)) this.voice(this.part, outlet);
  }

  /** While controls are moving there is no use in looking further than the glide. */
  steer(earshot: Earshot, time: Seconds, stirred: boolean, outlet: Outlet): void {
    const course = this.course(earshot);
    const old = readable(this.points);
    const points = this.glide(course, pointAt(old, time), time + GLIDE, stirred ? 0 : RENEWAL);
    const last = points[points.length - 1].time;
    const settled = last >= this.end || course.corner(last) === Infinity;
    this.planned = settled ? Infinity : last;
    easeDelays(points);

    const fresh = readable(points);
    const unchanged =
      points.every((point, index) => index === 0 || soundAlike(point, pointAt(old, point.time), DELAY_SLACK)) &&
      this.points.every(
        (point) =>
          point.time <= time || point.time > this.planned || soundAlike(point, pointAt(fresh, point.time), DELAY_SLACK),
      );
    if (unchanged) return;
    this.points = points;
    this.glidesUntil = points[1].time;
    for (const { event, side } of this.voices)
      outlet.steers.push({ event, path: shifted(points, event.time, side, this.part) });
    const from = time - this.part.stroke.time;
    if (!this.audible && time < this.end - 2 * SEAM && !points.every(isSilent))
      this.voice({ ...this.part, from }, outlet, time);
  }

  private course(earshot: Earshot): Course {
    const course = courseOf(earshot, this.emitter, this.body(earshot), this.zone?.acoustics.reverb ?? 0);
    const { built } = this.part;
    if (built === 0) return course;
    const at = (time: Seconds): PathPoint => {
      const point = course.at(time);
      point.delay = Math.max(built, point.delay ?? 0);
      return point;
    };
    return { at, corner: course.corner };
  }

  /** A straight line on to the course, no sooner than its delay allows, and then the course for a time `ahead`. */
  private glide(course: Course, first: PathPoint, arrival: Seconds, ahead: Seconds): PathPoint[] {
    let target = course.at(arrival);
    const needed = Math.abs((target.delay ?? 0) - (first.delay ?? 0)) / STEEPEST_DELAY;
    if (first.time + needed > arrival) target = course.at(first.time + 2 * needed);
    return [first, ...trace(course, target, Math.min(this.end, target.time + ahead))];
  }

  private voice(part: Part, outlet: Outlet, onset?: Seconds): void {
    const { stereo, fade } = this.emitter.source;
    const segment = segmentOf(part, fade);
    const { sound, offset, length, rate, gain, attack, release, contour } = segment;
    const time = onset ?? segment.time;
    const bus = this.zone && busOf(this.zone);
    this.voices = (stereo ? [-90, 90] : [0]).map((side, index) => {
      const path = shifted(this.points, time, side, part);
      const { azimuth, elevation, distance, spread } = path[0];
      // Written out, since adding fields to a spread object takes several times as long.
      const event: SoundEvent = {
        time,
        sound,
        offset,
        length,
        rate,
        gain,
        attack,
        release,
        azimuth,
        elevation,
        distance,
        spread,
        path,
        distanceLaw: 'none',
      };
      if (contour) event.contour = contour;
      const channel = part.stroke.channels[index];
      if (channel !== undefined) event.channel = channel;
      if (bus) event.bus = bus;
      outlet.events.push(event);
      return { event, side };
    });
  }
}

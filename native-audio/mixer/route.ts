import { pointsUpTo } from '../../core/base/parameters/lanes';
import type { Frames, Hertz, Seconds } from '../../core/base/units';
import { blend, startingPoint } from '../../core/events/path';
import type { PathPoint, SoundEvent } from '../../core/events/sound-event';

/** A path is looked up this often, counted from the onset, and all that follows from it runs straight in between. */
export const PAN_INTERVAL: Frames = 128;

/** A steered voice keeps this much of its past, which is more than its filters remember. */
const KEPT_PAST: Seconds = 1;

/** A point with every field. Those that the mixer works with all have this one shape, which keeps it quick. */
export type Knot = Required<PathPoint>;

export function createKnot(): Knot {
  return {
    time: NaN,
    azimuth: NaN,
    elevation: NaN,
    distance: NaN,
    spread: NaN,
    gain: NaN,
    cutoff: NaN,
    bass: NaN,
    delay: NaN,
    send: NaN,
  };
}

export function isSameBearing(a: Knot, b: Knot): boolean {
  return a.azimuth === b.azimuth && a.elevation === b.elevation && a.spread === b.spread;
}

/** Whether a voice has the same gains at both, its send among them. */
export function isSamePlace(a: Knot, b: Knot): boolean {
  return isSameBearing(a, b) && a.distance === b.distance && a.gain === b.gain && a.send === b.send;
}

/** The points of a voice's path, from its onset or, once it has been steered, from a little while ago. */
export class Route {
  points: PathPoint[];
  /** Changes with the points. */
  revision = 0;
  /** The latest time that has been played. */
  reached: Seconds = 0;

  constructor(
    private readonly event: SoundEvent,
    readonly sampleRate: Hertz,
  ) {
    this.points = [startingPoint(event), ...(event.path ?? [])];
  }

  steer(path: readonly PathPoint[]): void {
    const { points } = this;
    while (points.length > 1 && points[points.length - 1].time >= path[0].time) points.pop();
    if (points.length === 1 && points[0].time === 0) points[0] = startingPoint({ ...this.event, path });
    for (const point of path) points.push(point);
    const past = pointsUpTo(points, this.reached - KEPT_PAST) - 1;
    if (2 * past > points.length) this.points = points.slice(past);
    this.revision++;
  }
}

/** Looks up a route, quickly while it stays on one leg. */
export class RouteReader {
  private readonly from = createKnot();
  private readonly to = createKnot();
  private revision = -1;
  private still = false;

  constructor(private readonly route: Route) {}

  /** Sets `out` to the start of an interval. */
  read(interval: number, out: Knot): void {
    const { from, to, route } = this;
    const time = (interval * PAN_INTERVAL) / route.sampleRate;
    if (this.revision !== route.revision || time < from.time || time >= to.time) this.findLeg(time);
    blend(from, to, Math.max(0, time - from.time) / (to.time - from.time), out);
    out.time = time;
  }

  /** The frame until which no gain changes from the start of an interval on, as far as the last reading shows. */
  stillUntil(interval: number): Frames {
    const { sampleRate } = this.route;
    const holds = this.still && this.revision === this.route.revision;
    if (!holds || (interval * PAN_INTERVAL) / sampleRate < this.from.time) return 0;
    return PAN_INTERVAL * (Math.ceil((this.to.time * sampleRate) / PAN_INTERVAL) - 2);
  }

  private findLeg(time: Seconds): void {
    const { from, to } = this;
    const { points, revision } = this.route;
    const next = Math.max(1, pointsUpTo(points, time));
    fill(from, points[next - 1]);
    fill(to, points[next] ?? points[next - 1]);
    if (next === points.length) to.time = Infinity;
    this.revision = revision;
    this.still = isSamePlace(from, to);
  }
}

function fill(knot: Knot, point: PathPoint): void {
  knot.time = point.time;
  knot.azimuth = point.azimuth;
  knot.elevation = point.elevation;
  knot.distance = point.distance;
  knot.spread = point.spread;
  knot.gain = point.gain ?? 1;
  knot.cutoff = point.cutoff ?? Infinity;
  knot.bass = point.bass ?? 1;
  knot.delay = Math.max(0, point.delay ?? 0);
  knot.send = point.send ?? 0;
}

/** The knots at either end of one interval after another. */
export class Stride {
  before = createKnot();
  after = createKnot();
  readonly reader: RouteReader;
  private interval = -2;

  constructor(route: Route) {
    this.reader = new RouteReader(route);
  }

  /** Returns how many of the two knots are new. */
  enter(interval: number): 0 | 1 | 2 {
    if (interval === this.interval) return 0;
    const follows = interval === this.interval + 1;
    const spare = this.before;
    this.before = this.after;
    this.after = spare;
    if (!follows) this.reader.read(interval, this.before);
    this.reader.read(interval + 1, this.after);
    this.interval = interval;
    return follows ? 1 : 2;
  }
}

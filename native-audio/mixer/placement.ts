import { distanceGain, type PathPoint, type Place, type SoundEvent } from '../../core/events/sound-event';
import { wrapAzimuth } from '../../core/space/coordinates';
import type { Panner } from '../../core/space/spatialiser';
import type { Frames, Gain, Hertz, Metres } from '../../core/units';
import type { Address, Kernels } from '../kernels/kernels';
import type { Bus } from './bus';
import { sendsOf, type Sends } from './sends';

/** A moving voice is panned this often, counted from its onset, and its gains run in straight lines in between. */
const PAN_INTERVAL: Frames = 128;

/** The mix channels, and the way to them. */
export interface Destination {
  kernels: Kernels;
  panner: Panner;
  bus: Bus;
  sampleRate: Hertz;
  /** Room for one set of gains. */
  gains: Float32Array;
  /** How many of its voices have been told to leave. */
  departures: number;
}

/** How a voice gets into the mix. */
export type Placement = Sends | Moving;

export function gainAt(event: SoundEvent, distance: Metres): Gain {
  return event.distanceLaw === 'none' ? event.gain : event.gain * distanceGain(distance);
}

function writeGains(
  event: SoundEvent,
  { azimuth, elevation, spread }: Place,
  panner: Panner,
  gains: Float32Array,
): void {
  if ((event.sub ?? event.directOut) && panner.feed?.(azimuth, elevation, event, gains)) return;
  if (event.ambisonicOrder) panner.panWave(azimuth, elevation, event.ambisonicOrder, gains);
  else panner.pan(azimuth, elevation, spread, gains);
}

export class Moving {
  /** Where it was last panned to. */
  readonly place: Place;
  private readonly points: PathPoint[];
  /** The gains at either end of `interval`, and the point that begins the leg last looked at. */
  private before: Float32Array;
  private after: Float32Array;
  private interval = -2;
  private leg = 0;

  constructor(
    private readonly event: SoundEvent,
    path: readonly PathPoint[],
    private readonly destination: Destination,
  ) {
    const { azimuth, elevation, distance, spread } = event;
    this.place = { azimuth, elevation, distance, spread };
    this.points = [{ time: 0, azimuth, elevation, distance, spread }, ...path];
    this.before = new Float32Array(destination.panner.channels);
    this.after = new Float32Array(destination.panner.channels);
  }

  /** `samples` holds the voice's frames `from` to `from + count`. They go to the block's frame `at`. */
  add(samples: Address, from: Frames, count: Frames, at: Frames): void {
    const { kernels, bus } = this.destination;
    for (let done = 0; done < count;) {
      const into = (from + done) % PAN_INTERVAL;
      const run = Math.min(count - done, PAN_INTERVAL - into);
      this.enter((from + done - into) / PAN_INTERVAL);
      const { before, after } = this;
      for (let channel = 0; channel < before.length; channel++) {
        if (before[channel] === 0 && after[channel] === 0) continue;
        const slope = (after[channel] - before[channel]) / PAN_INTERVAL;
        kernels.mixRamp(samples + 4 * done, run, bus.address(channel) + 4 * (at + done), before[channel], slope, into);
      }
      done += run;
    }
  }

  steer(path: readonly PathPoint[]): void {
    const { points } = this;
    while (points.length > 1 && points[points.length - 1].time >= path[0].time) points.pop();
    for (const point of path) points.push(point);
    this.leg = Math.min(this.leg, points.length - path.length - 1);
  }

  private enter(interval: number): void {
    if (interval === this.interval) return;
    const spare = this.before;
    this.before = this.after;
    this.after = spare;
    if (interval !== this.interval + 1) this.pan(interval, this.before);
    this.pan(interval + 1, this.after);
    this.interval = interval;
  }

  private pan(interval: number, gains: Float32Array): void {
    const { points, place } = this;
    const time = (interval * PAN_INTERVAL) / this.destination.sampleRate;
    if (points[this.leg].time > time) this.leg = 0;
    while (this.leg + 1 < points.length && points[this.leg + 1].time <= time) this.leg++;
    const a = points[this.leg];
    const b = points[Math.min(this.leg + 1, points.length - 1)];
    const along = b === a ? 0 : (time - a.time) / (b.time - a.time);
    place.azimuth = wrapAzimuth(a.azimuth + along * wrapAzimuth(b.azimuth - a.azimuth));
    place.elevation = a.elevation + along * (b.elevation - a.elevation);
    place.distance = a.distance + along * (b.distance - a.distance);
    place.spread = a.spread + along * (b.spread - a.spread);
    writeGains(this.event, place, this.destination.panner, gains);
    const gain = gainAt(this.event, place.distance);
    for (let channel = 0; channel < gains.length; channel++) gains[channel] *= gain;
  }
}

export function place(event: SoundEvent, destination: Destination): Placement {
  if (event.path?.length) return new Moving(event, event.path, destination);
  writeGains(event, event, destination.panner, destination.gains);
  return sendsOf(destination.gains, gainAt(event, event.distance));
}

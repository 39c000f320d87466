import type { Frames, Gain, Hertz, Metres } from '../../core/base/units';
import { roomOf, type Room } from '../../core/events/room';
import { distanceGain, type SoundEvent } from '../../core/events/sound-event';
import type { MixedEvent } from '../../core/piece/mix/mix';
import type { Place } from '../../core/space/coordinates';
import type { Panner } from '../../core/space/spatialiser';
import type { Address, Kernels } from '../kernels/kernels';
import type { RoomInputs } from '../rooms/rooms';
import type { Bus } from '../signal/bus';
import { createKnot, isSameBearing, isSamePlace, PAN_INTERVAL, Route, Stride, type Knot } from './route';
import { sendsOf, type Sender, type Sends } from './sends';

/** The mix channels, and the way to them. */
export interface Destination {
  kernels: Kernels;
  panner: Panner;
  bus: Bus;
  sampleRate: Hertz;
  /** Room for one set of gains. */
  gains: Float32Array;
  rooms: RoomInputs;
  /** In the heap: the setting of the `shade` kernel, and room for one pan interval. */
  shading: Float64Array;
  spare: Address;
  /** How many of its voices have been told to leave. */
  departures: number;
  /** How often the mixer has jumped. After a jump, nothing may depend on which blocks were played before. */
  skips: number;
}

/** How a voice gets into the mix. */
export type Placement = Sends | Moving;

export function gainAt(event: SoundEvent, distance: Metres): Gain {
  return event.distanceLaw === 'none' ? event.gain : event.gain * distanceGain(distance);
}

/** What goes to its track's room. A strip takes that on the channel after the mix channels. */
function wetAt(event: MixedEvent, distance: Metres): Gain {
  return event.wet === 'source' ? event.gain : gainAt(event, distance);
}

function writeGains(event: SoundEvent, where: Place, panner: Panner, gains: Float32Array): void {
  if ((event.sub ?? event.directOut) && panner.feed?.(where.azimuth, where.elevation, event, gains)) return;
  if (event.ambisonicOrder) panner.panWave(where.azimuth, where.elevation, event.ambisonicOrder, gains);
  else panner.pan(where, gains);
}

/** A voice with a path, or a room, or both. */
export class Moving {
  readonly route: Route;
  private readonly stride: Stride;
  private readonly room: Room | undefined;
  /** The gains at either end of the interval. */
  private before: Float32Array;
  private after: Float32Array;
  /** The panner's gains, and the place that they are for. */
  private readonly panned: Float32Array;
  private readonly pannedFor = createKnot();

  constructor(
    private readonly event: MixedEvent,
    private readonly destination: Destination,
  ) {
    const { channels } = destination.panner;
    this.route = new Route(event, destination.sampleRate);
    this.stride = new Stride(this.route);
    this.stride.reader.read(0, this.stride.after);
    this.room = roomOf(event.bus);
    this.before = new Float32Array(channels + (event.wet ? 1 : 0));
    this.after = new Float32Array(this.before.length);
    this.panned = new Float32Array(channels);
  }

  /** Where it was last panned to. */
  get place(): Knot {
    return this.stride.after;
  }

  /** `samples` holds the voice's frames `from` to `from + count`. They go to the block's frame `at`. */
  add(sender: Sender, samples: Address, from: Frames, count: Frames, at: Frames): void {
    const { kernels, rooms } = this.destination;
    const { stride, room, event } = this;
    let roomInput = 0;
    for (let done = 0; done < count;) {
      const into = (from + done) % PAN_INTERVAL;
      const interval = (from + done - into) / PAN_INTERVAL;
      const steady = this.enter(interval) ? stride.reader.stillUntil(interval) - (from + done) : 0;
      const run = Math.min(count - done, Math.max(PAN_INTERVAL - into, steady)) | 0;
      const source = samples + 4 * done;
      sender.gliding(source, run, this.before, this.after, PAN_INTERVAL, into, at + done);
      if (room && stride.before.send + stride.after.send > 0) {
        roomInput ||= rooms.input(event.bus as string, room);
        const slope = (event.gain * (stride.after.send - stride.before.send)) / PAN_INTERVAL;
        kernels.mixRamp(source, run, roomInput + 4 * (at + done), event.gain * stride.before.send, slope, into);
      }
      done += run;
    }
    this.route.reached = stride.before.time;
  }

  /** True if it is a new interval, in which no gain changes. */
  private enter(interval: number): boolean {
    const { stride } = this;
    const fresh = stride.enter(interval);
    if (fresh === 0) return false;
    const spare = this.before;
    this.before = this.after;
    this.after = spare;
    if (fresh === 2) this.pan(stride.before, this.before);
    this.pan(stride.after, this.after);
    return isSamePlace(stride.before, stride.after);
  }

  private pan(knot: Knot, gains: Float32Array): void {
    const { panned, pannedFor } = this;
    const gain = gainAt(this.event, knot.distance) * knot.gain;
    const { panner } = this.destination;
    const isStale = !isSameBearing(knot, pannedFor) || (panner.usesDistance && knot.distance !== pannedFor.distance);
    if (gain !== 0 && isStale) {
      writeGains(this.event, knot, panner, panned);
      pannedFor.azimuth = knot.azimuth;
      pannedFor.elevation = knot.elevation;
      pannedFor.distance = knot.distance;
      pannedFor.spread = knot.spread;
    }
    for (let channel = 0; channel < panned.length; channel++) gains[channel] = panned[channel] * gain;
    if (this.event.wet) gains[panned.length] = wetAt(this.event, knot.distance) * knot.gain;
  }
}

export function place(event: MixedEvent, destination: Destination): Placement {
  if (event.path?.length || (event.bus && roomOf(event.bus))) return new Moving(event, destination);
  writeGains(event, event, destination.panner, destination.gains);
  const sends = sendsOf(destination.gains, gainAt(event, event.distance));
  if (event.wet) {
    sends.channels.push(destination.gains.length);
    sends.gains.push(wetAt(event, event.distance));
  }
  return sends;
}

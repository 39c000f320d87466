import type { Frames, Gain, Seconds } from '../../core/base/units';
import type { PathPoint, SoundEvent } from '../../core/events/sound-event';
import type { Address, Kernels } from '../kernels/kernels';
import { bandFor, MAX_STEP } from '../samples/bands';
import { Playhead } from '../samples/playhead';
import type { SampleStore } from '../samples/sample-store';
import { applyRamps, CUT_RELEASE, fadeOut, type Ramp } from './envelope';
import type { Destination } from './placement';
import { createKnot, PAN_INTERVAL, RouteReader, Stride, type Route } from './route';

/** The table that it keeps to hand serves up to this rise in pitch, which is an approach at 30 m/s. */
const HEADROOM = 1.09;
/** A delay that would shift the pitch by more than this factor, either way, has jumped, and is crossfaded. */
const WIDEST_SHIFT = 4;

export function isLagging({ delay }: PathPoint): boolean {
  return delay !== undefined;
}

/** Reads a sound behind its time by a path's `delay`. Each interval is read at one speed, from a place of its own. */
export class LaggingPlayhead {
  private readonly stride: Stride;
  private readonly scout: RouteReader;
  private readonly ahead = createKnot();
  /** Frames of the sound: the first, and how many an output frame passes over with no shift. */
  private readonly origin: number;
  private readonly step: number;
  private readonly band: number;
  private readonly usual: Playhead;
  /** By their bands. */
  private readonly faster = new Map<number, Playhead>();
  /** The voice ends before a lagging sound does. */
  private readonly closing: Ramp[];

  constructor(
    private readonly store: SampleStore,
    private readonly event: SoundEvent,
    private readonly route: Route,
    private readonly plain: Playhead,
    private readonly destination: Destination,
    frames: Frames,
  ) {
    const { sampleRate } = destination;
    const soundRate = store.shape(event.sound).sampleRate;
    this.stride = new Stride(route);
    this.scout = new RouteReader(route);
    this.origin = event.offset * soundRate;
    this.step = (event.rate * soundRate) / sampleRate;
    this.band = this.bandAt(HEADROOM);
    this.usual = new Playhead(store, event, sampleRate, this.band);
    const fadesAnyway = event.release > 0 || event.contour?.at(-1)?.gain === 0;
    this.closing = fadesAnyway ? [] : [fadeOut(Math.max(0, frames - Math.round(CUT_RELEASE * sampleRate)), frames)];
  }

  /** A voice that has a delay from its start stays on one table, even while the delay is 0. */
  private get alwaysLags(): boolean {
    return this.event.path?.[0].delay !== undefined;
  }

  prefetch(from: Frames, to: Frames): boolean {
    const first = from - this.lagAt(Math.floor(from / PAN_INTERVAL));
    const last = to - this.lagAt(Math.ceil(to / PAN_INTERVAL));
    const span = WIDEST_SHIFT * (to - from);
    this.usual.aim(this.origin, this.step);
    // Across a jump, the ends are wanted but not all that lies between.
    const near = this.usual.prefetch(
      first - PAN_INTERVAL,
      Math.min(Math.max(first, last), first + span) + PAN_INTERVAL,
    );
    const far = this.usual.prefetch(last - (last < first || last > first + span ? to - from : 1), last);
    return (this.alwaysLags || this.plain.prefetch(from, to)) && near && far;
  }

  peakNear(frame: Frames): Gain {
    this.usual.aim(this.origin, this.step);
    return this.usual.peakNear(frame - this.lagAt(Math.floor(frame / PAN_INTERVAL)));
  }

  read(kernels: Kernels, out: Address, from: Frames, count: Frames): boolean {
    const { stride } = this;
    for (let done = 0; done < count;) {
      const frame = from + done;
      const into = frame % PAN_INTERVAL;
      const run = Math.min(count - done, PAN_INTERVAL - into);
      const to = out + 4 * done;
      stride.enter((frame - into) / PAN_INTERVAL);
      const lags = stride.before.delay + stride.after.delay > 0;
      if (lags || this.alwaysLags) {
        if (!this.readInterval(kernels, to, frame - into, into, run)) return false;
      } else if (!this.plain.read(kernels, to, frame, run)) return false;
      if (lags) applyRamps(kernels, this.closing, to, frame, run);
      done += run;
    }
    return true;
  }

  private readInterval(kernels: Kernels, out: Address, start: Frames, into: Frames, run: Frames): boolean {
    const { usual, step } = this;
    const { before, after } = this.stride;
    const shift = 1 - ((after.delay - before.delay) * this.route.sampleRate) / PAN_INTERVAL;
    const place = this.placeAt(start, before.delay);
    if (shift >= 1 / WIDEST_SHIFT && shift <= WIDEST_SHIFT) {
      const head = shift > HEADROOM ? this.headFor(shift) : usual;
      head.aim(place, step * shift);
      // Live, a page that has not come is worse than the aliases of the usual table.
      if (head !== usual && head.prefetch(into, into + run)) return head.read(kernels, out, into, run);
      usual.aim(place, step * shift);
      return usual.read(kernels, out, into, run);
    }
    const { spare } = this.destination;
    usual.aim(place, step);
    if (!usual.read(kernels, out, into, run)) return false;
    usual.aim(this.placeAt(start, after.delay), step);
    if (!usual.read(kernels, spare, into, run)) return false;
    kernels.ramp(out, run, 1, -1 / PAN_INTERVAL, into, 1);
    kernels.ramp(spare, run, 0, 1 / PAN_INTERVAL, into, 1);
    kernels.mixRamp(spare, run, out, 1, 0, 0);
    return true;
  }

  private placeAt(frame: Frames, delay: Seconds): number {
    return this.origin + (frame - delay * this.route.sampleRate) * this.step;
  }

  private lagAt(interval: number): Frames {
    this.scout.read(interval, this.ahead);
    return this.ahead.delay * this.route.sampleRate;
  }

  private bandAt(shift: number): number {
    // A step of exactly 1 would name the sound's own samples, which cannot be read between.
    const step = Math.min(this.step * shift, MAX_STEP);
    return bandFor(step === 1 ? 1 / 2 : step, this.route.sampleRate);
  }

  private headFor(shift: number): Playhead {
    const band = this.bandAt(shift);
    if (band === this.band) return this.usual;
    let head = this.faster.get(band);
    if (!head) this.faster.set(band, (head = new Playhead(this.store, this.event, this.route.sampleRate, band)));
    return head;
  }
}

import type { Frames, Gain } from '../../core/base/units';
import type { PathPoint } from '../../core/events/sound-event';
import type { MixedEvent } from '../../core/piece/mix/mix';
import { OVERRUN, type Kernels } from '../kernels/kernels';
import { Playhead } from '../samples/playhead';
import type { SampleStore } from '../samples/sample-store';
import { VoiceFilter } from '../signal/voice-filter';
import { applyRamps, envelopeRamps, fadeIn, fadeOut, fallenTo, type Ramp } from './envelope';
import { onsetFrame, soundingFrames } from './event-span';
import { isLagging, LaggingPlayhead } from './lagging-playhead';
import { isFiltered, PassageFilter } from './passage-filter';
import { gainAt, Moving, place, type Destination, type Placement } from './placement';
import type { Route } from './route';

/** An event as it plays: resampled, filtered, shaped and placed, in that order. */
export class Voice {
  /** On the mixer's clock. It is heard from `start`, which is later than its onset if it enters in the middle. */
  onset: Frames;
  start: Frames;
  end: Frames;
  readonly placement: Placement;
  private readonly gain: Gain;
  private readonly playhead: Playhead;
  private readonly ramps: Ramp[];
  private readonly filter: VoiceFilter | undefined;
  /** Only a voice whose path asks for them has these. */
  private lagging: LaggingPlayhead | undefined;
  private passage: PassageFilter | undefined;
  /** The frame, from the onset, that the filters' state is ready for, unless the mixer has skipped since. */
  private filteredTo = 0;
  private skipsSeen: number;

  constructor(
    readonly event: MixedEvent,
    private readonly store: SampleStore,
    private readonly destination: Destination,
  ) {
    const { sampleRate } = destination;
    const sound = store.shape(event.sound);
    const frames = soundingFrames(event, sound, sampleRate);
    this.onset = this.start = onsetFrame(event, sampleRate);
    this.end = this.start + frames;
    this.skipsSeen = destination.skips;
    this.gain = gainAt(event, event.distance);
    this.playhead = new Playhead(store, event, sampleRate);
    this.ramps = envelopeRamps(event, sound, frames, sampleRate);
    this.placement = place(event, destination);
    this.filter = event.filter && new VoiceFilter(event.filter, sampleRate);
    if (event.path && this.placement instanceof Moving) this.equip(this.placement.route, event.path);
  }

  /** Moves it along the mixer's clock, before it has been started. */
  delay(frames: Frames): void {
    this.onset += frames;
    this.start += frames;
    this.end += frames;
  }

  /** If its onset is before `frame`, it is silent until then and fades in. */
  enter(frame: Frames, fade: Frames): void {
    if (this.onset >= frame) return;
    this.start = frame;
    this.ramps.push(fadeIn(frame - this.onset, frame - this.onset + fade));
  }

  /** The opposite of `enter`: it fades out from `frame`, or never sounds if it has not begun by then. */
  leave(frame: Frames, fade: Frames): void {
    this.destination.departures++;
    if (this.start >= frame) this.end = 0;
    else if (this.end > frame) {
      this.ramps.push(fadeOut(frame - this.onset, frame - this.onset + fade));
      this.end = Math.min(this.end, frame + fade);
    }
  }

  /** A fade that other voices share, so that it may have begun before this one does. A fade down ends it. */
  fade(direction: 'up' | 'down', from: Frames, to: Frames): void {
    if (this.end <= from) return;
    if (this.start < to) this.ramps.push((direction === 'up' ? fadeIn : fadeOut)(from - this.onset, to - this.onset));
    if (direction === 'up') return;
    this.destination.departures++;
    this.end = this.start >= to ? 0 : Math.min(this.end, to);
  }

  /** Takes a new path, as `steered` has it, from a time at least one pan interval after what has been mixed. */
  steer(path: readonly PathPoint[]): void {
    if (!(this.placement instanceof Moving) || path.length === 0) return;
    this.placement.route.steer(path);
    this.equip(this.placement.route, path);
  }

  private equip(route: Route, points: readonly PathPoint[]): void {
    const { store, event, playhead, destination } = this;
    if (!this.passage && points.some(isFiltered)) this.passage = new PassageFilter(route, destination);
    this.passage?.expect(points);
    if (!this.lagging && points.some(isLagging)) {
      const frames = soundingFrames(event, store.shape(event.sound), destination.sampleRate);
      this.lagging = new LaggingPlayhead(store, event, route, playhead, destination, frames);
    }
  }

  /** How much earlier input its filters need. */
  private get memory(): Frames {
    return (this.filter?.memory ?? 0) + (this.passage?.memory ?? 0);
  }

  /** Asks for the pages that it reads between two frames of the mixer's clock. True if they are all to hand. */
  prefetch(from: Frames, to: Frames): boolean {
    const first = Math.max(from, this.start) - this.onset;
    const last = Math.min(to, this.end) - this.onset;
    const settling = this.isSettledAt(first) ? 0 : this.memory;
    return first >= last || (this.lagging ?? this.playhead).prefetch(Math.max(0, first - settling), last);
  }

  /** About the highest level that it has in store just after `frame`. */
  loudness(frame: Frames): Gain {
    const from = Math.max(frame, this.start) - this.onset;
    const { placement } = this;
    const passing = placement instanceof Moving ? Math.max(placement.place.gain, placement.place.send) : 1;
    return Math.abs(this.gain) * passing * fallenTo(this.ramps, from) * (this.lagging ?? this.playhead).peakNear(from);
  }

  /** How many frames from `clock` on are just its table's samples. If any are, it sets the reading at `rows[at]`. */
  writeReading(clock: Frames, rows: Float64Array, at: number): Frames {
    const { ramps } = this;
    const frame = clock - this.onset;
    let plain = this.filter || clock < this.start ? 0 : this.end - clock;
    for (let i = 0; i < ramps.length; i++) if (ramps[i].to > frame) plain = Math.min(plain, ramps[i].from - frame);
    return plain > 0 ? Math.min(plain, this.playhead.locate(frame, rows, at)) : 0;
  }

  private isSettledAt(frame: Frames): boolean {
    return this.filteredTo === frame && this.skipsSeen === this.destination.skips;
  }

  /** Writes frames `from` to `from + count`, counted from the onset, to `out` in the heap. False if they are not to hand. */
  read(kernels: Kernels, out: Float32Array, from: Frames, count: Frames): boolean {
    if ((this.filter ?? this.passage) && !this.isSettledAt(from)) this.settle(kernels, out, from);
    if (!this.readFiltered(kernels, out, from, count)) return false;
    this.filteredTo = from + count;
    this.skipsSeen = this.destination.skips;
    applyRamps(kernels, this.ramps, out.byteOffset, from, count);
    return true;
  }

  private readFiltered(kernels: Kernels, out: Float32Array, from: Frames, count: Frames): boolean {
    if (!(this.lagging ?? this.playhead).read(kernels, out.byteOffset, from, count)) return false;
    this.filter?.process(out, count);
    this.passage?.process(out.byteOffset, from, count);
    return true;
  }

  /** Runs the filters over the stretch before `until`, for a voice that is joined in the middle. */
  private settle(kernels: Kernels, scratch: Float32Array, until: Frames): void {
    const room = scratch.length - OVERRUN;
    this.filter?.reset();
    this.passage?.reset();
    for (let from = Math.max(0, until - this.memory); from < until; from += room) {
      this.readFiltered(kernels, scratch, from, Math.min(room, until - from));
    }
  }
}

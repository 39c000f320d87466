/** Event detection (Garrett 2017, C.2): two-level onset detection, analysis and the taboo filter. */
import { Describer } from '../../base/signal/describer';
import { Series } from '../../base/signal/series';
import { toGain, type Frames, type Gain, type Hertz, type Seconds } from '../../base/units';
import type { SoundId } from '../../events/sound-event';
import type { Heard, ListeningSettings } from './hearing';

/** The level is judged once in each tick, on a grid that is fixed from the first sample. */
const TICK: Seconds = 0.004;
/** A sound is taken from this long before it passes the onset level, so that its attack is whole. */
const RUN_UP: Seconds = 0.002;
/** A jump is judged against the peaks of so many ticks, which span a period of the lowest note. */
const RECENT = 10;
/** An attack is not struck again by its own rise. */
const SHORTEST_STRIKE: Seconds = 0.08;
/** An offset from zero, which some inputs have, is not sound. It is followed at this pace. */
const OFFSET_PACE: Seconds = 0.1;

/** Listens to a stream, and tells of each sound in it. What it tells does not depend on how the stream is cut. */
export class Ear {
  private readonly describer: Describer;
  private readonly tick: Float32Array;
  private filled: Frames = 0;
  /** The end of the last whole tick. */
  private now: Frames = 0;
  /** The samples up to `now` that have been neither described nor dropped. */
  private readonly held = new Series();
  /** The latest is last. */
  private readonly peaks = new Float32Array(RECENT + 1);
  private offset = 0;
  /** Where the sound began, while there is one. */
  private start?: Frames;
  private lastLoud: Frames = 0;
  private heard: Heard[] = [];

  /** The entries that it gives name `sound`, in which the stream is taken to be recorded from its start. */
  constructor(
    private settings: ListeningSettings,
    private readonly sampleRate: Hertz,
    private readonly sound: SoundId,
  ) {
    this.describer = new Describer(sampleRate);
    this.tick = new Float32Array(Math.max(1, this.frames(TICK)));
  }

  adjust(settings: ListeningSettings): void {
    this.settings = settings;
  }

  push(samples: Float32Array): Heard[] {
    const { tick } = this;
    this.heard = [];
    for (let i = 0; i < samples.length; i++) {
      tick[this.filled++] = Number.isFinite(samples[i]) ? samples[i] : 0;
      if (this.filled === tick.length) this.judge();
    }
    return this.heard;
  }

  private frames(time: Seconds): Frames {
    return Math.round(time * this.sampleRate);
  }

  private judge(): void {
    const { tick, held, settings } = this;
    this.filled = 0;
    this.now += tick.length;
    held.addAll(tick);
    const peak = this.measure();
    const time = this.now / this.sampleRate;

    if (this.start === undefined) {
      if (peak <= settings.onset) return held.drop(Math.max(0, held.length - tick.length));
      this.start = this.attackAbove(settings.onset);
      held.drop(this.heldBefore(this.start));
      this.heard.push({ time, kind: 'playing' });
    } else if (this.isRestruck(peak, this.start)) {
      this.cut(this.start, this.attackAbove(this.ringing() * toGain(settings.restrike / 2)));
    } else if (this.now - this.start >= this.frames(settings.longest) && this.lastLoud > this.start) {
      this.cut(this.start, this.lastLoud);
    }

    if (peak > Math.min(settings.reset, settings.onset)) {
      this.lastLoud = this.now;
      // Two ticks are kept back, since the next attack may turn out to have begun in them.
      this.describeUpTo(this.now - 2 * tick.length);
    } else if (this.now - this.lastLoud >= this.frames(settings.hold)) {
      this.cut(this.start, this.lastLoud);
      this.start = undefined;
      this.heard.push({ time, kind: 'resting' });
    }
  }

  /** The peak of the tick, which joins the recent ones. */
  private measure(): Gain {
    const { tick, offset } = this;
    let [peak, sum] = [0, 0];
    for (let i = 0; i < tick.length; i++) {
      peak = Math.max(peak, Math.abs(tick[i] - offset));
      sum += tick[i];
    }
    this.offset = Math.fround(offset + ((sum / tick.length - offset) * TICK) / OFFSET_PACE);
    this.peaks.copyWithin(0, 1)[RECENT] = peak;
    return peak;
  }

  /** The level before the last two ticks, over which an attack may be spread. */
  private ringing(): Gain {
    let most = 0;
    for (let i = 0; i < RECENT - 1; i++) most = Math.max(most, this.peaks[i]);
    return most;
  }

  private isRestruck(peak: Gain, start: Frames): boolean {
    const { restrike, onset } = this.settings;
    if (restrike === 0 || peak <= onset || this.now - start < this.frames(SHORTEST_STRIKE)) return false;
    return peak > this.ringing() * toGain(restrike);
  }

  /** Where a sound begins that has passed a level within the last two ticks. */
  private attackAbove(level: Gain): Frames {
    const samples = this.held.values;
    let at = Math.max(0, samples.length - 2 * this.tick.length);
    while (at < samples.length - 1 && Math.abs(samples[at] - this.offset) <= level) at++;
    return this.now - samples.length + Math.max(0, at - this.frames(RUN_UP));
  }

  private heldBefore(frame: Frames): Frames {
    return Math.max(0, this.held.length - (this.now - frame));
  }

  private describeUpTo(frame: Frames): void {
    const count = this.heldBefore(frame);
    this.describer.push(this.held.values.subarray(0, count));
    this.held.drop(count);
  }

  /** Ends one sound and begins the next. */
  private cut(start: Frames, end: Frames): void {
    const { sampleRate, sound, settings } = this;
    this.describeUpTo(end);
    this.start = end;
    const descriptors = this.describer.finish();
    if (!descriptors || descriptors.duration < settings.shortest || descriptors.amplitude < settings.quietest) return;
    const entry = { sound, offset: start / sampleRate, length: (end - start) / sampleRate, descriptors };
    this.heard.push({ time: this.now / sampleRate, kind: 'sound', entry });
  }
}

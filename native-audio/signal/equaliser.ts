import { lanesUnder, type Lane } from '../../core/base/parameters/lanes';
import type { Frames, Hertz, Seconds } from '../../core/base/units';
import { BAND_FIELDS, bandFollowers, IDLE_BAND, writeBand } from '../../core/piece/mix/eq';
import type { Band, MasterTrack, Track } from '../../core/piece/mix/mix';
import { MOST_BANDS } from '../../core/piece/mix/parameters';
import type { HeapBuffer } from '../kernels/heap';
import { EQ_STATE, type Kernels } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import { Automation, type Automated } from './automation';
import { type Bus } from './bus';

/** A state this small, 140 dB down, has rung out. */
const QUIET = 1e-7;

export interface Bands {
  lanes: readonly Lane[];
  followers: readonly ((time: Seconds) => Band)[];
}

export function bandsOf(owner: Track | MasterTrack): Bands {
  return { lanes: lanesUnder(owner, ['eq']), followers: bandFollowers(owner) };
}

/** The room in the heap that the equalisers of one mixer take turns to use. */
export class EqualiserSpace {
  readonly kernels: Kernels;
  readonly setting: HeapBuffer;
  readonly states: HeapBuffer;

  constructor({ heap, kernels }: Processor, channels: number) {
    this.kernels = kernels;
    this.setting = heap.allocate(2 * BAND_FIELDS * MOST_BANDS);
    this.states = heap.allocate(EQ_STATE * Math.ceil(channels / 4));
  }
}

/** The same bands on every channel of a bus. */
export class Equaliser {
  /** It grows with the channels that it has been given. */
  state = new Float32Array(0);
  private readonly automation: Automation;
  private wanted: number;
  /** A band that has gone is run until it has glided out. */
  private running: number;

  constructor(
    private readonly space: EqualiserSpace,
    bands: Bands,
    private readonly sampleRate: Hertz,
  ) {
    this.automation = new Automation(this.automated(bands), BAND_FIELDS * MOST_BANDS, sampleRate);
    this.wanted = this.running = bands.followers.length;
  }

  get isActive(): boolean {
    return this.running > 0;
  }

  get isRinging(): boolean {
    const { state } = this;
    for (let i = 0; i < state.length; i++) if (Math.abs(state[i]) > QUIET) return true;
    return false;
  }

  follow(bands: Bands, atOnce: boolean): void {
    // With no bands it has not been run, and so has yet to know where it would glide from.
    if (!this.isActive) this.automation.run(0, 1);
    this.automation.follow(this.automated(bands), atOnce);
    this.wanted = bands.followers.length;
    this.running = atOnce ? this.wanted : Math.max(this.running, this.wanted);
  }

  /** The filters are linear, so what a stretch that began in silence has left in them can be added afterwards. */
  addState(state: Float32Array, channel: number, fromChannel: number): void {
    this.reserve(channel + 1);
    const [to, from] = [channel, fromChannel].map((row) => EQ_STATE * (row >> 2) + (row & 3));
    for (let i = 0; i < EQ_STATE && from + i < state.length; i += 4) this.state[to + i] += state[from + i];
  }

  /** In place, from frame `at` of the block, which is `frame` of the piece. The bus has whole fours of channels. */
  process(bus: Bus, channels: number, at: Frames, frame: Frames, frames: Frames): void {
    if (!this.isActive) return;
    const { kernels, setting, states } = this.space;
    const { automation, running } = this;
    const { values, slopes } = automation;
    this.reserve(channels);
    states.floats.set(this.state);
    for (let done = 0, count; done < frames; done += count) {
      count = automation.run(frame + done, frames - done);
      for (let i = 0; i < BAND_FIELDS * running; i++) {
        const place = i + BAND_FIELDS * Math.floor(i / BAND_FIELDS);
        setting.floats[place] = values[i];
        setting.floats[place + BAND_FIELDS] = slopes[i];
      }
      const [samples, gliding] = [bus.address(0) + 4 * (at + done), automation.moving ? 1 : 0] as const;
      kernels.equalise(samples, bus.stride, channels / 4, count, setting.address, running, states.address, gliding);
    }
    this.state.set(states.floats.subarray(0, this.state.length));
    if (running === this.wanted || automation.gliding) return;
    this.running = this.wanted;
    for (let quad = 0; quad < this.state.length; quad += EQ_STATE)
      this.state.fill(0, quad + 8 * this.wanted, quad + EQ_STATE);
  }

  private reserve(channels: number): void {
    const length = EQ_STATE * Math.ceil(channels / 4);
    if (length <= this.state.length) return;
    const longer = new Float32Array(length);
    longer.set(this.state);
    this.state = longer;
  }

  private automated({ lanes, followers }: Bands): Automated {
    return {
      lanes,
      write: (time, out) => {
        for (let band = 0; band < MOST_BANDS; band++) {
          if (band < followers.length) writeBand(followers[band](time), this.sampleRate, out, BAND_FIELDS * band);
          else out.set(IDLE_BAND, BAND_FIELDS * band);
        }
      },
    };
  }
}

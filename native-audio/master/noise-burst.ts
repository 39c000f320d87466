import { createRandom } from '../../core/base/random/random';
import { toGain, type Frames, type Gain, type Seconds } from '../../core/base/units';
import type { Kernels } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import { Bus } from '../signal/bus';
import type { Master, OutputFormat } from './master';

export const BURST_LENGTH: Seconds = 0.5;
const EDGE: Seconds = 0.02;
const RMS_LEVEL = toGain(-26);

/** Pink noise as Voss made it: a sum of random values, each held twice as long as the last. */
function pinkBurst(sampleRate: number): Float32Array {
  const random = createRandom(1);
  const rows = new Float64Array(Math.round(Math.log2(sampleRate / 40))).map(() => random.uniform() - 0.5);
  const samples = new Float32Array(Math.round(BURST_LENGTH * sampleRate));
  const scale = RMS_LEVEL / Math.sqrt((rows.length + 1) / 12);
  let sum = rows.reduce((all, value) => all + value);
  return samples.map((_, i) => {
    // Row n changes when the frame's number ends in n zero bits, so that no two change at once.
    const row = 31 - Math.clz32((i + 1) & -(i + 1));
    if (row < rows.length) sum += -rows[row] + (rows[row] = random.uniform() - 0.5);
    const edge = Math.min(1, Math.min(i, samples.length - 1 - i) / (EDGE * sampleRate));
    return edge * scale * (sum + random.uniform() - 0.5);
  });
}

/** The loudspeaker test. It goes straight to a channel, so that it shows the wiring and not the panning. */
export class NoiseBursts {
  private readonly noise: Float32Array;
  private readonly bus: Bus;
  private readonly kernels: Kernels;
  private bursts: { channel: number; gain: Gain; played: Frames }[] = [];

  constructor(
    processor: Processor,
    private readonly format: OutputFormat,
  ) {
    this.noise = pinkBurst(format.sampleRate);
    this.bus = new Bus(processor, 1, format.blockFrames);
    this.kernels = processor.kernels;
  }

  get silent(): boolean {
    return this.bursts.length === 0;
  }

  /** `channel` counts from 1. One that has a burst already is left alone, since two would add up. */
  start(channel: number, gain: Gain): void {
    if (!this.bursts.some((burst) => burst.channel === channel)) this.bursts.push({ channel, gain, played: 0 });
  }

  silence(): void {
    this.bursts = [];
  }

  mixInto(master: Master): void {
    if (this.silent) return;
    const { bus, noise } = this;
    const { blockFrames } = this.format;
    for (const burst of this.bursts) {
      bus.clear();
      bus.samples[0].set(noise.subarray(burst.played, (burst.played += blockFrames)));
      this.kernels.ramp(bus.address(0), blockFrames, burst.gain, 0, 0, 0);
      master.add(bus, burst.channel - 1);
    }
    this.bursts = this.bursts.filter(({ played }) => played < noise.length);
  }
}

import { createRandom } from '../../core/base/random/random';
import type { Frames, Gain } from '../../core/base/units';
import { ABSORB, PLAN_ROW, type Address, type Kernels } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import { Bus } from '../signal/bus';
import { type VoiceFilter } from '../signal/voice-filter';
import { DelayLine, LONGEST_RUN } from './delay-line';
import { LINES, type LineDesign, type RoomDesign } from './room-design';

/** Each channel is the sum of this many places in the lines, which no other channel has. */
const TAPS = 4;
const DIFFUSION: Gain = 0.62;

/** Where the rooms are heard: a bus, and the gain of each of its channels in a diffuse field. */
export interface Field {
  bus: Bus;
  gains: ArrayLike<Gain>;
}

interface Tap {
  line: DelayLine;
  age: Frames;
  to: Address;
  gain: Gain;
}

/** Of Sylvester's Hadamard matrix. */
function hadamard(row: number, column: number): number {
  let sign = 1;
  for (let shared = row & column; shared > 0; shared &= shared - 1) sign = -sign;
  return sign;
}

/** A band-pass, and the gain with which it is added to the input. */
export interface Resonance {
  filter: VoiceFilter;
  boom: Gain;
}

/** One room. Unless it is tuned anew it does not vary in time, so its output depends only on its input, however that is cut into blocks. */
export class Reverberator {
  /** The block that voices add to. */
  readonly input: Bus;
  private readonly kernels: Kernels;
  private readonly lines: DelayLine[];
  private readonly diffusers: DelayLine[];
  private readonly taps: Tap[] = [];
  /** Runs of the lines as they leave, four at a time, and of all as they enter. */
  private readonly leaving: Bus;
  private readonly entering: Bus;
  /** For each four lines: their filters, and their columns of the feedback matrix. */
  private readonly filters: Int32Array[] = [];
  private readonly losses: Float32Array[] = [];
  private readonly columns: Address[] = [];
  private readonly floor: Address;
  private readonly feed: Address;
  private readonly longestRun: Frames;

  constructor(
    processor: Processor,
    { lines, diffusers, level }: RoomDesign,
    field: Field,
    blockFrames: Frames,
    private readonly resonance?: Resonance,
  ) {
    const { heap, kernels } = processor;
    const random = createRandom(1);
    const sign = (): number => (random.uniform() < 0.5 ? -1 : 1);
    this.kernels = kernels;
    this.input = new Bus(processor, 1, blockFrames);
    this.floor = heap.store(new Float32Array(blockFrames).fill(ABSORB.floor));
    this.leaving = new Bus(processor, 4, LONGEST_RUN);
    this.entering = new Bus(processor, LINES, LONGEST_RUN);
    const lineOf = (length: Frames): DelayLine =>
      new DelayLine(kernels, heap.allocate(DelayLine.floatsFor(length)).address, length);
    this.lines = lines.map(({ length }) => lineOf(length));
    this.diffusers = diffusers.map(lineOf);
    this.longestRun = Math.min(LONGEST_RUN, lines[0].length >> 1);

    const share = 1 / Math.sqrt(LINES);
    const plan = (inputs: number, signAt: (row: number, input: number) => number): Address => {
      const { address, floats } = heap.allocate(PLAN_ROW * LINES);
      const words = new Int32Array(floats.buffer, address, floats.length);
      for (let row = 0; row < LINES; row++) {
        words[PLAN_ROW * row] = this.entering.address(row);
        for (let i = 0; i < inputs; i++) floats[PLAN_ROW * row + 1 + i] = share * signAt(row, i);
      }
      return address;
    };
    this.feed = plan(1, sign);
    // Without signs of their own, the rows would make the matrix its own inverse, and echoes would pile up in pairs.
    const signs = lines.map(sign);
    for (let first = 0; first < LINES; first += 4) {
      this.columns.push(plan(4, (row, i) => signs[row] * hadamard((row * 13 + 5) % LINES, first + i)));
      const { address, floats } = heap.allocate(ABSORB.words);
      this.losses.push(floats);
      this.filters.push(new Int32Array(floats.buffer, address, 4));
    }

    for (let channel = 0, heard = 0; channel < field.gains.length; channel++) {
      if (field.gains[channel] === 0) continue;
      for (let tap = 0; tap < TAPS; tap++) {
        const line = this.lines[(heard * 3 + tap * (LINES / TAPS) + (tap * (heard >> 3)) ** 2) % LINES];
        const age = this.longestRun + Math.floor(random.uniform() * (line.length - this.longestRun));
        const gain = (sign() * level * field.gains[channel]) / Math.sqrt(TAPS);
        this.taps.push({ line, age, to: field.bus.address(channel), gain });
      }
      heard++;
    }
    this.tune(lines);
  }

  get lengths(): Frames[] {
    return this.lines.map(({ length }) => length);
  }

  /** For lines of the lengths that it has. */
  tune(lines: readonly LineDesign[]): void {
    lines.forEach(({ gain, pole }, line) => {
      this.losses[line >> 2][ABSORB.gains + (line & 3)] = gain;
      this.losses[line >> 2][ABSORB.poles + (line & 3)] = pole;
    });
  }

  /** Adds so many frames to the field's block from `at` on, at a level with a slope, and silences the input for the next. */
  process(frames: Frames, at: Frames = 0, level: Gain = 1, slope = 0): void {
    const { kernels, taps } = this;
    // Left with nothing, the all-passes would sink into denormal numbers, which are slow.
    kernels.mixRamp(this.floor, frames, this.input.address(0), 1, 0, 0);
    for (let done = 0; done < frames; done += this.longestRun) {
      const count = Math.min(this.longestRun, frames - done);
      const input = this.input.address(0) + 4 * done;
      for (let i = 0; i < taps.length; i++) {
        const { line, age, to, gain } = taps[i];
        kernels.mixRamp(line.at(age), count, to + 4 * (at + done), gain * level, gain * slope, done);
      }
      if (this.resonance) this.resonate(this.resonance, input, count);
      for (let i = 0; i < this.diffusers.length; i++) this.diffuse(this.diffusers[i], input, count);
      this.circulate(input, count);
    }
    this.input.advance(frames);
  }

  private resonate({ filter, boom }: Resonance, samples: Address, count: Frames): void {
    const band = this.leaving.address(0);
    this.kernels.copy(band, samples, count);
    filter.process(this.leaving.samples[0], count);
    this.kernels.mixRamp(band, count, samples, boom, 0, 0);
  }

  /** Schroeder's all-pass, in place. */
  private diffuse(line: DelayLine, samples: Address, count: Frames): void {
    const { kernels } = this;
    const inner = this.leaving.address(0);
    for (let done = 0; done < count; done += line.length) {
      const run = Math.min(line.length, count - done);
      const at = samples + 4 * done;
      const late = line.at(line.length);
      kernels.copy(inner, at, run);
      kernels.mixRamp(late, run, inner, DIFFUSION, 0, 0);
      kernels.copy(at, late, run);
      kernels.mixRamp(inner, run, at, -DIFFUSION, 0, 0);
      line.write(inner, run);
    }
  }

  private circulate(input: Address, count: Frames): void {
    const { kernels, lines, filters, leaving, entering } = this;
    entering.clear();
    kernels.mixOne(input, count, this.feed, LINES);
    for (let four = 0; four < filters.length; four++) {
      for (let i = 0; i < 4; i++) filters[four][i] = lines[4 * four + i].at(lines[4 * four + i].length);
      kernels.absorb(leaving.address(0), leaving.stride, count, filters[four].byteOffset);
      kernels.mixFour(leaving.address(0), leaving.stride, count, this.columns[four], LINES);
    }
    for (let line = 0; line < LINES; line++) lines[line].write(entering.address(line), count);
  }
}

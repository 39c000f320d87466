import { createRandom } from '../../core/base/random/random';
import { toGain, type Frames, type Gain, type Hertz } from '../../core/base/units';
import type { Room } from '../../core/events/room';
import { ABSORB, PLAN_ROW, type Address, type Kernels } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import { Bus } from '../signal/bus';
import { VoiceFilter } from '../signal/voice-filter';
import { DelayLine, LONGEST_RUN } from './delay-line';
import { designRoom, LINES, RESONANCE_Q } from './room-design';

/** Each channel is the sum of this many places in the lines, which no other channel has. */
const TAPS = 4;
const DIFFUSION: Gain = 0.62;
/** In decibels. */
const FULL_RESONANCE = 12;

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

/** One room. It does not vary in time, so its output depends only on its input, however that is cut into blocks. */
export class Reverberator {
  /** The block that voices add to. */
  readonly input: Bus;
  private readonly kernels: Kernels;
  private readonly lines: DelayLine[];
  private readonly diffusers: DelayLine[];
  private readonly taps: Tap[] = [];
  private readonly resonator: VoiceFilter | undefined;
  private readonly boom: Gain;
  /** Runs of the lines as they leave, four at a time, and of all as they enter. */
  private readonly leaving: Bus;
  private readonly entering: Bus;
  /** For each four lines: their filters, and their columns of the feedback matrix. */
  private readonly filters: Int32Array[] = [];
  private readonly columns: Address[] = [];
  private readonly floor: Address;
  private readonly feed: Address;
  private readonly longestRun: Frames;

  constructor(processor: Processor, room: Room, field: Field, sampleRate: Hertz, blockFrames: Frames) {
    const { heap, kernels } = processor;
    const { lines, diffusers, level } = designRoom(room, sampleRate);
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
    this.boom = toGain(FULL_RESONANCE * room.resonance) - 1;
    const peak = { type: 'bandpass', frequency: room.frequency, q: RESONANCE_Q } as const;
    this.resonator = room.resonance > 0 ? new VoiceFilter(peak, sampleRate) : undefined;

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
      for (let i = 0; i < 4; i++) {
        floats[ABSORB.gains + i] = lines[first + i].gain;
        floats[ABSORB.poles + i] = lines[first + i].pole;
      }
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
  }

  /** Adds a block to the field, and silences the input for the next. */
  process(frames: Frames): void {
    const { kernels, taps } = this;
    // Left with nothing, the all-passes would sink into denormal numbers, which are slow.
    kernels.mixRamp(this.floor, frames, this.input.address(0), 1, 0, 0);
    for (let done = 0; done < frames; done += this.longestRun) {
      const count = Math.min(this.longestRun, frames - done);
      const input = this.input.address(0) + 4 * done;
      for (let i = 0; i < taps.length; i++) {
        const { line, age, to, gain } = taps[i];
        kernels.mixRamp(line.at(age), count, to + 4 * done, gain, 0, 0);
      }
      if (this.resonator) this.resonate(this.resonator, input, count);
      for (let i = 0; i < this.diffusers.length; i++) this.diffuse(this.diffusers[i], input, count);
      this.circulate(input, count);
    }
    this.input.advance(frames);
  }

  private resonate(resonator: VoiceFilter, samples: Address, count: Frames): void {
    const band = this.leaving.address(0);
    this.kernels.copy(band, samples, count);
    resonator.process(this.leaving.samples[0], count);
    this.kernels.mixRamp(band, count, samples, this.boom, 0, 0);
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

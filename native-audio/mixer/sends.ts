import type { Frames, Gain } from '../../core/base/units';
import { PLAN_ROW, type Address, type Kernels } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import type { Bus } from '../signal/bus';

/** The channels of a bus that an input feeds, counted from 0 and in order, with a gain for each. */
export interface Sends {
  channels: number[];
  gains: Gain[];
}

export function sendsOf(gains: ArrayLike<Gain>, scale: Gain): Sends {
  const sends: Sends = { channels: [], gains: [] };
  for (let channel = 0; channel < gains.length; channel++) {
    if (gains[channel] === 0) continue;
    sends.channels.push(channel);
    sends.gains.push(gains[channel] * scale);
  }
  return sends;
}

/** An order of sets of channels, in which only equal sets tie. */
export function compareChannels(a: number[], b: number[]): number {
  if (a.length !== b.length) return a.length - b.length;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}

/** Adds inputs to a bus. Each input is to be zero from its end up to the next multiple of 4. */
export class Sender {
  private readonly kernels: Kernels;
  private readonly plan: Address;
  private readonly planGains: Float32Array;
  private readonly planAddresses: Int32Array;

  constructor(
    { heap, kernels }: Processor,
    private readonly bus: Bus,
  ) {
    const { address, floats } = heap.allocate(PLAN_ROW * bus.channels);
    this.kernels = kernels;
    this.plan = address;
    this.planGains = floats;
    this.planAddresses = new Int32Array(floats.buffer, address, floats.length);
  }

  /** From frame `at` of the block on. */
  one(from: Address, count: Frames, { channels, gains }: Sends, at: Frames): void {
    for (let row = 0; row < channels.length; row++) {
      this.planAddresses[PLAN_ROW * row] = this.bus.address(channels[row]) + 4 * at;
      this.planGains[PLAN_ROW * row + 1] = gains[row];
    }
    this.kernels.mixOne(from, count, this.plan, channels.length);
  }

  /** The same, with gains that go from `before` to `after` over `span`, of which `into` has gone. It needs no zeros. */
  gliding(
    from: Address,
    count: Frames,
    before: Float32Array,
    after: Float32Array,
    span: Frames,
    into: Frames,
    at: Frames,
  ): void {
    const { planAddresses, planGains } = this;
    const first = this.bus.address(0) + 4 * at;
    const hop = 4 * this.bus.stride;
    let rows = 0;
    for (let channel = 0; channel < before.length; channel++) {
      const base = before[channel];
      const rise = after[channel] - base;
      if (base === 0 && rise === 0) continue;
      const row = PLAN_ROW * rows++;
      planAddresses[row] = first + hop * channel;
      planGains[row + 1] = base;
      planGains[row + 2] = rise / span;
    }
    this.kernels.mixRamps(from, count, this.plan, rows, into);
  }

  /** Four neighbouring channels of `input`, which feed the same channels. It is about twice as quick as one by one. */
  four(input: Bus, first: number, count: Frames, sends: Sends[]): void {
    const { channels } = sends[first];
    for (let row = 0; row < channels.length; row++) {
      this.planAddresses[PLAN_ROW * row] = this.bus.address(channels[row]);
      for (let i = 0; i < 4; i++) this.planGains[PLAN_ROW * row + 1 + i] = sends[first + i].gains[row];
    }
    this.kernels.mixFour(input.address(first), input.stride, count, this.plan, channels.length);
  }
}

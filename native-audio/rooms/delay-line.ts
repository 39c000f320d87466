import type { Frames } from '../../core/base/units';
import type { Address, Kernels } from '../kernels/kernels';

/** The most frames that are written to a line, or read from it, at once. */
export const LONGEST_RUN: Frames = 256;

/** A ring whose beginning is repeated after its end, so that any run can be read in one piece. */
export class DelayLine {
  private position = 0;

  static floatsFor(length: Frames): number {
    return length + LONGEST_RUN;
  }

  constructor(
    private readonly kernels: Kernels,
    private readonly address: Address,
    readonly length: Frames,
  ) {}

  /** Where the frame is that was written `age` ago, from 1 to the length. As many as that can be read from there. */
  at(age: Frames): Address {
    const place = this.position - age;
    return this.address + 4 * (place < 0 ? place + this.length : place);
  }

  /** No more than its length. */
  write(from: Address, count: Frames): void {
    const { kernels, address, length, position } = this;
    const over = position + count - length;
    kernels.copy(address + 4 * position, from, count);
    if (over > 0) kernels.copy(address, address + 4 * length, over);
    if (position < LONGEST_RUN) {
      kernels.copy(address + 4 * (length + position), from, Math.min(count, LONGEST_RUN - position));
    }
    this.position = over >= 0 ? over : position + count;
  }
}

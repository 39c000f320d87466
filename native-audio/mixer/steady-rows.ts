import type { Frames, Gain } from '../../core/base/units';
import type { Address, Kernels } from '../kernels/kernels';
import { READING_FIELDS, moveOn, readOut } from '../samples/reading';
import type { Voice } from './voice';

/** A row: the frames of the mixer's clock that it holds from and until, its stamp, a reading, and the voice's gains. */
const FROM = 0;
const UNTIL = 1;
const STAMP = 2;
const READING = 3;
const GAINS = READING + READING_FIELDS;

/**
 * For most of its blocks a voice just reads on, with no ramp and on the same run of pages. A row of numbers for each
 * voice of a group says how, so that those blocks need not visit its objects: among thousands of voices, fetching them
 * from memory takes nearly as long as the mixing. A row holds only while `stamp` is the one that it was written with.
 */
export class SteadyRows {
  private readonly width: number;
  private rows = new Float64Array(0);

  constructor(private readonly channels: number) {
    this.width = GAINS + channels;
  }

  /** Makes a row for a new voice, which holds for no block yet. */
  open(index: number, gains: readonly Gain[]): void {
    const at = index * this.width;
    if (at === this.rows.length) {
      const rows = new Float64Array(2 * at + this.width);
      rows.set(this.rows);
      this.rows = rows;
    }
    this.rows[at + FROM] = NaN;
    this.rows.set(gains, at + GAINS);
  }

  move(from: number, to: number): void {
    const { rows, width } = this;
    for (let i = 0; i < width; i++) rows[to * width + i] = rows[from * width + i];
  }

  write(index: number, voice: Voice, clock: Frames, stamp: number): void {
    const { rows } = this;
    const at = index * this.width;
    rows[at + FROM] = clock;
    rows[at + UNTIL] = clock + voice.writeReading(clock, rows, at + READING);
    rows[at + STAMP] = stamp;
  }

  /** Whether the voice's row covers this block, and goes on after it. */
  holds(index: number, clock: Frames, frames: Frames, stamp: number): boolean {
    const { rows } = this;
    const at = index * this.width;
    return rows[at + FROM] <= clock && clock + frames < rows[at + UNTIL] && rows[at + STAMP] === stamp;
  }

  /** Writes the voice's block that begins at `clock`, and its gains. */
  follow(index: number, kernels: Kernels, out: Address, clock: Frames, frames: Frames, gains: Gain[]): void {
    const { rows, channels } = this;
    const at = index * this.width;
    moveOn(clock - rows[at + FROM], rows, at + READING);
    rows[at + FROM] = clock;
    readOut(kernels, out, frames, rows, at + READING);
    for (let i = 0; i < channels; i++) gains[i] = rows[at + GAINS + i];
  }
}

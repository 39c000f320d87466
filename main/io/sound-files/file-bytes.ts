import { readSync } from 'node:fs';
import { InputError } from '../../../core/base/input-error';

/** Fills `bytes` from `position` on, and returns how many the file had there. */
export function readFully(descriptor: number, bytes: Uint8Array, position: number): number {
  let filled = 0;
  while (filled < bytes.length) {
    const count = readSync(descriptor, bytes, filled, bytes.length - filled, position + filled);
    if (count === 0) break;
    filled += count;
  }
  return filled;
}

const WINDOW_BYTES = 1 << 16;

/** An open file, read through a window so that a walk over small chunks takes few system calls. */
export class FileBytes {
  private window = Buffer.alloc(0);
  private windowStart = 0;

  constructor(
    private readonly descriptor: number,
    readonly size: number,
  ) {}

  /** Up to `length` bytes: fewer at the end of the file. They stay valid after later reads. */
  upTo(position: number, length: number): Buffer {
    const end = Math.min(position + length, this.size);
    if (end <= position) return Buffer.alloc(0);
    if (position < this.windowStart || end > this.windowStart + this.window.length) {
      const bytes = Buffer.allocUnsafe(Math.min(Math.max(length, WINDOW_BYTES), this.size - position));
      this.window = bytes.subarray(0, readFully(this.descriptor, bytes, position));
      this.windowStart = position;
    }
    return this.window.subarray(position - this.windowStart, end - this.windowStart);
  }

  /** Exactly `length` bytes of a header. */
  header(position: number, length: number): Buffer {
    const bytes = this.upTo(position, length);
    if (bytes.length < length) throw headerCutOff(this);
    return bytes;
  }

  text(position: number, length: number): string {
    return this.upTo(position, length).toString('latin1');
  }
}

export function headerCutOff(file: FileBytes): InputError {
  return new InputError(`the file is cut off in its header, after ${file.size} bytes. Copy or export it again.`);
}

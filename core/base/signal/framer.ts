import type { Frames } from '../units';

/** Turns a stream that arrives in blocks of any size into overlapping frames. Frame n is centred on sample n · hop. */
export class Framer {
  private readonly frame: Float32Array;
  private filled: number;

  /** A frame is valid only during the call that it is given to. The stream is taken to be silent before it begins. */
  constructor(
    size: Frames,
    readonly hop: Frames,
    private readonly onFrame: (frame: Float32Array) => void,
  ) {
    this.frame = new Float32Array(size);
    this.filled = size >> 1;
  }

  push(samples: Float32Array): void {
    const { frame, hop } = this;
    for (let from = 0; from < samples.length;) {
      const count = Math.min(frame.length - this.filled, samples.length - from);
      frame.set(samples.subarray(from, from + count), this.filled);
      from += count;
      this.filled += count;
      if (this.filled < frame.length) return;
      this.onFrame(frame);
      frame.copyWithin(0, hop);
      this.filled -= hop;
    }
  }

  /** Gives the frames that are centred on the rest of the stream or within a hop of its end, and begins a new one. */
  finish(): void {
    const { frame, hop } = this;
    for (; this.filled > (frame.length >> 1) - hop; this.filled -= hop) {
      this.onFrame(frame.fill(0, Math.max(0, this.filled)));
      frame.copyWithin(0, hop);
    }
    frame.fill(0);
    this.filled = frame.length >> 1;
  }
}

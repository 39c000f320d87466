import { fdatasyncSync } from 'node:fs';
import type { Frames, Hertz, Seconds } from '../../../../core/base/units';
import type { SoundId } from '../../../../core/events/sound-event';
import { fileError } from '../../../io/files/file-error';
import { writeFully } from '../../../io/files/write-fully';
import type { SoundFile } from '../../../io/sound-files/sound-file';
import { wavHeader } from '../../../io/sound-files/wav-header';

/** As many as a WAV header can state. Programs take such a length to mean "as much as there is". */
const UNKNOWN_LENGTH: Frames = 2 ** 30 - 64;

/** So much is kept in memory while the disk takes nothing. What is older is left as silence. */
const MOST_UNWRITTEN: Seconds = 300;

export interface InputTarget {
  sound: SoundId;
  /** Open for reading and writing. Whoever opened it closes it. */
  descriptor: number;
  /** It is a take's, and not a nameless scratch file. */
  kept: boolean;
  sampleRate: Hertz;
}

/** The live input as a WAV file of 32-bit floats, which can be read at any moment while it grows. */
export class InputRecording {
  frames: Frames = 0;
  /** How many of them the file has. The rest wait for the disk. */
  written: Frames = 0;
  private readonly unwritten: Float32Array[] = [];
  private readonly dataOffset: number;

  constructor(readonly target: InputTarget) {
    this.dataOffset = this.writeHeader(UNKNOWN_LENGTH);
    // A file without audio is refused, and the take with it. The first sample that comes replaces this one.
    this.write(new Uint8Array(4), this.dataOffset);
  }

  /** As far as it has got. */
  get file(): SoundFile {
    const { sound: path, descriptor, kept, sampleRate } = this.target;
    const { dataOffset, written: frames } = this;
    const format = { encoding: 'f32', littleEndian: true, channels: 1, sampleRate } as const;
    return { path, scratch: kept ? undefined : descriptor, dataOffset, frames, ...format };
  }

  /** If it throws, the samples are kept all the same, and written with the next that the disk takes. */
  add(samples: Float32Array): void {
    const { unwritten } = this;
    unwritten.push(samples);
    this.frames += samples.length;
    while (unwritten.length > 0) {
      const [{ buffer, byteOffset, byteLength, length }] = unwritten;
      if (this.frames - this.written - length < MOST_UNWRITTEN * this.target.sampleRate)
        this.write(new Uint8Array(buffer, byteOffset, byteLength), this.dataOffset + 4 * this.written);
      this.written += length;
      unwritten.shift();
    }
  }

  secure(): void {
    if (this.target.kept) this.attempt(() => fdatasyncSync(this.target.descriptor));
  }

  finish(): void {
    this.add(new Float32Array(this.frames === 0 ? 1 : 0));
    this.writeHeader(Math.min(this.frames, UNKNOWN_LENGTH));
    this.secure();
  }

  private writeHeader(frames: Frames): number {
    const { header } = wavHeader({ channels: 1, sampleRate: this.target.sampleRate, bits: '32f', frames });
    this.write(header, 0);
    return header.length;
  }

  private write(bytes: Uint8Array, at: number): void {
    this.attempt(() => writeFully(this.target.descriptor, bytes, at));
  }

  private attempt(write: () => void): void {
    try {
      write();
    } catch (error) {
      throw fileError(this.target.sound, error);
    }
  }
}

import { fdatasyncSync } from 'node:fs';
import type { Frames, Hertz } from '../../../../core/base/units';
import type { SoundId } from '../../../../core/events/sound-event';
import { fileError } from '../../../io/files/file-error';
import { writeFully } from '../../../io/files/write-fully';
import type { SoundFile } from '../../../io/sound-files/sound-file';
import { wavHeader } from '../../../io/sound-files/wav-header';

/** As many as a WAV header can state. Programs take such a length to mean "as much as there is". */
const UNKNOWN_LENGTH: Frames = 2 ** 30 - 64;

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
  private readonly dataOffset: number;

  constructor(readonly target: InputTarget) {
    this.dataOffset = this.writeHeader(UNKNOWN_LENGTH);
    // A file without audio is refused, and the take with it. The first sample that comes replaces this one.
    this.write(new Uint8Array(4), this.dataOffset);
  }

  /** As far as it has got. */
  get file(): SoundFile {
    const { sound: path, descriptor, kept, sampleRate } = this.target;
    const { dataOffset, frames } = this;
    const format = { encoding: 'f32', littleEndian: true, channels: 1, sampleRate } as const;
    return { path, scratch: kept ? undefined : descriptor, dataOffset, frames, ...format };
  }

  add(samples: Float32Array): void {
    this.write(
      new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength),
      this.dataOffset + 4 * this.frames,
    );
    this.frames += samples.length;
  }

  secure(): void {
    if (this.target.kept) this.attempt(() => fdatasyncSync(this.target.descriptor));
  }

  finish(): void {
    if (this.frames === 0) this.add(new Float32Array(1));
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

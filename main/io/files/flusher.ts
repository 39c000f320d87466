import { fdatasync } from 'node:fs';
import { promisify } from 'node:util';
import { fileError } from './file-error';
import type { PendingFile } from './pending-file';

/** A flush has a cost of its own, which is small beside that of writing this much. */
const BYTES_PER_FILE = 8e6;

/** Forces files to the disk, off the calling thread. Most of that is done while they are written, so the last wait is short. */
export class Flusher {
  private underWay: Promise<void> | undefined;
  private unflushed = 0;
  /** A disk tells of a failed write only once. */
  private failure: unknown;

  constructor(private readonly files: readonly PendingFile[]) {}

  /** Told of the bytes that have been written to all the files together. */
  wrote(bytes: number): void {
    this.unflushed += bytes;
    if (this.underWay || this.unflushed < BYTES_PER_FILE * this.files.length) return;
    this.unflushed = 0;
    this.underWay = this.flushEach().then(() => (this.underWay = undefined));
  }

  /** To be awaited before the files are closed. It never rejects. */
  async idle(): Promise<void> {
    await this.underWay;
  }

  /** Settles once all that has been written is on the disk. */
  async finish(): Promise<void> {
    await Promise.all([this.underWay, this.flushEach()]);
    if (this.failure) throw this.failure;
  }

  private async flushEach(): Promise<void> {
    for (const { path, descriptor } of this.files) {
      await promisify(fdatasync)(descriptor).catch((error) => (this.failure ??= fileError(path, error)));
    }
  }
}

import { writeSync } from 'node:fs';

/** A positional write of all of `bytes`, since the system may take only part of them at a time. */
export function writeFully(descriptor: number, bytes: Uint8Array, position: number): void {
  for (let done = 0; done < bytes.length;) {
    done += writeSync(descriptor, bytes, done, bytes.length - done, position + done);
  }
}

import { closeSync, fstatSync, openSync } from 'node:fs';
import type { Seconds } from '../../../../core/base/units';
import { Understander, type Understanding } from '../../../../core/composers/mashup/understanding';
import { FileBytes } from '../../../io/sound-files/file-bytes';
import { recognise } from '../../../io/sound-files/recognise';
import { streamSound } from '../../../material/corpus/stream-sound';
import { writePlainWav } from '../repository/plain-wav';

export interface UnderstandingJob {
  path: string;
  interval: Seconds;
  longestSeconds: Seconds;
  /** Where a compressed file is to be decoded to. The engine's own scratch file would grow for as long as it runs. */
  decodeTo?: string;
}

export interface Understood {
  understanding: Understanding;
  channels: number;
  isDecoded: boolean;
}

function isCompressed(path: string): boolean {
  const descriptor = openSync(path, 'r');
  try {
    return typeof recognise(new FileBytes(descriptor, fstatSync(descriptor).size), () => {}) === 'function';
  } finally {
    closeSync(descriptor);
  }
}

export async function understandFile(job: UnderstandingJob): Promise<Understood> {
  const { path, interval, longestSeconds, decodeTo } = job;
  const copy = decodeTo !== undefined && isCompressed(path) ? decodeTo : undefined;
  if (copy) await writePlainWav({ from: path, to: copy, longestSeconds, largestBytes: Infinity });
  return streamSound(copy ?? path, async ({ sampleRate, channels = 1, blocks }) => {
    const understander = new Understander(sampleRate, interval);
    let left = Math.round(longestSeconds * sampleRate);
    for await (const block of blocks) {
      understander.push(block.subarray(0, left));
      if ((left -= block.length) <= 0) break;
    }
    return { understanding: understander.finish(), channels, isDecoded: copy !== undefined };
  });
}

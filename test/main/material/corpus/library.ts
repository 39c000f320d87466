import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { wavHeader } from '../../../../main/io/sound-files/wav-header';
import { RATE, signal, sine } from '../../../core/base/signal/signals';
import { folder } from '../../../rigs/command-line';

export function wav(samples: Float32Array) {
  const { header } = wavHeader({ channels: 1, sampleRate: RATE, bits: '32f', frames: samples.length });
  return Buffer.concat([header, Buffer.from(samples.buffer)]);
}

export const tone = (pitch: number, seconds = 0.2) => wav(signal(seconds, sine(pitch)));

/** A new folder of these files, alone in a folder of its own. */
export function library(files: Record<string, Buffer | string>) {
  const root = join(mkdtempSync(join(folder, 'work-')), 'sounds');
  mkdirSync(root);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

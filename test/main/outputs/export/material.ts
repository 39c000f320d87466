/** Small sounds and pieces in the test's own folder, and what is needed to compare renders. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createRandom } from '../../../../core/base/random/random';
import { wavHeader } from '../../../../main/io/sound-files/wav-header';
import { folder } from '../../../rigs/command-line';

export function saveFile(name: string, data: string | Buffer) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, data);
  return path;
}

export function saveSound(name: string, channels: ArrayLike<number>[], sampleRate = 48_000) {
  const frames = channels[0].length;
  const samples = new Float32Array(frames * channels.length);
  samples.forEach((_, at) => (samples[at] = channels[at % channels.length][Math.floor(at / channels.length)]));
  const { header } = wavHeader({ channels: channels.length, sampleRate, bits: '32f', frames });
  return saveFile(name, Buffer.concat([header, Buffer.from(samples.buffer)]));
}

export function savePieceOf(name: string, piece: object) {
  return saveFile(name, JSON.stringify({ format: 'spindrift-piece', version: 1, ...piece }));
}

export function noise(channels: number, frames: number, seed = 1) {
  const random = createRandom(seed, 'noise');
  return Array.from({ length: channels }, () =>
    Float32Array.from({ length: frames }, () => (random.uniform() - 0.5) / 4),
  );
}

/** The largest difference between two sets of channels, where what one of them lacks is silence. */
export function difference(a: ArrayLike<number>[], b: ArrayLike<number>[]) {
  let most = 0;
  for (let channel = 0; channel < Math.max(a.length, b.length); channel++) {
    const [x, y] = [a[channel] ?? [], b[channel] ?? []];
    const frames = Math.max(x.length, y.length);
    for (let i = 0; i < frames; i++) {
      const apart = (x[i] ?? 0) - (y[i] ?? 0);
      if (!(apart <= most && -apart <= most)) most = apart < 0 ? -apart : apart;
    }
  }
  return most;
}

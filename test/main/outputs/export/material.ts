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

export const lane = (...pairs) => pairs.map(([time, value, curve]) => ({ time, value, curve }));

/** A piece with every part of a mix. */
export function mixedPiece(sound: string) {
  return {
    version: 3,
    markers: [{ time: 0 }, { time: 0.2, end: 0.7, name: 'say "II"' }, { time: 0.5, name: 'a\n>' }],
    rooms: [
      { name: 'box', decay: 0.3, resonance: 0.5, reflections: { width: 8, depth: 11, height: 5, order: 1 } },
      { name: 'hall', decay: 0.4, lanes: { tail: lane([0, 1], [1, 0.3]) } },
    ],
    master: {
      eq: [{ type: 'lowshelf', frequency: 120, gain: 1.5 }],
      compressor: { threshold: 0.01, ratio: 4, release: 0.05 },
      lanes: { gain: lane([0, 2], [1, 1, 3]) },
    },
    tracks: [
      { room: 'box', air: true, rotate: 50, lift: 10, eq: [{ frequency: 80, gain: 4, q: 3 }] },
      { room: 'hall', send: 0.5, transpose: -2, lanes: { gain: lane([0.3, 0.2], [0.9, 1]) } },
      { mirror: true },
    ],
    clips: [
      { sound, distance: 3, duration: 0.4, start: 0.05 },
      { sound, track: 1, start: 0.3, azimuth: -100, reverse: true },
      { track: 1, start: 0.45, events: [{ time: 0, sound, azimuth: 70, bus: 'room:own?decay=0.2' }] },
      { track: 2, start: 0.6, events: [{ time: 0, sound, azimuth: 20, gain: 3 }] },
    ],
  };
}

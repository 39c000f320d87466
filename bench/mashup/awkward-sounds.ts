/** Sounds that invite silence. */
import { createRandom } from '../../core/base/random/random';
import type { Seconds } from '../../core/base/units';
import { wavHeader } from '../../main/io/sound-files/wav-header';

export const AWKWARD_RATE = 8000;

type Shape = [seconds: Seconds, sample: (time: Seconds, noise: number) => number];

const SHAPES = {
  /** A burst every nine seconds. */
  gaps: [30, (time, noise) => (time % 9 > 8.5 ? 0.3 * noise : 0)],
  click: [6, (time) => (time === 3 ? 0.9 : 0)],
  /** Faint, with one bang and an offset from zero. */
  faint: [24, (time, noise) => 0.05 + (time > 11 && time < 11.05 ? 0.9 : 0.002) * noise],
  dying: [15, (time) => 0.8 * Math.exp(-time) * Math.sin(2000 * time)],
  sweep: [25, (time) => 0.2 * Math.sin(1500 * time + 900 * Math.sin(1.3 * time))],
} satisfies Record<string, Shape>;

export const AWKWARD_NAMES = Object.keys(SHAPES) as (keyof typeof SHAPES)[];

export function awkwardSamples(name: keyof typeof SHAPES): Float32Array {
  const [seconds, sample]: Shape = SHAPES[name];
  const random = createRandom(1, name);
  return Float32Array.from({ length: seconds * AWKWARD_RATE }, (_, i) =>
    sample(i / AWKWARD_RATE, 2 * random.uniform() - 1),
  );
}

export function awkwardWav(name: keyof typeof SHAPES): Buffer {
  const samples = Int16Array.from(awkwardSamples(name), (sample) => 32767 * sample);
  const { header } = wavHeader({ channels: 1, sampleRate: AWKWARD_RATE, bits: '16', frames: samples.length });
  return Buffer.concat([header, Buffer.from(samples.buffer)]);
}

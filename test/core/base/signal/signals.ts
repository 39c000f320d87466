import { createRandom } from '../../../../core/base/random/random';

export const RATE = 48000;

export function signal(seconds: number, sample: (time: number) => number, rate = RATE) {
  return Float32Array.from({ length: Math.round(seconds * rate) }, (_, i) => sample(i / rate));
}

export const sine =
  (frequency: number, gain = 0.5) =>
  (time: number) =>
    gain * Math.sin(2 * Math.PI * frequency * time);

export function noise(gain = 0.5, seed = 1) {
  const random = createRandom(seed);
  return () => gain * (2 * random.uniform() - 1);
}

/** Ringing, noisy hits that begin at these times, each at another pitch and level. */
export function hits(times: number[], seconds: number) {
  const hiss = noise(0.3);
  return signal(seconds, (time) =>
    times.reduce((sum, start, index) => {
      const age = time - start;
      if (age < 0 || age > 1.5) return sum;
      const ring = sine(200 + 170 * (index % 7))(age) * Math.exp(-9 * age);
      return sum + (index % 2 ? 0.2 : 0.8) * (ring + hiss() * Math.exp(-60 * age));
    }, 0),
  );
}

export function inBlocks(samples: Float32Array, size: number, listener: { push(block: Float32Array): void }) {
  for (let from = 0; from < samples.length; from += size) listener.push(samples.subarray(from, from + size));
}

import { createRandom } from '../../../../core/base/random/random';

export function signal(channels: Float32Array[], sampleRate = 48000) {
  const frames = channels[0].length;
  const mean = (at) => channels.reduce((sum, samples) => sum + samples[at], 0) / channels.length;
  function read(start, out, channel?) {
    for (let i = 0, at = start; i < out.length; i++, at++) {
      out[i] = at < 0 || at >= frames ? 0 : channel ? channels[channel - 1][at] : mean(at);
    }
  }
  return { channels: channels.length, frames, sampleRate, read };
}

export function noise(frames: number, seed: number) {
  const random = createRandom(seed);
  return Float32Array.from({ length: frames }, () => random.uniform() - 0.5);
}

export function sine(frames: number, hertz: number, sampleRate = 48000) {
  return Float32Array.from({ length: frames }, (_, i) => Math.sin((2 * Math.PI * hertz * i) / sampleRate));
}

export function gather(blocks) {
  const whole: number[][] = [];
  for (const { start, channels, adds } of blocks) {
    channels.forEach((samples, channel) => {
      const all = (whole[channel] ??= []);
      for (let i = 0; i < samples.length; i++) all[start + i] = samples[i] + ((adds && all[start + i]) || 0);
    });
  }
  return whole;
}

/** The worst sample's error against the peak of what was wanted, in decibels. */
export function errorLevel(got: ArrayLike<number>, wanted: ArrayLike<number>) {
  expect(got.length).toBe(wanted.length);
  const { abs, max, log10 } = Math;
  let [error, peak] = [0, 0];
  for (let i = 0; i < got.length; i++) [error, peak] = [max(error, abs(got[i] - wanted[i])), max(peak, abs(wanted[i]))];
  return 20 * log10(error / peak);
}

/** The blocks of each of `count` stretches, the last stretch first. */
export function* inStretches(count: number, make) {
  for (let index = count - 1; index >= 0; index--) yield* make({ index, count });
}

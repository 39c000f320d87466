/** Measures of a room's response to an impulse, for the benchmark and the tests. */
import type { Hertz, Seconds } from '../core/base/units';
import { VoiceFilter } from '../native-audio/signal/voice-filter';

/** The octave about `centre`, by three band-passes in a row. */
export function octaveOf(response: Float32Array, centre: Hertz, sampleRate: Hertz): Float32Array {
  const band = response.slice();
  for (let pass = 0; pass < 3; pass++) {
    new VoiceFilter({ type: 'bandpass', frequency: centre, q: Math.SQRT2 }, sampleRate).process(band, band.length);
  }
  return band;
}

/** T30: the line that best fits Schroeder's backward integral of all channels from -5 to -35 dB, carried to -60 dB. */
export function decayTime(channels: Float32Array[], sampleRate: Hertz): Seconds {
  const left = new Float64Array(channels[0].length + 1);
  for (let i = left.length - 2; i >= 0; i--) {
    left[i] = left[i + 1];
    for (const channel of channels) left[i] += channel[i] * channel[i];
  }
  let [count, sumX, sumY, sumXX, sumXY] = [0, 0, 0, 0, 0];
  for (let i = 0; i < left.length; i += 8) {
    const level = 10 * Math.log10(left[i] / left[0]);
    if (level > -5 || level < -35) continue;
    count++;
    sumX += i;
    sumY += level;
    sumXX += i * i;
    sumXY += i * level;
  }
  return (-60 * (count * sumXX - sumX * sumX)) / (count * sumXY - sumX * sumY) / sampleRate;
}

export function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The greatest correlation of any two channels that are not silent. */
export function worstCorrelation(channels: Float32Array[]): number {
  const heard = channels.map((samples) => ({ samples, power: dot(samples, samples) })).filter(({ power }) => power > 0);
  let worst = 0;
  heard.forEach((a, index) => {
    for (const b of heard.slice(0, index)) {
      worst = Math.max(worst, Math.abs(dot(a.samples, b.samples)) / Math.sqrt(a.power * b.power));
    }
  });
  return worst;
}

/** Abel and Huang's normalised echo density in the 20 ms about `time`. It is 1 for Gaussian noise. */
export function echoDensity(response: Float32Array, time: Seconds, sampleRate: Hertz): number {
  const window = response.subarray(Math.round((time - 0.01) * sampleRate), Math.round((time + 0.01) * sampleRate));
  const deviation = Math.sqrt(dot(window, window) / window.length);
  return window.filter((sample) => Math.abs(sample) > deviation).length / window.length / 0.3173;
}

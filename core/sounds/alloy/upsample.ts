import type { Signal } from '../../base/signal/blocks';
import type { Hertz } from '../../base/units';

/** A sinc under a Blackman-Harris window: level to 0.42 of the source's sample rate, and gone by half of it. */
export const TAPS = 96;
const CORNER = 0.459;
/** Rates that need more phases than this interpolate between neighbouring ones. */
const MOST_PHASES = 1024;

/** The weight of a sample that lies `time` frames of the source after the moment that is wanted. */
export function sincWeight(time: number): number {
  if (time <= -TAPS / 2 || time > TAPS / 2) return 0;
  const turn = (2 * Math.PI * time) / TAPS;
  const window = 0.35875 + 0.48829 * Math.cos(turn) + 0.14128 * Math.cos(2 * turn) + 0.01168 * Math.cos(3 * turn);
  return window * (time === 0 ? 2 * CORNER : Math.sin(2 * Math.PI * CORNER * time) / (Math.PI * time));
}

function weighed(samples: Float32Array, first: number, weights: Float32Array, row: number): number {
  let a = 0;
  let b = 0;
  for (let i = first | 0, at = row | 0, end = at + TAPS; at < end; i += 4, at += 4) {
    a += samples[i] * weights[at] + samples[i + 1] * weights[at + 1];
    b += samples[i + 2] * weights[at + 2] + samples[i + 3] * weights[at + 3];
  }
  return a + b;
}

export function framesAt(sampleRate: Hertz, sound: Pick<Signal, 'frames' | 'sampleRate'>): number {
  return Math.ceil((sound.frames * sampleRate) / Math.round(sound.sampleRate));
}

/** The sound at a whole sample rate that is no lower than its own, without delay. */
export function upsampled(source: Signal, sampleRate: Hertz): Signal {
  const from = Math.round(source.sampleRate);
  if (from === sampleRate) return source;
  let phases = 1;
  while (phases < MOST_PHASES && (phases * from) % sampleRate !== 0) phases++;
  const weights = Float32Array.from({ length: (phases + 1) * TAPS }, (_, at) =>
    sincWeight((at % TAPS) - (TAPS / 2 - 1) - Math.floor(at / TAPS) / phases),
  );
  const frames = framesAt(sampleRate, source);
  const stride = (phases * from) / sampleRate;
  let samples = new Float32Array(0);

  function read(start: number, out: Float32Array, channel?: number): void {
    out.fill(0);
    const [begin, end] = [Math.max(0, start), Math.min(frames, start + out.length)];
    if (end <= begin) return;
    const first = Math.floor((begin * stride) / phases);
    const needed = Math.ceil(((end - begin) * stride) / phases) + TAPS + 2;
    if (samples.length < needed) samples = new Float32Array(needed);
    const given = samples.subarray(0, needed);
    source.read(first - (TAPS / 2 - 1), given, channel);
    for (let frame = begin; frame < end; frame++) {
      const place = frame * stride - first * phases;
      const whole = place | 0;
      const at = (whole / phases) | 0;
      const row = (whole - at * phases) * TAPS;
      const value = weighed(given, at, weights, row);
      out[frame - start] =
        place === whole ? value : value + (place - whole) * (weighed(given, at, weights, row + TAPS) - value);
    }
  }
  return { channels: source.channels, sampleRate, frames, read };
}

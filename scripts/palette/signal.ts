/** The few tools that the palette is made with. All work on whole sounds at 48 kHz. */
import type { Random } from '../../core/base/random/random';
import { toGain, type Gain, type Hertz, type Seconds } from '../../core/base/units';

export const SAMPLE_RATE = 48_000;
export const TURN = 2 * Math.PI;

export type Signal = Float64Array;
export type OverTime = (time: Seconds) => number;

export function signal(duration: Seconds, sampleAt: OverTime = () => 0): Signal {
  return new Float64Array(Math.round(duration * SAMPLE_RATE)).map((_, index) => sampleAt(index / SAMPLE_RATE));
}

export function noise(duration: Seconds, random: Random): Signal {
  return signal(duration, () => 2 * random.uniform() - 1);
}

/** A sine whose frequency moves. */
export function glide(duration: Seconds, frequency: OverTime, phase = 0): Signal {
  return signal(duration, (time) => Math.sin((phase += (TURN * frequency(time)) / SAMPLE_RATE)));
}

/** Wanders smoothly between -1 and 1, turning about `speed` times a second. */
export function wander(duration: Seconds, speed: Hertz, random: Random): OverTime {
  const points = Array.from({ length: Math.ceil(duration * speed) + 2 }, () => 2 * random.uniform() - 1);
  return (time) => {
    const index = Math.floor(time * speed);
    return points[index] + (points[index + 1] - points[index]) * ease(time * speed - index);
  };
}

/** 0 up to 0, 1 from 1, and half a cosine between. */
export function ease(along: number): number {
  return 0.5 - 0.5 * Math.cos(Math.PI * Math.max(0, Math.min(along, 1)));
}

/** Rises over `attack` from `start`, and falls by 60 dB in each `decay`. */
export function strike(attack: Seconds, decay: Seconds, start: Seconds = 0): OverTime {
  return (time) => (time < start ? 0 : ease((time - start) / attack) * toGain((-60 * (time - start)) / decay));
}

export function shaped(source: Signal, gain: OverTime): Signal {
  return source.map((sample, index) => sample * gain(index / SAMPLE_RATE));
}

/** A two-pole state-variable filter, which stays stable while its frequency moves. */
export function filtered(source: Signal, type: 'low' | 'band' | 'high', frequency: Hertz | OverTime, q = 0.7): Signal {
  let bandState = 0;
  let lowState = 0;
  return source.map((sample, index) => {
    const hertz = typeof frequency === 'number' ? frequency : frequency(index / SAMPLE_RATE);
    const warp = Math.tan((Math.PI * hertz) / SAMPLE_RATE);
    const high = (sample - (1 / q + warp) * bandState - lowState) / (1 + warp / q + warp * warp);
    const band = warp * high + bandState;
    const low = warp * band + lowState;
    bandState = warp * high + band;
    lowState = warp * band + low;
    return type === 'low' ? low : type === 'high' ? high : band / q;
  });
}

function peak(source: Signal): Gain {
  return source.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
}

/** Sums layers, each brought to the peak level given with it. */
export function mix(...layers: [layer: Signal, level: Gain][]): Signal {
  const sum = new Float64Array(Math.max(...layers.map(([layer]) => layer.length)));
  for (const [layer, level] of layers) {
    const gain = level / peak(layer);
    layer.forEach((sample, index) => (sum[index] += gain * sample));
  }
  return sum;
}

/** Makes a sound fit to be sprayed by the thousand: it starts and ends at 0, has no DC, and peaks at -1 dBFS. */
export function finished(source: Signal): Signal {
  const duration = (source.length - 1) / SAMPLE_RATE;
  const fades: OverTime = (time) => ease(time / 0.0002) * ease((duration - time) / (0.2 * duration));
  const faded = shaped(filtered(source, 'high', 22), fades);
  // What DC the fades leave is taken out in the sound's own outline, which keeps the silences silent.
  const offset = faded.reduce((sum, sample) => sum + sample) / faded.reduce((sum, sample) => sum + Math.abs(sample), 0);
  return mix([faded.map((sample) => sample - offset * Math.abs(sample)), toGain(-1)]);
}

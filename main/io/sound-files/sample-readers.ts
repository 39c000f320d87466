import type * as Wavefile from 'wavefile';
import type { SampleEncoding } from './sound-file';

/** One channel of a block of interleaved frames. */
export interface ChannelBytes {
  view: DataView;
  /** The byte of its first sample. */
  first: number;
  stride: number;
  littleEndian: boolean;
}

interface SampleReader {
  /** What an unscaled sample is divided by, as in libsndfile. */
  fullScale: number;
  /** Adds samples, times `scale`, to every element of `sums`. Each encoding has its own loop, so that it compiles tightly. */
  addTo(sums: Float64Array, channel: ChannelBytes, scale: number): void;
}

/** Floats stored at the scale of 32-bit integers stay below this. Anything above is damage, and would overflow a mix. */
const LARGEST_SAMPLE = 2 ** 32;

/** NaN fails the comparison too. */
function sane(sample: number): number {
  return Math.abs(sample) <= LARGEST_SAMPLE ? sample : 0;
}

/** What each of the 256 codes of G.711 stands for. */
function expansionTable(law: 'alaw' | 'ulaw'): Float64Array {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded on first use, from synchronous code
  const wave = new (require('wavefile') as typeof Wavefile).WaveFile();
  const codes = Array.from({ length: 256 }, (_, code) => code);
  wave.fromScratch(1, 8000, law === 'alaw' ? '8a' : '8m', codes);
  if (law === 'alaw') wave.fromALaw();
  else wave.fromMuLaw();
  return wave.getSamples();
}

function companded(law: 'alaw' | 'ulaw'): SampleReader {
  let table: Float64Array | undefined;
  return {
    fullScale: 2 ** 15,
    addTo(sums, { view, first, stride }, scale) {
      const levels = (table ??= expansionTable(law));
      for (let i = 0, at = first; i < sums.length; i++, at += stride) sums[i] += scale * levels[view.getUint8(at)];
    },
  };
}

export const SAMPLE_READERS: Record<SampleEncoding, SampleReader> = {
  u8: {
    fullScale: 2 ** 7,
    addTo(sums, { view, first, stride }, scale) {
      for (let i = 0, at = first; i < sums.length; i++, at += stride) sums[i] += scale * (view.getUint8(at) - 128);
    },
  },
  s8: {
    fullScale: 2 ** 7,
    addTo(sums, { view, first, stride }, scale) {
      for (let i = 0, at = first; i < sums.length; i++, at += stride) sums[i] += scale * view.getInt8(at);
    },
  },
  s16: {
    fullScale: 2 ** 15,
    addTo(sums, { view, first, stride, littleEndian }, scale) {
      for (let i = 0, at = first; i < sums.length; i++, at += stride)
        sums[i] += scale * view.getInt16(at, littleEndian);
    },
  },
  s24: {
    fullScale: 2 ** 23,
    addTo(sums, { view, first, stride, littleEndian }, scale) {
      const [high, low] = littleEndian ? [2, 0] : [0, 1];
      for (let i = 0, at = first; i < sums.length; i++, at += stride) {
        sums[i] += scale * ((view.getInt8(at + high) << 16) | view.getUint16(at + low, littleEndian));
      }
    },
  },
  s32: {
    fullScale: 2 ** 31,
    addTo(sums, { view, first, stride, littleEndian }, scale) {
      for (let i = 0, at = first; i < sums.length; i++, at += stride)
        sums[i] += scale * view.getInt32(at, littleEndian);
    },
  },
  f32: {
    fullScale: 1,
    addTo(sums, { view, first, stride, littleEndian }, scale) {
      for (let i = 0, at = first; i < sums.length; i++, at += stride)
        sums[i] += scale * sane(view.getFloat32(at, littleEndian));
    },
  },
  f64: {
    fullScale: 1,
    addTo(sums, { view, first, stride, littleEndian }, scale) {
      for (let i = 0, at = first; i < sums.length; i++, at += stride)
        sums[i] += scale * sane(view.getFloat64(at, littleEndian));
    },
  },
  alaw: companded('alaw'),
  ulaw: companded('ulaw'),
};

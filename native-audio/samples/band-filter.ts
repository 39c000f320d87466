import { INTERPOLATOR } from '../kernels/kernels';
import { BAND_PERIOD } from './bands';

/**
 * A Kaiser-windowed sinc, in table samples. It is 95 dB down from the band's cut-off (1/8 cycle a sample) upwards, and
 * level within 0.1 dB up to 0.86 of that.
 */
const HALF_WIDTH = 148;
const KAISER_BETA = 9.6;
const CORNER = 0.916 / 8;

/** The weights that make four neighbouring table samples, and the frame of the sound that the first weight meets. */
export interface Quad {
  firstFrame: number;
  /** [tap][4] */
  weights: Float32Array;
}

/** The filter repeats every `quads.length` × 4 table samples, by when it has moved on `frames` through the sound. */
export interface BandFilter {
  quads: Quad[];
  frames: number;
}

function besselI0(x: number): number {
  const quarterSquare = (x * x) / 4;
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-12 * sum; k++) {
    term *= quarterSquare / (k * k);
    sum += term;
  }
  return sum;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** One side of the impulse response at `fineness` points a table sample, with the interpolator's droop made up for. */
function impulseResponse(fineness: number): Float64Array {
  const windowPeak = besselI0(KAISER_BETA);
  const sinc = new Float64Array((HALF_WIDTH + 4) * fineness);
  sinc[0] = 2 * CORNER;
  for (let i = 1; i < HALF_WIDTH * fineness; i++) {
    const t = i / fineness;
    const window = besselI0(KAISER_BETA * Math.sqrt(1 - (t / HALF_WIDTH) ** 2)) / windowPeak;
    sinc[i] = (Math.sin(2 * Math.PI * CORNER * t) / (Math.PI * t)) * window;
  }
  // The correction's polynomial in 2 - 2·cos ω, multiplied out into five taps.
  const [a, b, c] = INTERPOLATOR.correction;
  const response = new Float64Array((HALF_WIDTH + 2) * fineness);
  for (let i = 0; i < response.length; i++) {
    const near = sinc[Math.abs(i - fineness)] + sinc[i + fineness];
    const far = sinc[Math.abs(i - 2 * fineness)] + sinc[i + 2 * fineness];
    response[i] = (a + 2 * b + 6 * c) * sinc[i] - (b + 4 * c) * near + c * far;
  }
  return response;
}

/** For the four table samples from `sample`. On a common grid, those are `sampleGap` apart and frames `frameGap`. */
function quadAt(sample: number, response: Float64Array, sampleGap: number, frameGap: number): Quad {
  const scale = frameGap / sampleGap;
  const firstFrame = Math.ceil(((sample - 1) * sampleGap - response.length + 1) / frameGap);
  const lastFrame = Math.floor(((sample + 2) * sampleGap + response.length - 1) / frameGap);
  const weights = new Float32Array(4 * (lastFrame - firstFrame + 1));
  for (let i = 0; i < weights.length; i++) {
    const apart = Math.abs((sample + (i & 3) - 1) * sampleGap - (firstFrame + (i >> 2)) * frameGap);
    if (apart < response.length) weights[i] = scale * response[apart];
  }
  return { firstFrame, weights };
}

/** Table sample i holds the sound at table time i - 1, so that the four taps around time t begin at floor(t). */
export function designBandFilter(band: number): BandFilter {
  const divisor = greatestCommonDivisor(band, BAND_PERIOD);
  const sampleGap = band / divisor;
  const frameGap = BAND_PERIOD / divisor;
  const response = impulseResponse(sampleGap);
  const period = Math.max(4, frameGap);
  const quads = Array.from({ length: period / 4 }, (_, quad) => quadAt(4 * quad, response, sampleGap, frameGap));
  return { quads, frames: (period * sampleGap) / frameGap };
}

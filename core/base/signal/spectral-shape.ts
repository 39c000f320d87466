/** Measures of a power spectrum over the bins from `from` up to, but not including, `to`. */

export function bandPower(power: Float64Array, from: number, to: number): number {
  let sum = 0;
  for (let bin = from; bin < to; bin++) sum += power[bin];
  return sum;
}

/** The mean bin, weighted by magnitude. */
export function spectralCentroid(power: Float64Array, from: number, to: number): number {
  let moment = 0;
  let mass = 0;
  for (let bin = from; bin < to; bin++) {
    const magnitude = Math.sqrt(power[bin]);
    moment += bin * magnitude;
    mass += magnitude;
  }
  return mass > 0 ? moment / mass : from;
}

/** The standard deviation about the centroid, in bins and weighted by magnitude. */
export function spectralSpread(power: Float64Array, from: number, to: number): number {
  const centroid = spectralCentroid(power, from, to);
  let moment = 0;
  let mass = 0;
  for (let bin = from; bin < to; bin++) {
    const magnitude = Math.sqrt(power[bin]);
    moment += (bin - centroid) ** 2 * magnitude;
    mass += magnitude;
  }
  return mass > 0 ? Math.sqrt(moment / mass) : 0;
}

/** In nats: the logarithm of the number of bins that the power is, in effect, shared among. */
export function spectralEntropy(power: Float64Array, from: number, to: number): number {
  const total = bandPower(power, from, to);
  let entropy = 0;
  for (let bin = from; bin < to; bin++) {
    const share = power[bin] / total;
    if (share > 0) entropy -= share * Math.log(share);
  }
  return entropy;
}

/** Below this, flatness would only tell how many bits a tone was stored with. */
const LEAST_FLATNESS = 1e-8;
/** So many bins can be multiplied, to share one logarithm, without leaving the range of a double. */
const BINS_TO_A_PRODUCT = 32;

/** The geometric mean of the power over its arithmetic mean. One frame of white noise gives about 0.56. */
export function spectralFlatness(power: Float64Array, from: number, to: number): number {
  const mean = bandPower(power, from, to) / (to - from);
  if (!(mean > 0)) return LEAST_FLATNESS;
  const scale = 1 / mean;
  let logarithms = 0;
  for (let first = from; first < to; first += BINS_TO_A_PRODUCT) {
    const end = Math.min(first + BINS_TO_A_PRODUCT, to);
    let product = 1;
    for (let bin = first; bin < end; bin++) product *= power[bin] * scale + LEAST_FLATNESS;
    logarithms += Math.log(product);
  }
  return Math.min(1, Math.exp(logarithms / (to - from)));
}

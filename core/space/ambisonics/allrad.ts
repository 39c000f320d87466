/**
 * All-round ambisonic decoding (Zotter and Frank): decode with max-rE weights to a dense, even set of virtual
 * loudspeakers, and pan each of those to the real ones. That panning takes the square roots of the VBAP gains, so that
 * it is the energy vector, rather than the velocity vector, that points at the virtual loudspeaker.
 */
import { clamp } from '../../base/units';
import { pointAt, RADIANS_PER_DEGREE } from '../coordinates';
import { VbapPanner } from '../vbap/vbap-panner';
import type { VbapPlan } from '../vbap/vbap-plan';
import { degreeOf, harmonicCount, MAX_ORDER, maxReWeights, writeHarmonics } from './harmonics';

export interface Decoder {
  order: number;
  channels: number;
  /** The channel of each row, from 0. */
  outputs: Int32Array;
  /** A row for each output and a column for each AmbiX channel, weights included. Its mean power is 1. */
  matrix: Float64Array;
  /** For each channel, its trim, or 0 if it is muted. Not included in the matrix. */
  levels: Float64Array;
  /** A hall's own matrix, whose loudness in each direction is left as it was tuned. */
  fromVenue?: boolean;
}

/** Rings of virtual loudspeakers, 4° apart. The grid is its own mirror image in all three planes. */
const RINGS = 45;

/** The order that an even ring of this spacing carries: 2(N + 1) loudspeakers for order N. */
export function suitableOrder({ spacing }: VbapPlan): number {
  const angle = 2 * Math.asin(Math.min(spacing / 2, 1));
  return clamp(Math.round(Math.PI / angle - 1), 1, MAX_ORDER);
}

export function allradDecoder(plan: VbapPlan, order: number): Decoder {
  const { channels, outputs, levels } = plan;
  const panner = new VbapPanner({ ...plan, levels: levels.map(() => 1) });
  const columns = harmonicCount(order);
  const matrix = new Float64Array(outputs.length * columns);
  const gains = new Float32Array(channels);
  const harmonics = new Float64Array(columns);
  for (let ring = 0; ring < RINGS; ring++) {
    const elevation = (180 * (ring + 0.5)) / RINGS - 90;
    const girth = Math.cos(elevation * RADIANS_PER_DEGREE);
    const count = 8 * Math.ceil((girth * RINGS) / 4 + 1);
    for (let step = 0; step < count; step++) {
      const azimuth = (360 * step) / count;
      panner.pan(pointAt(azimuth, elevation), gains);
      writeHarmonics(order, azimuth, elevation, harmonics);
      let sum = 0;
      for (let channel = 0; channel < channels; channel++) sum += gains[channel];
      for (let row = 0; row < outputs.length; row++) {
        const share = (Math.sqrt(gains[outputs[row]] / sum) * girth) / count;
        if (share === 0) continue;
        for (let acn = 0; acn < columns; acn++) matrix[row * columns + acn] += share * harmonics[acn];
      }
    }
  }

  // The mean square of an SN3D harmonic over the sphere is 1 / (2n + 1).
  const weights = maxReWeights(order);
  let power = 0;
  for (let at = 0; at < matrix.length; at++) {
    const n = degreeOf(at % columns);
    matrix[at] *= (2 * n + 1) * weights[n];
    power += matrix[at] ** 2 / (2 * n + 1);
  }
  return { order, channels, outputs, levels, matrix: matrix.map((entry) => entry / Math.sqrt(power)) };
}

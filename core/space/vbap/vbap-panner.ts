import { RADIANS_PER_DEGREE, type Place } from '../coordinates';
import type { PointPanner } from '../spatialiser';
import { findTriangle } from './triangle-search';
import type { VbapPlan } from './vbap-plan';

/** A corner with less than this part of the weight (-140 dB) is rounding error, and would cost the mixer a channel. */
const DUST = 1e-7;
/** How far the least spread reaches, in spacings between neighbouring loudspeakers. */
const FIRST_REACH = 1.25;

export class VbapPanner implements PointPanner {
  readonly channels: number;
  readonly usesDistance = false;
  private readonly direction = new Float64Array(3);
  private readonly weights = new Float64Array(3);
  /** For each channel, before the power is set. */
  private readonly shares: Float64Array;
  private readonly halo: Float64Array;
  private readonly distances: Float64Array;

  constructor(private readonly plan: VbapPlan) {
    this.channels = plan.channels;
    this.shares = new Float64Array(plan.channels);
    this.halo = new Float64Array(plan.channels);
    this.distances = new Float64Array(plan.speakerChannels.length);
  }

  pan({ azimuth, elevation, spread }: Place, gains: Float32Array): void {
    const { direction, shares, channels } = this;
    const across = Math.cos(elevation * RADIANS_PER_DEGREE);
    direction[0] = across * Math.sin(azimuth * RADIANS_PER_DEGREE);
    direction[1] = across * Math.cos(azimuth * RADIANS_PER_DEGREE);
    direction[2] = Math.sin(elevation * RADIANS_PER_DEGREE);
    this.point();
    if (spread > 0) this.widen(spread);

    let power = 0;
    for (let channel = 0; channel < channels; channel++) power += shares[channel] * shares[channel];
    const scale = 1 / Math.sqrt(power);
    const { levels } = this.plan;
    for (let channel = 0; channel < channels; channel++) {
      gains[channel] = shares[channel] * scale * levels[channel];
      shares[channel] = 0;
    }
  }

  private point(): void {
    const { weights, shares } = this;
    const { search, feeds } = this.plan;
    const first = 3 * findTriangle(search, this.direction, weights);
    const dust = DUST * (weights[0] + weights[1] + weights[2]);
    for (let corner = 0; corner < 3; corner++) {
      const { channels, gains, rank } = feeds[search.corners[first + corner]];
      let weight = weights[corner];
      // A source that strays into a hole stays on the nearest part of the rim until it is half way to the middle.
      for (let other = 0; rank > 0 && other < 3; other++) {
        if (feeds[search.corners[first + other]].rank < rank) weight -= weights[other];
      }
      if (weight <= dust) continue;
      for (let index = 0; index < channels.length; index++) shares[channels[index]] += weight * gains[index];
    }
  }

  /**
   * Lifts each channel towards the level of the loudest, by a halo that falls off in a straight line with distance
   * from the source. Its height and reach only grow with spread, and at 1 it is level.
   */
  private widen(spread: number): void {
    const { direction, shares, halo, distances } = this;
    const { speakerChannels, speakerDirections, outputs, spacing } = this.plan;
    let nearest = 2;
    for (let index = 0, at = 0; index < distances.length; index++, at += 3) {
      const x = speakerDirections[at] - direction[0];
      const y = speakerDirections[at + 1] - direction[1];
      const z = speakerDirections[at + 2] - direction[2];
      const distance = Math.sqrt(x * x + y * y + z * z);
      distances[index] = distance;
      if (distance < nearest) nearest = distance;
    }

    const focus = Math.max(1 - spread, 0);
    const height = 1 - focus * focus * focus;
    const fall = focus / (FIRST_REACH * spacing * focus + spread);
    let loudest = 0;
    for (let index = 0; index < distances.length; index++) {
      const channel = speakerChannels[index];
      const lift = height * (1 - fall * (distances[index] - nearest));
      if (lift > halo[channel]) halo[channel] = lift;
      if (shares[channel] > loudest) loudest = shares[channel];
    }
    for (let index = 0; index < outputs.length; index++) {
      const channel = outputs[index];
      if (halo[channel] > DUST) shares[channel] += (loudest - shares[channel]) * halo[channel];
      halo[channel] = 0;
    }
  }
}

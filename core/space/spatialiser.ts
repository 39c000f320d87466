/** What the mixer needs to know of a venue. Working out gains happens here in core; applying them is the mixer's job. */
import type { Degrees, Frames } from '../base/units';
import type { Place } from './coordinates';

/** The output that a sound asks for in place of being panned. */
export interface FeedWish {
  sub?: boolean;
  directOut?: number;
}

export interface PointPanner {
  /** The number of mix channels that it feeds. */
  readonly channels: number;
  /** Whether distance changes its gains. The loss of level with distance is the mixer's to apply, either way. */
  readonly usesDistance: boolean;
  /** Writes all `channels` gains, exactly 0 where a channel is not fed. It allocates nothing: the mixing loop calls it. */
  pan(place: Place, gains: Float32Array): void;
}

export interface Panner extends PointPanner {
  /**
   * The same for one plane wave of an ambisonic recording. The gains are linear in its harmonics up to `order`, so the
   * waves of a recording add up to one decoding of it.
   */
  panWave(azimuth: Degrees, elevation: Degrees, order: number, gains: Float32Array): void;
  /** The same for outputs that are not panned to. False if the venue has none that suits, and the gains are not written. */
  feed?(azimuth: Degrees, elevation: Degrees, wish: FeedWish, gains: Float32Array): boolean;
}

/** One input channel added to one output channel through an FIR filter; a single tap is a plain gain. Counted from 0. */
export interface Route {
  from: number;
  to: number;
  taps: Float32Array;
  delay?: Frames;
}

/** An FIR filter of up to four taps, `spacing` frames apart. */
export interface SparseTaps {
  spacing: Frames;
  taps: number[];
}

/** Its steps, one after another. With `dry`, the input is added to what they give. */
export interface Section {
  dry: boolean;
  steps: SparseTaps[];
}

/** A linear step from the channels before it to `channels` new ones, such as a decoder matrix or binaural filters. */
export interface SignalStage {
  channels: number;
  routes: Route[];
  /** After the routes, these of the new channels pass through these sections in turn. */
  filters?: { channels: number[]; sections: Section[] }[];
}

/** Sound from everywhere at unit power: unrelated signals with these gains, in the channels after so many stages. */
export interface DiffuseField {
  stages: number;
  gains: Float32Array;
}

/** Events are panned into mix channels, which pass through the stages in turn. What comes out last is the output. */
export interface Spatialiser {
  panner: Panner;
  stages: SignalStage[];
  /** Without it, the mix channels are taken for loudspeakers. */
  diffuse?: DiffuseField;
}

export function outputChannels({ panner, stages }: Spatialiser): number {
  return stages.at(-1)?.channels ?? panner.channels;
}

/** Fits a piece to a hall by moving every direction on its way to the panner. The piece itself is not changed. */
import type { NumberRange } from '../text/wording';
import { clamp, type Degrees } from '../units';
import { normalDirection, pointAt, wrapAzimuth, type Direction, type Place } from './coordinates';
import type { FeedWish, Panner } from './spatialiser';

/** Mirroring comes before rotating, and squeezing before lifting. */
export interface Fit {
  /** Swaps left and right. */
  mirror: boolean;
  /** Positive to the right. */
  rotate: Degrees;
  /** A factor on elevation: 0 lays the piece on the horizon. */
  squeeze: number;
  /** Added to elevation, which stops at the poles. */
  lift: Degrees;
}

export const FIT_RANGES = {
  rotate: { min: -360, max: 360 },
  squeeze: { min: 0, max: 4 },
  lift: { min: -90, max: 90 },
} as const satisfies Record<string, NumberRange>;

/** Picks the fit out of wider options. There is none if it would move nothing. */
export function fitOf({ mirror = false, rotate = 0, squeeze = 1, lift = 0 }: Partial<Fit>): Fit | undefined {
  return mirror || rotate % 360 !== 0 || squeeze !== 1 || lift !== 0 ? { mirror, rotate, squeeze, lift } : undefined;
}

function fittedAzimuth(azimuth: Degrees, { mirror, rotate }: Fit): Degrees {
  return wrapAzimuth(rotate + (mirror ? -azimuth : azimuth));
}

function fittedElevation(elevation: Degrees, { squeeze, lift }: Fit): Degrees {
  return clamp(elevation * squeeze + lift, -90, 90);
}

/** Where a sound is heard under a fit. Fields other than the direction are kept. */
export function fitted<Placed extends Direction>(placed: Placed, fit: Fit | undefined): Placed {
  if (!fit) return placed;
  const { azimuth, elevation } = normalDirection(placed.azimuth, placed.elevation);
  return { ...placed, azimuth: fittedAzimuth(azimuth, fit), elevation: fittedElevation(elevation, fit) };
}

export class FittedPanner implements Panner {
  readonly channels: number;
  readonly usesDistance: boolean;
  private readonly place = pointAt(0, 0);

  constructor(
    private readonly panner: Panner,
    private readonly fit: Fit,
  ) {
    this.channels = panner.channels;
    this.usesDistance = panner.usesDistance;
  }

  pan({ azimuth, elevation, distance, spread }: Place, gains: Float32Array): void {
    const { place, fit } = this;
    place.azimuth = fittedAzimuth(azimuth, fit);
    place.elevation = fittedElevation(elevation, fit);
    place.distance = distance;
    place.spread = spread;
    this.panner.pan(place, gains);
  }

  panWave(azimuth: Degrees, elevation: Degrees, order: number, gains: Float32Array): void {
    this.panner.panWave(fittedAzimuth(azimuth, this.fit), fittedElevation(elevation, this.fit), order, gains);
  }

  /** A subwoofer stays on the floor, however the piece is squeezed or lifted. */
  feed(azimuth: Degrees, elevation: Degrees, wish: FeedWish, gains: Float32Array): boolean {
    return this.panner.feed?.(fittedAzimuth(azimuth, this.fit), elevation, wish, gains) ?? false;
  }
}

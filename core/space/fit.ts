/** Fits a piece to a hall by moving every direction on its way to the panner. The piece itself is not changed. */
import { defaultSettings, type ParameterTable, type SettingsOf } from '../base/parameters/parameters';
import { clamp, type Degrees } from '../base/units';
import { normalDirection, pointAt, wrapAzimuth, type Direction, type Place } from './coordinates';
import type { FeedWish, Panner } from './spatialiser';

/** In the order in which they act. */
// prettier-ignore
export const FIT_PARAMETERS = {
  mirror: { kind: 'switch', label: 'Mirror', default: false, help: 'Swap left and right.' },
  rotate: { kind: 'number', label: 'Rotate', unit: '°', min: -360, max: 360, default: 0, help: 'Turn the piece to the right.' },
  squeeze: { kind: 'number', label: 'Squeeze', unit: '×', min: 0, max: 4, step: 0.05, default: 1, help: 'Multiply elevations: 0.5 halves them, 0 flattens.' },
  lift: { kind: 'number', label: 'Lift', unit: '°', min: -90, max: 90, default: 0, help: 'Add to elevations, which stop at the poles.' },
} as const satisfies ParameterTable;

export type Fit = SettingsOf<typeof FIT_PARAMETERS>;

/** Picks the fit out of wider options. There is none if it would move nothing. */
export function fitOf(options: Partial<Fit>): Fit | undefined {
  const fit = defaultSettings(FIT_PARAMETERS, options);
  return fit.mirror || fit.rotate % 360 !== 0 || fit.squeeze !== 1 || fit.lift !== 0 ? fit : undefined;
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

/** Where a sound must be to be heard there. A fit that flattens all elevations leaves it at ear height. */
export function unfitted<Placed extends Direction>(heard: Placed, { mirror, rotate, squeeze, lift }: Fit): Placed {
  const azimuth = wrapAzimuth((heard.azimuth - rotate) * (mirror ? -1 : 1));
  return { ...heard, azimuth, elevation: squeeze > 0 ? clamp((heard.elevation - lift) / squeeze, -90, 90) : 0 };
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

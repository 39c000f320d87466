/**
 * The one statement of the coordinate convention. The listener is at the origin; x is right, y is front and z is up.
 * Azimuth is 0 in front, positive to the right, in (-180, 180]. Elevation is positive upwards.
 */
import type { Degrees, Metres } from '../base/units';

export interface Direction {
  azimuth: Degrees;
  elevation: Degrees;
}

export interface Position extends Direction {
  distance: Metres;
}

export interface Place extends Position {
  /** 0 is a point, 1 is all loudspeakers alike. */
  spread: number;
}

/** A point source at the distance where gain is 1. */
export function pointAt(azimuth: Degrees, elevation: Degrees): Place {
  return { azimuth, elevation, distance: 1, spread: 0 };
}

export type Vector = readonly [x: number, y: number, z: number];

export const RADIANS_PER_DEGREE = Math.PI / 180;

export function wrapAzimuth(azimuth: Degrees): Degrees {
  if (azimuth > -180 && azimuth <= 180) return azimuth;
  return azimuth - 360 * Math.ceil((azimuth - 180) / 360);
}

/** The same direction within the convention's ranges: an elevation past a pole comes down on the other side. */
export function normalDirection(azimuth: Degrees, elevation: Degrees): Direction {
  const turned = wrapAzimuth(elevation);
  if (Math.abs(turned) <= 90) return { azimuth: wrapAzimuth(azimuth), elevation: turned };
  return { azimuth: wrapAzimuth(azimuth + 180), elevation: Math.sign(turned) * 180 - turned };
}

export function toVector({ azimuth, elevation }: Direction, distance: Metres = 1): Vector {
  const across = distance * Math.cos(elevation * RADIANS_PER_DEGREE);
  return [
    across * Math.sin(azimuth * RADIANS_PER_DEGREE),
    across * Math.cos(azimuth * RADIANS_PER_DEGREE),
    distance * Math.sin(elevation * RADIANS_PER_DEGREE),
  ];
}

/** The origin has no direction, and is given the front. */
export function toPosition([x, y, z]: Vector): Position {
  const across = Math.hypot(x, y);
  return {
    azimuth: across === 0 ? 0 : wrapAzimuth(Math.atan2(x, y) / RADIANS_PER_DEGREE),
    elevation: Math.atan2(z, across) / RADIANS_PER_DEGREE,
    distance: Math.hypot(across, z),
  };
}

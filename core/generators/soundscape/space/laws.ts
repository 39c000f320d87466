/** What distance does to a sound. The equations are those of Koutsomichalis and Valle (2014, section 2). */
import { SPEED_OF_SOUND, type Gain, type Hertz, type Metres } from '../../../base/units';

const PUSH: Metres = 5;
const BASS: Hertz = 100;
const CLOSEST: Metres = 0.25;

/** Equation 1: how far away the surface of a source is. */
export function radiusOf(distance: Metres, size: Metres): Metres {
  return Math.max(0, distance - size / 2);
}

/** Equation 5, as a spread: everywhere at the surface, and a point from 5 m on. */
export function spreadAt(radius: Metres): number {
  return Math.max(0, 1 - radius / PUSH);
}

/** Equation 6. */
export function gainAt(radius: Metres, listeningRadius: Metres): Gain {
  return radius < listeningRadius ? 2 * 0.5 ** (radius / listeningRadius) - 1 : 0;
}

function nearField(radius: Metres): Gain {
  return Math.hypot(1, SPEED_OF_SOUND / (2 * Math.PI * BASS * Math.max(radius, CLOSEST)));
}

/** The proximity effect of equation 4: how much a spherical wave's velocity exceeds a plane wave's, in the bass. */
export function bassAt(radius: Metres): Gain {
  return radius < PUSH ? nearField(radius) / nearField(PUSH) : 1;
}

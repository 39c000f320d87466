/** From a spectral profile to a place (equations 6 and 7), in metres about the centre of the floor. */
import type { Metres } from '../../../base/units';
import type { Waypoint } from '../../../generators/soundscape/scene';
import type { Vector } from '../../../space/coordinates';
import type { Composition } from '../settings';
import type { Profile, Understanding } from '../understanding';
import type { Fragment } from './fragments';

export type Space = Pick<Composition, 'width' | 'depth' | 'height'>;

const FEATURES = ['centroid', 'complexity', 'spread'] as const;

export const reachOf = ({ width, depth }: Space): Metres => (width + depth) / 4;

/** A listener who hears this far loses at most 8 dB of any source in the space. */
export function hearingRadius(space: Space): Metres {
  return Math.ceil(2 * Math.hypot(reachOf(space), Math.max(2, space.height)));
}

export function placeOf({ centroid: c, complexity: u, spread: s }: Profile, space: Space): Vector {
  const rho = (reachOf(space) * (s + c)) / 2;
  const phi = (2 * Math.PI * (c + u)) / 2;
  const zeta = (space.height * (u + s)) / 2;
  const rounded = (metres: Metres): Metres => Math.round(100 * metres) / 100 + 0;
  return [rounded(rho * Math.cos(phi)), rounded(rho * Math.sin(phi)), rounded(zeta)];
}

export function profilesOf({ profiles, interval }: Understanding, { from, to }: Fragment): Profile[] {
  const first = Math.min(Math.floor(from / interval), profiles.length - 1);
  return profiles.slice(first, Math.max(first + 1, Math.ceil(to / interval)));
}

export function quadraticMean(profiles: readonly Profile[]): Profile {
  const [centroid, complexity, spread] = FEATURES.map((feature) =>
    Math.sqrt(profiles.reduce((sum, profile) => sum + profile[feature] ** 2, 0) / profiles.length),
  );
  return { centroid, complexity, spread };
}

/** How far the profiles lie from their mean, as an RMS distance in the unit cube. */
export function restlessness(profiles: readonly Profile[]): number {
  const mean = quadraticMean(profiles);
  const squares = profiles.flatMap((profile) => FEATURES.map((feature) => (profile[feature] - mean[feature]) ** 2));
  return Math.sqrt(squares.reduce((sum, square) => sum + square) / profiles.length);
}

/** A waypoint for each column of the matrix. The generator draws the straight lines of equation 7 between them. */
export function pathOf(sound: Understanding, fragment: Fragment, space: Space): Waypoint[] {
  return profilesOf(sound, fragment).map((profile, column) => ({
    time: Math.round(1000 * column * sound.interval) / 1000,
    position: placeOf(profile, space),
  }));
}

/** The memory of Koutsomichalis and Valle: what the sources so far are like, so that the next can be unlike them. */
import { DESCRIPTORS, type Descriptors } from '../../../base/signal/descriptors';
import type { Degrees, Metres } from '../../../base/units';
import { DESCRIPTOR_NAMES } from '../../../sounds/corpus/corpus';
import { wrapAzimuth } from '../../../space/coordinates';

export interface Spot {
  azimuth: Degrees;
  distance: Metres;
}

/** The mean difference, in octaves where a descriptor has them. */
export function unlikeness(a: Descriptors, b: Descriptors): number {
  // A copy at another level is the same sound.
  const names = DESCRIPTOR_NAMES.filter((name) => name !== 'amplitude');
  const gaps = names.map((name) => Math.abs(DESCRIPTORS[name].log ? Math.log2(a[name] / b[name]) : a[name] - b[name]));
  return gaps.reduce((sum, gap) => sum + gap) / gaps.length;
}

/** Sounds that are closer than this are copies of one recording. */
export const COPY = 0.005;
/** Sounds that are further apart than this have nothing in common. */
const UNLIKE = 0.4;
const TRIES = 12;

export class Memory {
  private readonly sounds: Descriptors[] = [];
  private readonly spots: Spot[] = [];

  /** From 0, for a sound that is unlike any in use, to 1 for each source that has this very one. */
  familiarity(sound: Descriptors): number {
    return this.sounds.reduce((sum, other) => sum + Math.max(0, 1 - unlikeness(sound, other) / UNLIKE), 0);
  }

  /** Remembers a sound, and says how many sources had it already. */
  use(sound: Descriptors): number {
    const uses = this.sounds.filter((other) => unlikeness(sound, other) < COPY).length;
    this.sounds.push(sound);
    return uses;
  }

  /** Draws several spots, and takes the one that is furthest from those that are taken. */
  freshSpot(draw: () => Spot): Spot {
    const apart = (a: Spot, b: Spot): number =>
      Math.abs(wrapAzimuth(a.azimuth - b.azimuth)) / 45 + Math.abs(Math.log2((1 + a.distance) / (1 + b.distance)));
    const room = (spot: Spot): number => Math.min(...this.spots.map((taken) => apart(spot, taken)));
    const spot = Array.from({ length: TRIES }, draw).reduce((best, next) => (room(next) > room(best) ? next : best));
    this.spots.push(spot);
    return spot;
  }
}

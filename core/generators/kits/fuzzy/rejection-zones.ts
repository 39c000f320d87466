import { anyIndex } from '../../../base/random/draws';
import type { Random } from '../../../base/random/random';
import { chooseMember } from './probability-table';
import type { FuzzySet } from './sets';
import { intersection } from './sets';
import { zoneShape } from './zone-shape';

/**
 * Keeps new choices away from those that are still sounding (Garrett 2017, A.2.3). Each choice cuts an inverted
 * triangle into the probability table, which stays whole until its time is up. Time is in any unit and runs forwards.
 */
export class RejectionZones {
  private readonly shape: Float64Array;
  private held: { centre: number; until: number }[] = [];

  /** The width of a zone's base is a fraction of the `size` items. */
  constructor(
    private readonly size: number,
    width: number,
    circular = false,
  ) {
    this.shape = zoneShape(size, width, 0, circular);
  }

  hold(centre: number, until: number): void {
    this.held.push({ centre, until });
  }

  /** How free each item is at `time`. */
  freedom(time: number): Float64Array {
    this.held = this.held.filter((zone) => zone.until > time);
    const free = new Float64Array(this.size).fill(1);
    for (const { centre } of this.held) {
      for (let item = 0; item < this.size; item++) {
        free[item] = Math.min(free[item], 1 - this.shape[this.size + item - centre]);
      }
    }
    return free;
  }

  /** An item that is both favoured and free; failing that, one that is free; failing that, any. */
  choose(favoured: FuzzySet, time: number, random: Random): number {
    const free = this.freedom(time);
    return (
      chooseMember(intersection(favoured, free), random) ?? chooseMember(free, random) ?? anyIndex(this.size, random)
    );
  }
}

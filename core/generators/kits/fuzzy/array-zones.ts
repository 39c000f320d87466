/** Zones (Garrett 2017, A.2.4) among items that lie in several dimensions, such as the sounds of a corpus. */
import { fitAll, widened, type AxisRule, type Members } from './array-rules';
import type { Degree } from './sets';
import { recoveryStep, type ZonesSettings } from './zones';

/** The OR of all the zones so far. They fade together, so a rising floor stands in for lowering every item. */
class FadingZones {
  private readonly heights: Float64Array;
  private floor = 0;

  constructor(size: number) {
    this.heights = new Float64Array(size);
  }

  at(item: number): Degree {
    return Math.max(0, this.heights[item] - this.floor);
  }

  fade(step: number): void {
    this.floor += step;
  }

  add({ items, degrees }: Members): void {
    const { heights, floor } = this;
    items.forEach((item, index) => (heights[item] = Math.max(heights[item], floor + degrees[index])));
  }
}

/** Less freedom than this is what rounding leaves of none. */
const NOTHING = 1e-9;

export class ArrayZones {
  private readonly attraction: FadingZones;
  private readonly rejection: FadingZones;

  constructor(size: number) {
    this.attraction = new FadingZones(size);
    this.rejection = new FadingZones(size);
  }

  /** The degrees of the members that are attractive and free; failing that, free; failing that, as they were. */
  steer({ items, degrees }: Members): Degree[] {
    const free = items.map((item, index) => {
      const freedom = 1 - this.rejection.at(item);
      return freedom < NOTHING ? 0 : Math.min(degrees[index], freedom);
    });
    const attractive = items.map((item, index) => Math.min(free[index], this.attraction.at(item)));
    const steered = [attractive, free].find((set) => set.some((degree) => degree > NOTHING));
    if (steered) return steered;
    this.rejection.fade(1);
    return degrees;
  }

  /** The widths of the zones are fractions of those of the rules by which the item was chosen. */
  remember(item: number, rules: readonly AxisRule[], settings: ZonesSettings): void {
    const about = rules.map(({ axis, width }) => ({ axis, centre: axis.values[item], width }));
    this.attraction.fade(recoveryStep(settings.attractionRecovery));
    this.attraction.add(fitAll(widened(about, settings.attractionWidth), settings.skew));
    this.rejection.fade(recoveryStep(settings.rejectionRecovery));
    this.rejection.add(fitAll(widened(about, settings.rejectionWidth), settings.skew));
  }
}

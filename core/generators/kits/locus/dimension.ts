/** One dimension of a locus (Garrett 2017, 1.1.4): a position, an extent about it, and the draw within them. */
import type { Random } from '../../../base/random/random';
import { clamp } from '../../../base/units';
import { Zones, type ZonesSettings } from '../fuzzy/zones';
import { FunctionGenerator, type Bounds, type PatchedFunction } from './function-generator';

export interface DimensionSettings {
  readonly position: PatchedFunction;
  readonly extent: PatchedFunction;
  readonly zones: ZonesSettings & { readonly on: boolean };
}

/** What values can mean anything. The locus is cut to fit before the draw, so that events do not pile up at an edge. */
export interface DimensionRange {
  min: number;
  max: number;
  /** The extent may not take a value below this fraction of the position. */
  leastFraction?: number;
  /** The length of a full circle, for a dimension that has one. */
  period?: number;
  /** What follows this dimension follows its logarithm, so that each octave counts alike. */
  byRatio?: boolean;
}

export interface Span extends Bounds {
  centre: number;
}

const ZONE_BINS = 256;

function lowest(range: DimensionRange, position: number): number {
  return range.leastFraction === undefined ? range.min : Math.max(range.min, position * range.leastFraction);
}

/** Where a dimension's values can fall, given where its position and its extent can. */
export function spanOf(position: Bounds, extent: Bounds, range: DimensionRange): Span {
  const from = clamp(position.low, range.min, range.max);
  const to = clamp(position.high, range.min, range.max);
  const low = clamp(from + extent.low, lowest(range, from), range.max);
  const high = clamp(to + extent.high, lowest(range, to), range.max);
  return { low, centre: (low + high) / 2, high };
}

/** Draws a dimension's value for each event, from a random stream of its own. */
export class Dimension {
  private position: FunctionGenerator;
  private extent: FunctionGenerator;
  private zones?: Zones;

  constructor(
    private settings: DimensionSettings,
    private readonly range: DimensionRange,
    private readonly random: Random,
  ) {
    this.position = new FunctionGenerator(settings.position);
    this.extent = new FunctionGenerator(settings.extent);
  }

  /** The random stream and the memory of Zones carry on. */
  change(settings: DimensionSettings): void {
    if (settings === this.settings) return;
    this.settings = settings;
    this.position = new FunctionGenerator(settings.position);
    this.extent = new FunctionGenerator(settings.extent);
  }

  /** Each curve is read at an x of its own, since either may be patched. */
  draw(positionX: number, extentX: number): number {
    const { position, extent, range } = this;
    position.moveTo(positionX);
    extent.moveTo(extentX);
    // Zones makes one draw for each event: the extent's, or the position's where only that has any width.
    const { on } = this.settings.zones;
    const focus = this.between(position.low, position.high, range.min, on && extent.low === extent.high);
    return this.between(focus + extent.low, focus + extent.high, lowest(range, focus), on);
  }

  /** Where `draw` could fall. */
  span(positionX: number, extentX: number): Span {
    this.position.moveTo(positionX);
    this.extent.moveTo(extentX);
    return spanOf(this.position, this.extent, this.range);
  }

  private between(from: number, to: number, floor: number, byZones: boolean): number {
    const low = clamp(from, floor, this.range.max);
    const width = clamp(to, floor, this.range.max) - low;
    if (width === 0) return low;
    if (!byZones) return low + width * this.random.uniform();

    this.zones ??= new Zones(ZONE_BINS, this.random);
    const period = this.range.period ?? Infinity;
    // The margin is for rounding: a position plus 180, less that position minus 180, can fall short of 360.
    const circular = width > period - 1e-6;
    const offset = this.zones.nextValue(this.settings.zones, circular) - 0.5;
    return low + width / 2 + offset * (circular ? period : width);
  }
}

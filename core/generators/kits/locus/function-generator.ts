/** value(x) = add + f(mult × env(x)) (Garrett 2017, B.2). */
import { createEnvelope, heightRange, type CurveSettings, type Envelope } from './curves';

export const MODES = ['linear', 'exponential', 'rand', 'rand2'] as const;

export interface FunctionSettings extends CurveSettings {
  readonly add: number;
  readonly mult: number;
  readonly mode: (typeof MODES)[number];
}

/** What a curve runs along unless it is patched. */
export const TIME = 'time';

export interface PatchedFunction extends FunctionSettings {
  /** `time`, or the dimension that takes its place: the leader. */
  readonly follows: string;
  /** The leader's values at the start and the end of the curve. If they are equal, its whole range is used. */
  readonly from: number;
  readonly to: number;
}

export interface Bounds {
  low: number;
  high: number;
}

export function isRandom({ mode }: FunctionSettings): boolean {
  return mode === 'rand' || mode === 'rand2';
}

/** How sharply an exponential bends where no ratio joins its ends, because one is 0 or their signs differ. */
const BEND_THROUGH_ZERO = Math.log(32);
/** Keeps the arithmetic finite when one end is all but 0. */
const STEEPEST_BEND = 50;

/** The logarithm of the ratio that an exponential covers from `add` to `add + mult`. */
function bend(add: number, mult: number): number {
  if (add * (add + mult) > 0) return Math.max(-STEEPEST_BEND, Math.min(Math.log1p(mult / add), STEEPEST_BEND));
  return Math.abs(add + mult) >= Math.abs(add) ? BEND_THROUGH_ZERO : -BEND_THROUGH_ZERO;
}

/**
 * Gives the interval that its value lies in, which is a single point except in the random modes. The draw is left to
 * the caller, so that Zones can make it. The interval is kept in the object to spare an allocation for each event.
 */
export class FunctionGenerator implements Bounds {
  low: number;
  high: number;
  private readonly envelope: Envelope;
  private readonly bend: number;
  private readonly fullGrowth: number;

  constructor(private readonly settings: FunctionSettings) {
    this.low = this.high = settings.add;
    this.envelope = createEnvelope(settings);
    this.bend = settings.mode === 'exponential' ? bend(settings.add, settings.mult) : 0;
    this.fullGrowth = Math.expm1(this.bend);
  }

  moveTo(x: number): void {
    if (this.settings.mult !== 0) this.setHeight(this.envelope(x));
  }

  /** Takes the curve's height from the caller instead of from x. */
  setHeight(height: number): void {
    const { add, mult, mode } = this.settings;
    const reach = mult * (this.bend === 0 ? height : Math.expm1(this.bend * height) / this.fullGrowth);
    const other = mode === 'rand2' ? -reach : mode === 'rand' ? 0 : reach;
    this.low = add + Math.min(reach, other);
    this.high = add + Math.max(reach, other);
  }
}

/** The least and the most that a function generator can give, from start to end or between two heights of its curve. */
export function functionRange(settings: FunctionSettings, heights = heightRange(settings)): Bounds {
  const generator = new FunctionGenerator(settings);
  const extremes = heights.flatMap((height) => {
    generator.setHeight(height);
    return [generator.low, generator.high];
  });
  return { low: Math.min(...extremes), high: Math.max(...extremes) };
}

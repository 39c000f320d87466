/** The Zones algorithm with memory (Garrett 2017, A.2.4): not too near earlier choices, and not too far from them. */
import { anyIndex } from '../../../base/random/draws';
import type { Random } from '../../../base/random/random';
import { chooseMember } from './probability-table';
import { zoneShape } from './zone-shape';

export interface ZonesSettings {
  /** The base of each triangle, as a fraction of the whole range. */
  readonly attractionWidth: number;
  readonly rejectionWidth: number;
  /** From -1 to 1. Above 0 the zones reach further upwards, and the choices drift that way. */
  readonly skew: number;
  /** How many choices it takes for a zone to fade: n_A and n_R. */
  readonly attractionRecovery: number;
  readonly rejectionRecovery: number;
}

/** A recovery time this long stands for infinity, which JSON cannot hold. */
export const NEVER_RECOVERS = 10_000;

export function recoveryStep(choices: number): number {
  return choices >= NEVER_RECOVERS ? 0 : 1 / Math.max(choices, 1);
}

export class Zones {
  private readonly attract: Float64Array;
  private readonly reject: Float64Array;
  private readonly master: Float64Array;
  private attractionShape: Float64Array = new Float64Array();
  private rejectionShape: Float64Array = new Float64Array();
  private settings?: ZonesSettings;
  private circular = false;

  /** Chooses among `size` items in a row, or that many bins of a continuous range. */
  constructor(
    private readonly size: number,
    private readonly random: Random,
  ) {
    this.attract = new Float64Array(size);
    this.reject = new Float64Array(size).fill(1);
    this.master = new Float64Array(size).fill(1);
  }

  /** The next item. The settings may differ from one choice to the next, and the memory carries over. */
  nextIndex(settings: ZonesSettings, circular = false): number {
    if (settings !== this.settings || circular !== this.circular) this.reshape(settings, circular);
    const chosen = chooseMember(this.master, this.random) ?? chooseMember(this.reject, this.random) ?? this.refill();
    this.remember(chosen, recoveryStep(settings.attractionRecovery), recoveryStep(settings.rejectionRecovery));
    return chosen;
  }

  /** The next value from 0 up to 1, anywhere within the chosen bin. */
  nextValue(settings: ZonesSettings, circular = false): number {
    return (this.nextIndex(settings, circular) + this.random.uniform()) / this.size;
  }

  private reshape(settings: ZonesSettings, circular: boolean): void {
    this.attractionShape = zoneShape(this.size, settings.attractionWidth, settings.skew, circular);
    this.rejectionShape = zoneShape(this.size, settings.rejectionWidth, settings.skew, circular);
    this.settings = settings;
    this.circular = circular;
  }

  /** Everything has been rejected: the bag is empty, and is filled again. */
  private refill(): number {
    this.reject.fill(1);
    return anyIndex(this.size, this.random);
  }

  /** Steps e to g: the old zones fade, the new ones join them by OR and by AND, and the two arrays meet by AND. */
  private remember(chosen: number, attractionStep: number, rejectionStep: number): void {
    const { size, attract, reject, master, attractionShape, rejectionShape } = this;
    for (let item = 0, at = size - chosen; item < size; item++, at++) {
      // A new zone lies within 0 to 1, so joining it also clips the faded array.
      const attraction = Math.max(attract[item] - attractionStep, attractionShape[at]);
      const rejection = Math.min(reject[item] + rejectionStep, 1 - rejectionShape[at]);
      attract[item] = attraction;
      reject[item] = rejection;
      master[item] = Math.min(attraction, rejection);
    }
  }
}

/** The sonic localisation field, and equations 1, 3 and 4 of Fornari, Maia and Manzolli for one pair of genotypes. */
import type { NumberRange } from '../../base/text/wording';

/** The paper's spatial sound genotype (I, L), with a third gene that only the dome uses. */
export interface Genotype {
  intensity: number;
  localisation: number;
  height: number;
}

export const GENE_RANGES = {
  intensity: { min: 0, max: 1 },
  localisation: { min: -1, max: 1 },
  height: { min: 0, max: 1 },
} as const satisfies Record<keyof Genotype, NumberRange>;

export interface Field {
  /** From 0 to 1. */
  distance(a: Genotype, b: Genotype): number;
  /** Moves `genes` this fraction of the way to `goal`. */
  pull(genes: Genotype, goal: Genotype, rate: number): void;
}

/** Localisation -1 is fully left and 1 fully right. */
const SEMICIRCLE: Field = {
  distance: (a, b) => Math.abs(a.intensity - b.intensity) / 2 + Math.abs(a.localisation - b.localisation) / 4,
  pull(genes, goal, rate) {
    genes.intensity += rate * (goal.intensity - genes.intensity);
    genes.localisation += rate * (goal.localisation - genes.localisation);
  },
};

/** Brings a localisation from [-2, 2] into (-1, 1]. */
function round(localisation: number): number {
  return localisation > 1 ? localisation - 2 : localisation <= -1 ? localisation + 2 : localisation;
}

/** Localisation goes all the way round. It moves the short way, or mutation would draw everything to the front. */
const DOME: Field = {
  distance: (a, b) =>
    (Math.abs(a.intensity - b.intensity) +
      Math.abs(round(a.localisation - b.localisation)) +
      Math.abs(a.height - b.height)) /
    3,
  pull(genes, goal, rate) {
    genes.intensity += rate * (goal.intensity - genes.intensity);
    genes.localisation = round(genes.localisation + rate * round(goal.localisation - genes.localisation));
    genes.height += rate * (goal.height - genes.height);
  },
};

export const FIELDS = { stereo: SEMICIRCLE, dome: DOME } as const;

export type Output = keyof typeof FIELDS;

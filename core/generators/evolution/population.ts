import type { Random } from '../../base/random/random';
import type { Field, Genotype } from './field';

/** The population segmentation window: individuals `from` up to, but not, `to`, counted from 0. Never empty. */
export interface Window {
  from: number;
  to: number;
}

export interface Fittest {
  index: number;
  /** To the nearest target. */
  distance: number;
}

/** The genes of every individual. Each is drawn when a window first takes it in. */
export class Population {
  private individuals: Genotype[] = [];
  private readonly chance: Genotype = { intensity: 0, localisation: 0, height: 0 };

  constructor(private readonly random: Random) {}

  genes(index: number): Readonly<Genotype> {
    this.reach(index + 1);
    return this.individuals[index];
  }

  scatter(): void {
    this.individuals = [];
  }

  /** Equation 2. */
  fittest(field: Field, { from, to }: Window, targets: readonly Genotype[]): Fittest {
    this.reach(to);
    let [index, distance] = [from, Infinity];
    for (let at = from; at < to; at++) {
      for (const target of targets) {
        const apart = field.distance(this.individuals[at], target);
        if (apart >= distance) continue;
        index = at;
        distance = apart;
      }
    }
    return { index, distance };
  }

  /** Equation 3, then equation 4. The best is not spared. */
  breed(field: Field, { from, to }: Window, best: Genotype, crossover: number, mutation: number): void {
    for (let at = from; at < to; at++) {
      field.pull(this.individuals[at], best, crossover);
      field.pull(this.individuals[at], this.draw(), mutation);
    }
  }

  private reach(size: number): void {
    while (this.individuals.length < size) this.individuals.push({ ...this.draw() });
  }

  /** The paper draws from [0, 1] for localisation too, which would carry the population off to the right. */
  private draw(): Genotype {
    const { chance, random } = this;
    chance.intensity = random.uniform();
    chance.localisation = 1 - 2 * random.uniform();
    chance.height = random.uniform();
    return chance;
  }
}

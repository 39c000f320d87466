/** The probabilistic cellular automaton of Tavares et al. (2021), section 2.1. */
import { createRandom, type Random } from '../../base/random/random';
import { parseRule, relaxed, type Rule } from './rules';
import type { AlloySettings } from './settings';

/** A ring of cells. Only the present generation is kept. */
export class Automaton {
  private step = 0;
  private cells: Uint8Array;
  private spare: Uint8Array;
  private readonly random: Random;
  private readonly first: Rule;
  private readonly last: Rule;

  constructor(
    { rule, toRule, relax, cells, seed }: AlloySettings,
    private readonly steps: number,
  ) {
    this.random = createRandom(seed, 'alloy');
    [this.first, this.last] = [rule, toRule ?? rule].map((text) => relaxed(parseRule(text), relax));
    this.cells = Uint8Array.from({ length: cells }, () => Number(this.random.uniform() < 0.5));
    this.spare = new Uint8Array(cells);
  }

  /** Steps count from 0, and are asked for in order. The result is valid until the next call. */
  generation(step: number): Uint8Array {
    while (this.step < step) this.advance();
    return this.cells;
  }

  private advance(): void {
    const { cells, spare, first, last, random } = this;
    const turned = this.step++ / Math.max(1, this.steps - 2);
    let state = (cells[cells.length - 1] << 1) | cells[0];
    for (let cell = 0; cell < cells.length; cell++) {
      state = ((state << 1) | cells[(cell + 1) % cells.length]) & 7;
      // Every cell draws, even when its fate is certain, so that a small edit of the rule makes a small change.
      spare[cell] = Number(random.uniform() < first[state] + turned * (last[state] - first[state]));
    }
    [this.cells, this.spare] = [spare, cells];
  }
}

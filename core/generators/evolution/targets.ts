import type { Seconds } from '../../base/units';
import type { Genotype } from './field';
import { pointsPassed } from './gesture';
import type { EvolutionSettings } from './parameters';

/** The target set: the latest places of the gesture or, once a controller has moved, of that. */
export class TargetSet {
  places: readonly Genotype[] = [];
  /** Nothing while a controller has the say. */
  private gestureBegan: Seconds | undefined = 0;
  private hasMoved = false;

  /** However many changes come between two generations, they make one target, since a pad sends its axes singly. */
  move(): void {
    this.gestureBegan = undefined;
    this.hasMoved = true;
  }

  replay(time: Seconds): void {
    this.gestureBegan = time;
  }

  update(time: Seconds, { gesture, loop, target, targets }: EvolutionSettings): void {
    if (this.gestureBegan !== undefined) {
      this.places = gesture.length > 0 ? pointsPassed(gesture, time - this.gestureBegan, targets, loop) : [target];
    } else {
      // At rest the older places drop out, or a population that has reached one would never go on to the newest.
      const older = this.places.slice(this.hasMoved ? 0 : 1, this.hasMoved ? undefined : -1);
      this.places = [...older, target].slice(-targets);
    }
    this.hasMoved = false;
  }
}

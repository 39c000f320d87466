import { createRandom } from '../../../base/random/random';
import { Dimension, type Span } from './dimension';
import { TIME, type PatchedFunction } from './function-generator';
import { patchOf } from './patch';
import { drawingOrder, type Wiring } from './wiring';

/** Holds a dimension's value for the latest event. */
export interface Outlet {
  value: number;
}

/** By a dimension's name, something else that takes its values from within its span. */
export type Selectors = Partial<Record<string, (span: Span) => number>>;

/** Draws all of a generator's dimensions for each event, leaders before their followers. */
export class Patchbay {
  private readonly dimensions = new Map<string, Dimension>();
  private readonly outlets = new Map<string, Outlet>();
  private steps: ((x: number) => void)[] = [];

  constructor(private readonly seed: number) {}

  outlet(name: string): Outlet {
    const outlet = this.outlets.get(name) ?? { value: 0 };
    this.outlets.set(name, outlet);
    return outlet;
  }

  /** Each dimension's random stream and Zones carry on. */
  rewire(wiring: Wiring, selectors: Selectors = {}): void {
    this.steps = drawingOrder(wiring).map((name) => this.stepFor(wiring, name, selectors[name]));
  }

  draw(x: number): void {
    for (const step of this.steps) step(x);
  }

  private stepFor(wiring: Wiring, name: string, select: Selectors[string]): (x: number) => void {
    const [wired, outlet] = [wiring[name], this.outlet(name)];
    if ('inputs' in wired) {
      const inputs = wired.inputs.map((input) => this.outlet(input));
      return () => (outlet.value = wired.value(inputs.map(({ value }) => value)));
    }
    const { settings, range } = wired;
    const dimension = this.dimensions.get(name) ?? new Dimension(settings, range, createRandom(this.seed, name));
    this.dimensions.set(name, dimension);
    dimension.change(settings);
    const [position, extent] = [this.patched(wiring, settings.position), this.patched(wiring, settings.extent)];
    if (select) return (x) => (outlet.value = select(dimension.span(position ? position() : x, extent ? extent() : x)));
    return (x) => (outlet.value = dimension.draw(position ? position() : x, extent ? extent() : x));
  }

  private patched(wiring: Wiring, follower: PatchedFunction): (() => number) | undefined {
    if (follower.follows === TIME) return undefined;
    const [leader, patch] = [this.outlet(follower.follows), patchOf(wiring, follower)];
    return () => patch.x(leader.value);
  }
}

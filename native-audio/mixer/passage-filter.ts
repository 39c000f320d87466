import type { Frames, Hertz } from '../../core/base/units';
import type { PathPoint } from '../../core/events/sound-event';
import { SHADE, type Address } from '../kernels/kernels';
import { FORGOTTEN, NEGLIGIBLE } from '../signal/voice-filter';
import type { Destination } from './placement';
import { PAN_INTERVAL, Stride, type Route } from './route';

/** Where the lift of the bass is half gone. */
const BASS_CORNER: Hertz = 200;
/** Lower cutoffs are taken for this, which bounds the filter's memory. */
const LOWEST_CUTOFF: Hertz = 10;

export function isFiltered({ cutoff, bass }: PathPoint): boolean {
  return (cutoff ?? bass) !== undefined;
}

/** The `cutoff` and `bass` of a path: a one-pole low-pass, and a shelf made of another. */
export class PassageFilter {
  private readonly stride: Stride;
  private readonly bassPole: number;
  private lowest = BASS_CORNER;
  private poleBefore = 0;
  private poleAfter = 0;
  private dull = 0;
  private low = 0;

  constructor(
    route: Route,
    private readonly destination: Destination,
  ) {
    this.stride = new Stride(route);
    this.bassPole = this.pole(BASS_CORNER);
  }

  /** As a VoiceFilter's. */
  get memory(): Frames {
    return Math.ceil((FORGOTTEN * this.destination.sampleRate) / (2 * Math.PI * Math.max(this.lowest, LOWEST_CUTOFF)));
  }

  /** For points that have joined the route. */
  expect(points: readonly PathPoint[]): void {
    for (const { cutoff = Infinity } of points) this.lowest = Math.min(this.lowest, cutoff);
  }

  reset(): void {
    this.dull = this.low = 0;
  }

  /** `samples` holds the voice's frames `from` to `from + count`. */
  process(samples: Address, from: Frames, count: Frames): void {
    const { kernels, shading } = this.destination;
    const { stride } = this;
    for (let done = 0; done < count;) {
      const into = (from + done) % PAN_INTERVAL;
      const run = Math.min(count - done, PAN_INTERVAL - into);
      const fresh = stride.enter((from + done - into) / PAN_INTERVAL);
      const { before, after } = stride;
      if (fresh > 0) {
        this.poleBefore = fresh === 2 ? this.pole(before.cutoff) : this.poleAfter;
        this.poleAfter = after.cutoff === before.cutoff ? this.poleBefore : this.pole(after.cutoff);
      }
      if (this.poleBefore + this.poleAfter === 0 && before.bass === 1 && after.bass === 1) this.reset();
      else {
        shading[SHADE.dull] = this.dull;
        shading[SHADE.low] = this.low;
        shading[SHADE.pole] = this.poleBefore;
        shading[SHADE.poleSlope] = (this.poleAfter - this.poleBefore) / PAN_INTERVAL;
        shading[SHADE.lift] = before.bass - 1;
        shading[SHADE.liftSlope] = (after.bass - before.bass) / PAN_INTERVAL;
        shading[SHADE.lowPole] = this.bassPole;
        kernels.shade(samples + 4 * done, run, into, shading.byteOffset);
        this.dull = Math.abs(shading[SHADE.dull]) < NEGLIGIBLE ? 0 : shading[SHADE.dull];
        this.low = Math.abs(shading[SHADE.low]) < NEGLIGIBLE ? 0 : shading[SHADE.low];
      }
      done += run;
    }
  }

  private pole(cutoff: Hertz): number {
    return Math.exp((-2 * Math.PI * Math.max(cutoff, LOWEST_CUTOFF)) / this.destination.sampleRate);
  }
}

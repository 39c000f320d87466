/** What is out of hearing gives no event, so the limits on events do not bound a scene's work. These do. */
import { InputError } from '../../../base/input-error';
import { LIMITS } from '../../../base/limits';
import { counted } from '../../../base/text/wording';
import type { Seconds } from '../../../base/units';

/** As many as a hundred of the densest clouds begin. */
const MOST_PARTS_A_SECOND = 50_000;
const MOST_STEPS = 4 * LIMITS.events;
/** A clip may be trimmed by a day, and last another. */
const LATEST: Seconds = 2 * LIMITS.seconds;

export class Workload {
  private steps = 0;
  private second = 0;
  private parts = 0;

  /** A performance keeps pace with the clock, and may go on for ever. */
  constructor(private readonly performed: boolean) {}

  /** Counts a silence, an atom or a part of one. */
  readonly step = (): void => {
    if (this.performed || ++this.steps <= MOST_STEPS) return;
    throw new InputError(
      `the scene has more than ${counted(MOST_STEPS)} atoms and silences, heard or not. Make it shorter or less dense.`,
    );
  };

  /** Something is due at this time. */
  reach(time: Seconds): void {
    if (this.performed || time <= LATEST) return;
    throw new InputError(`the scene goes on past ${counted(LIMITS.seconds)} s (a day). Make it shorter.`);
  }

  beginPart(time: Seconds): void {
    if (time >= this.second + 1) [this.second, this.parts] = [time, 0];
    if (++this.parts <= MOST_PARTS_A_SECOND) return;
    throw new InputError(
      `at ${time.toFixed(1)} s the scene begins more than ${counted(MOST_PARTS_A_SECOND)} atoms a second. Lengthen its durations, or thin its clouds.`,
    );
  }
}

import { LIMITS } from '../../../base/limits';
import { withSetting } from '../../../base/parameters/parameters';
import type { Seconds } from '../../../base/units';
import { OnsetQueue } from '../../../events/onset-queue';
import type { SoundEvent } from '../../../events/sound-event';
import type { Heard } from '../../../sounds/listening/hearing';
import type { ControlChange, Generator } from '../../generator';
import type { AgentsInsight } from './insight';
import type { AgentsSettings } from './parameters';

/**
 * Runs agents through time. Things happen one at a time and in order: a control, something heard, an agent's turn.
 * After each, the agents plan their next turn. So silence costs nothing, and the steps of time leave no trace.
 */
export abstract class Agency<Settings extends AgentsSettings> implements Generator {
  readonly finished = false;
  /** When the last thing happened. */
  protected now: Seconds = 0;
  private readonly inFlight = new OnsetQueue();
  private readonly waiting: { time: Seconds; happen(): void }[] = [];
  private due?: Seconds;
  private reached: Seconds = 0;

  constructor(protected settings: Settings) {}

  /** When an agent next has a turn, as things stand: now, later, or at Infinity. */
  protected abstract plan(): Seconds;
  /** The planned time has come. */
  protected abstract act(): void;
  protected abstract insightAt(time: Seconds): AgentsInsight;
  /** The setting at this address has just been given a value. */
  protected abstract changed(address: string): void;
  /** Takes in the next thing heard before `until`, if there is any, and gives it. */
  protected listen?(until: Seconds): Heard | undefined;

  control({ time, address, value }: ControlChange): void {
    this.at(time, () => {
      this.settings = withSetting(this.settings, address, value);
      this.changed(address);
    });
  }

  next(until: Seconds): SoundEvent | undefined {
    for (;;) {
      this.due ??= this.plan();
      const [change, onset] = [this.waiting[0]?.time ?? Infinity, this.inFlight.peek()?.time ?? Infinity];
      const soonest = Math.min(change, onset, this.due);
      const heard = this.listen?.(Math.min(soonest, until));
      if (!heard && (soonest >= until || soonest > LIMITS.seconds)) {
        this.reached = Math.min(until, LIMITS.seconds);
        return undefined;
      }
      this.now = Math.max(this.now, heard?.time ?? soonest);
      if (heard) {
        this.due = undefined;
      } else if (change === soonest) {
        this.waiting.shift()?.happen();
        this.due = undefined;
      } else if (onset === soonest) {
        return this.released();
      } else {
        this.act();
        this.due = undefined;
      }
    }
  }

  insight(): AgentsInsight {
    return this.insightAt(Math.max(this.now, this.reached));
  }

  protected at(time: Seconds, happen: () => void): void {
    this.waiting.push({ time, happen });
  }

  protected launch(event: SoundEvent): void {
    this.inFlight.push(event);
  }

  /** The gain is applied last, so that a fader is heard even in a group that has begun. */
  private released(): SoundEvent | undefined {
    const event = this.inFlight.pop();
    return event && { ...event, gain: Math.min(event.gain * this.settings.gain, LIMITS.gain) };
  }
}

import { LIMITS } from '../../../base/limits';
import { withSetting } from '../../../base/parameters/parameters';
import { createRandom } from '../../../base/random/random';
import type { Descriptors } from '../../../base/signal/descriptors';
import { SPEED_OF_SOUND, type Seconds } from '../../../base/units';
import { OnsetQueue } from '../../../events/onset-queue';
import type { SoundEvent } from '../../../events/sound-event';
import type { ControlChange, Generator } from '../../generator';
import type { Span } from '../locus/dimension';
import { Patchbay, type Outlet } from '../locus/patchbay';
import type { Wiring } from '../locus/wiring';
import { PitchSelector } from '../pitches/pitch-selector';
import type { LaunchSettings } from './launch-parameters';
import { dimensionsInUse, positionOf } from './locus';

/** What a gun is loaded with: all that tells a spray from a scan or a morph. */
export interface Material<Settings> {
  /** Throws an InputError for settings that cannot be played. */
  check(settings: Settings): void;
  wiring(settings: Settings): Wiring;
  /** Gives a way to fill in a new event's sound, segment and envelope, once its dimensions have been drawn. */
  load(settings: Settings, bay: Patchbay): (event: SoundEvent) => void;
  /** The sound that the event being drawn will play, where it has been analysed: for tuning it to a key. */
  described?(settings: Settings, bay: Patchbay): Descriptors | undefined;
}

/** Sums of delta times drift. Without this margin, 10 s of 0.1 s would have a 101st event. */
const JUST_UNDER = 1 - 1e-9;

/**
 * Launches events from within a moving locus (Garrett 2017, B.2). An event is heard at its launch or, with delay by
 * distance, later; so it waits in flight until no launch to come could be heard before it.
 */
export class SprayGun<Settings extends LaunchSettings> implements Generator {
  private readonly bay: Patchbay;
  private readonly selector: PitchSelector;
  private inUse: Outlet[] = [];
  private fill: (event: SoundEvent) => void = () => {};
  private readonly inFlight = new OnsetQueue();
  private readonly changes: { time: Seconds; settings: Settings }[] = [];
  /** With every change so far, even those that came too late to be heard, so that the next is checked alike. */
  private latest: Settings;
  private nextLaunch: Seconds = 0;
  private lastLaunch: Seconds = 0;
  private launched = 0;
  private spent = false;

  constructor(
    private settings: Settings,
    seed: number,
    private readonly material: Material<Settings>,
  ) {
    material.check(settings);
    this.latest = settings;
    this.bay = new Patchbay(seed);
    this.selector = new PitchSelector(createRandom(seed, 'pitches'));
    this.prepare();
  }

  get finished(): boolean {
    return this.spent && this.inFlight.peek() === undefined;
  }

  control({ time, address, value }: ControlChange): void {
    const settings = withSetting(this.latest, address, value);
    this.material.check(settings);
    this.latest = settings;
    if (!this.spent) this.changes.push({ time, settings });
  }

  next(until: Seconds): SoundEvent | undefined {
    for (;;) {
      const first = this.inFlight.peek();
      if (first !== undefined && (this.spent || first.time <= this.nextLaunch)) {
        return first.time < until ? this.inFlight.pop() : undefined;
      }
      // Nothing is decided for a time from `until` on, since a control change may yet arrive for it.
      const end = this.end();
      const due = Math.min(this.nextLaunch, end);
      if (this.spent || due >= until) return undefined;

      if (this.changes.length > 0 && this.changes[0].time <= due) this.takeChange();
      else if (this.nextLaunch >= end) this.spent = true;
      else this.launch();
    }
  }

  /** When the launches stop, as things stand. */
  private end(): Seconds {
    const { lengthIn, seconds, events } = this.settings;
    if (this.launched >= (lengthIn === 'events' ? events : LIMITS.events)) return this.lastLaunch;
    return lengthIn === 'events' ? LIMITS.seconds : seconds * JUST_UNDER;
  }

  private takeChange(): void {
    this.settings = this.changes[0].settings;
    this.changes.shift();
    this.prepare();
  }

  private prepare(): void {
    const { settings, material, bay } = this;
    const rate = (span: Span): number =>
      this.selector.rate(settings.pitches, span, material.described?.(settings, bay));
    bay.rewire(material.wiring(settings), settings.pitches.on ? { rate } : {});
    this.inUse = dimensionsInUse(settings.coordinates).map((name) => bay.outlet(name));
    this.fill = material.load(settings, bay);
  }

  private launch(): void {
    const { settings, nextLaunch: now } = this;
    const [first, second, third, spread, rate, delta] = this.inUse;
    this.bay.draw(settings.lengthIn === 'events' ? this.launched / settings.events : now / settings.seconds);
    const { azimuth, elevation, distance } = positionOf(settings.coordinates, first.value, second.value, third.value);
    const event: SoundEvent = {
      time: settings.distanceDelay ? now + distance / SPEED_OF_SOUND : now,
      sound: '',
      offset: 0,
      rate: rate.value,
      gain: settings.gain,
      attack: 0,
      release: 0,
      azimuth,
      elevation,
      distance,
      spread: spread.value,
    };
    this.fill(event);
    if (event.time <= LIMITS.seconds) this.inFlight.push(event);
    this.launched++;
    this.lastLaunch = now;
    this.nextLaunch = now + delta.value;
  }
}

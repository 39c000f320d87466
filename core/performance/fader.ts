import { HAND_GLIDE } from '../base/parameters/lanes';
import { clamp, type Gain, type Seconds } from '../base/units';

/** The master fader. It goes to where it is sent in a straight line, so that it makes no click. */
export class Fader {
  gain: Gain = 1;
  private target: Gain = 1;
  /** Of gain, in a second. */
  private speed = 0;

  get moving(): boolean {
    return this.gain !== this.target;
  }

  moveTo(target: Gain): void {
    this.target = target;
    this.speed = Math.abs(target - this.gain) / HAND_GLIDE;
  }

  advance(seconds: Seconds): Gain {
    const reach = this.speed * seconds;
    return (this.gain = clamp(this.target, this.gain - reach, this.gain + reach));
  }
}

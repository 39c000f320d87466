import { follower, lanesUnder, tableFollower } from '../../core/base/parameters/lanes';
import { toDecibels, type Decibels, type Frames, type Hertz, type Seconds } from '../../core/base/units';
import type { MasterTrack } from '../../core/piece/mix/mix';
import { COMPRESSOR_PARAMETERS } from '../../core/piece/mix/parameters';
import type { HeapBuffer } from '../kernels/heap';
import type { Kernels } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import type { Field } from '../rooms/reverberator';
import { automatedNumber, Automation, GainCurve, type Automated } from '../signal/automation';
import { Bus } from '../signal/bus';
import { bandsOf, Equaliser, EqualiserSpace } from '../signal/equaliser';

/** Over this long the compressor takes the mean of the power. */
const RMS_TIME: Seconds = 0.005;

/** A reduction this small is over, so that a compressor which has let go changes no bit. */
const LET_GO: Decibels = 1e-5;

const NEPERS = Math.LN10 / 20;

/** The threshold in decibels, the share of the excess that is taken away, the knee, and the attack and release in seconds. */
function compressorOf(master: MasterTrack): Automated {
  const at = tableFollower(COMPRESSOR_PARAMETERS, master.compressor ?? { ratio: 1 }, master, 'compressor/');
  return {
    lanes: lanesUnder(master, ['compressor']),
    write(time, out) {
      const { threshold, ratio, knee, attack, release } = at(time);
      out.set([toDecibels(threshold), 1 - 1 / ratio, knee, attack, release]);
    },
  };
}

/** How long the compressor takes to forget, to within a hundred thousandth. */
export function compressorMemory({ compressor, lanes }: MasterTrack): Seconds {
  if (!compressor) return 0;
  const drawn = ['attack', 'release'].flatMap((name) => lanes?.[`compressor/${name}`] ?? []);
  return (
    12 *
    drawn.reduce((most, { value }) => Math.max(most, value as Seconds), Math.max(compressor.attack, compressor.release))
  );
}

function faderOf(master: MasterTrack): Automated {
  return automatedNumber(lanesUnder(master, ['gain']), follower(master, 'gain', master.gain ?? 1));
}

/** Sees the gains of each block, which begins at `frame`. One that `follows` sets them, in place of the compressor. */
export interface GainTap {
  follows: boolean;
  exchange(gains: Float32Array, frame: Frames): void;
}

/** The piece's own last steps: EQ, a compressor and a fader. One gain serves all channels, so that the image stays. */
export class MasterStrip {
  /** The compressor's, now and at its greatest in the last block. */
  reduction: Decibels = 0;
  mostReduction: Decibels = 0;
  tap: GainTap | undefined;
  private readonly kernels: Kernels;
  private readonly copy: Bus;
  private readonly eq: Equaliser;
  private readonly fader: Automation;
  private readonly compressor: Automation;
  private readonly curve: GainCurve;
  private readonly powers: HeapBuffer;
  /** A sound of unit power gives this sum of squares, whatever the layout. */
  private readonly unitPower: number;
  private power = 0;

  constructor(
    processor: Processor,
    private readonly field: Field,
    private master: MasterTrack,
    private readonly sampleRate: Hertz,
    blockFrames: Frames,
  ) {
    const { channels } = field.bus;
    this.kernels = processor.kernels;
    this.copy = new Bus(processor, 4 * Math.ceil(channels / 4), blockFrames);
    this.eq = new Equaliser(new EqualiserSpace(processor, channels), bandsOf(master), sampleRate);
    this.fader = new Automation(faderOf(master), 1, sampleRate);
    this.compressor = new Automation(compressorOf(master), 5, sampleRate);
    this.curve = new GainCurve(processor, blockFrames);
    this.powers = processor.heap.allocate(blockFrames);
    this.unitPower = Array.from(field.gains).reduce((sum, gain) => sum + gain * gain, 0);
  }

  get idle(): boolean {
    return !this.eq.isRinging && this.reduction === 0 && this.power < LET_GO ** 2;
  }

  follow(master: MasterTrack, jumped: boolean, atOnce: boolean, isSilent = atOnce): void {
    if (master === this.master && !jumped) return;
    this.master = master;
    this.eq.follow(bandsOf(master), atOnce);
    this.fader.follow(faderOf(master), atOnce);
    this.compressor.follow(compressorOf(master), atOnce);
    if (isSilent) this.silence();
  }

  silence(): void {
    this.eq.state.fill(0);
    this.power = this.reduction = 0;
  }

  /** In place, for the block that begins at `frame` of the piece. */
  process(frame: Frames, frames: Frames): void {
    const { kernels, copy, curve, fader } = this;
    const { bus } = this.field;
    const compresses = this.master.compressor !== undefined || this.reduction > 0;
    curve.draw(fader, frame, frames);
    this.mostReduction = 0;
    if (!compresses) this.power = 0;
    const isLevel = fader.values[0] === 1 && !fader.moving && curve.gains[0] === 1 && !this.master.lanes;
    if (isLevel && !compresses && !this.eq.isActive) return;

    for (let channel = 0; channel < bus.channels; channel++) {
      kernels.copy(copy.address(channel), bus.address(channel), frames);
      kernels.clear(bus.address(channel), frames);
    }
    this.eq.process(copy, copy.channels, 0, frame, frames);
    if (compresses && !this.tap?.follows) this.compress(frame, frames);
    this.tap?.exchange(curve.gains.subarray(0, frames), frame);
    for (let channel = 0; channel < bus.channels; channel++) {
      kernels.mixProduct(copy.address(channel), frames, bus.address(channel), curve.address);
    }
  }

  /** A feed-forward design with a soft knee, smoothed in decibels (Giannoulis, Massberg and Reiss 2012). */
  private compress(frame: Frames, frames: Frames): void {
    const { kernels, copy, powers, compressor, sampleRate, unitPower } = this;
    const { gains } = this.curve;
    const { values, slopes } = compressor;
    kernels.clear(powers.address, frames);
    for (let channel = 0; channel < this.field.bus.channels; channel++) {
      kernels.mixProduct(copy.address(channel), frames, powers.address, copy.address(channel));
    }
    const averaging = 1 / (RMS_TIME * sampleRate);
    let { power, reduction, mostReduction } = this;
    for (let done = 0, count; done < frames; done += count) {
      count = compressor.run(frame + done, frames - done);
      for (let i = 0; i < count; i++) {
        // The floor keeps it clear of denormal numbers, and gives silence a level.
        power += averaging * (powers.floats[done + i] / unitPower + 1e-20 - power);
        const knee = values[2] + slopes[2] * i;
        const over = Math.log(power) / (2 * NEPERS) - (values[0] + slopes[0] * i);
        const excess = 2 * over >= knee ? over : 2 * over > -knee ? (over + knee / 2) ** 2 / (2 * knee) : 0;
        const wanted = excess * (values[1] + slopes[1] * i);
        const pace = wanted > reduction ? 3 : 4;
        reduction += (wanted - reduction) / ((values[pace] + slopes[pace] * i) * sampleRate);
        if (wanted === 0 && reduction < LET_GO) reduction = 0;
        else gains[done + i] *= Math.exp(-NEPERS * reduction);
        mostReduction = Math.max(mostReduction, reduction);
      }
    }
    Object.assign(this, { power, reduction, mostReduction });
  }
}

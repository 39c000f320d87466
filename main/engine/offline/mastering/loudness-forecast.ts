import { integratedLoudness, loudnessStep } from '../../../../core/base/signal/loudness';
import { toDecibels, toGain, type Decibels, type Frames, type Gain, type Hertz } from '../../../../core/base/units';
import { PeakEnvelope } from '../limiter/peak-envelope';
import type { MeterReading } from '../metering/slice-meter';

/** Cells of 5 ms where the piece is short enough. A longer one has longer cells, and so takes no more memory. */
const MOST_CELLS_IN_STEP = 20;
const MOST_CELLS = 1 << 18;
/** The most gain that is spent on making up for what the limiter takes. */
const MOST_MAKE_UP: Decibels = 24;
/** Where the target is out of reach, the last of the loudness would cost far more limiting than it is worth. */
const NOT_WORTH_HAVING: Decibels = 0.25;
/** A target that is out of reach by no more than this is still aimed for. */
const NEARLY: Decibels = 0.15;
const PRECISION: Decibels = 0.002;
/** The most that is looked for, since anything quieter is silence. */
const MOST_GAIN: Decibels = 120;

/** The least gain in a range at which a rising loudness reaches the target. */
function reach(target: Decibels, low: Decibels, high: Decibels, loudness: (gain: Decibels) => Decibels): Decibels {
  while (high - low > PRECISION) {
    const middle = (low + high) / 2;
    if (loudness(middle) < target) low = middle;
    else high = middle;
  }
  return high;
}

/** From the energies and true peaks of one unlimited pass, tells how loud any gain would be after the limiter. */
export class LoudnessForecast {
  /** What the meter is to read in. */
  readonly cellFrames: Frames;
  private readonly cellsInStep: number;
  private readonly energies: Float64Array;
  private readonly peaks: Float32Array;
  private envelope: Float32Array | undefined;

  constructor(
    frames: Frames,
    private readonly sampleRate: Hertz,
    private readonly ceiling: Gain = Infinity,
  ) {
    const step = loudnessStep(sampleRate);
    const steps = Math.floor(frames / step);
    let cells = ceiling === Infinity ? 1 : MOST_CELLS_IN_STEP;
    while (cells > 1 && (step % cells !== 0 || cells * steps > MOST_CELLS)) cells--;
    [this.cellsInStep, this.cellFrames] = [cells, step / cells];
    this.energies = new Float64Array(cells * steps);
    this.peaks = new Float32Array(cells * steps);
  }

  /** In any order, but all before the first forecast. */
  add({ firstStep, energies, stepPeaks = [] }: MeterReading): void {
    for (let i = 0; i < Math.min(energies.length, this.energies.length - firstStep); i++) {
      this.energies[firstStep + i] += energies[i];
      this.peaks[firstStep + i] = Math.max(this.peaks[firstStep + i], stepPeaks[i]);
    }
  }

  /** It is -Infinity for what is too short or quiet to have a loudness. */
  loudnessAt(gain: Decibels, ceiling = this.ceiling): Decibels {
    const { energies, cellsInStep } = this;
    const envelope = (this.envelope ??= this.followPeaks());
    const steps = new Float64Array(energies.length / cellsInStep);
    const [factor, stepFrames] = [toGain(gain), cellsInStep * this.cellFrames];
    for (let i = 0; i < energies.length; i++) {
      steps[Math.floor(i / cellsInStep)] += (energies[i] * Math.min(factor, ceiling / envelope[i]) ** 2) / stepFrames;
    }
    return integratedLoudness(steps) ?? -Infinity;
  }

  /** The gain that comes nearest to the target, if the sound has a loudness at all. */
  gainFor(target: Decibels): Decibels | undefined {
    if (this.loudnessAt(MOST_GAIN, Infinity) === -Infinity) return undefined;
    const plain = reach(target, -MOST_GAIN, MOST_GAIN, (gain) => this.loudnessAt(gain, Infinity));
    if (this.loudnessAt(plain) >= target) return plain;
    const loudest = this.loudnessAt(plain + MOST_MAKE_UP);
    const aim = loudest + NEARLY >= target ? Math.min(target, loudest - NEARLY / 4) : loudest - NOT_WORTH_HAVING;
    const untouched = toDecibels(this.ceiling / this.peaks.reduce((most, peak) => Math.max(most, peak)));
    return reach(aim, Math.min(plain, untouched), plain + MOST_MAKE_UP, (gain) => this.loudnessAt(gain));
  }

  private followPeaks(): Float32Array {
    const envelope = new PeakEnvelope(this.cellFrames / this.sampleRate, 0);
    return this.peaks.map((peak) => envelope.next(peak));
  }
}

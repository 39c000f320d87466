import { toGain, type Frames, type Hertz, type Seconds } from '../units';
import type { Descriptors } from './descriptors';
import { EnvelopeMeter } from './envelope-meter';
import { Series } from './series';
import { StepAnalyser } from './step-analyser';

/** What lies this far below a sound's peak is not part of it. */
const FLOOR = toGain(-60);
/** A sound that never reaches this is silence, or the dither of 16 bits. */
export const SILENCE = toGain(-80);
/** Stevens's law: loudness doubles with every 10 dB. */
const LOUDNESS_EXPONENT = 0.3;
/** The pitch of a step that is less clear than this is chance. */
const PITCHED = 0.5;
/** In a longer sound than this, steps that reach past its end are left out: they would measure the cut. */
const SHORT: Seconds = 0.1;

/** Listens to one sound after another, as it arrives, and gives each its descriptors (Garrett 2017, table 3). */
export class Describer {
  private readonly envelope: EnvelopeMeter;
  private readonly analyser: StepAnalyser;
  private readonly steps = {
    power: new Series(),
    pitch: new Series(),
    clarity: new Series(),
    centroid: new Series(),
    flatness: new Series(),
  };
  private heard: Frames = 0;

  constructor(readonly sampleRate: Hertz) {
    const { steps } = this;
    this.envelope = new EnvelopeMeter(sampleRate);
    this.analyser = new StepAnalyser(sampleRate, (step) => {
      steps.power.add(step.power);
      steps.pitch.add(step.pitch);
      steps.clarity.add(step.clarity);
      steps.centroid.add(step.centroid);
      steps.flatness.add(step.flatness);
    });
  }

  push(samples: Float32Array): void {
    this.envelope.push(samples);
    this.analyser.push(samples);
    this.heard += samples.length;
  }

  /** Describes all that was pushed since the last call, unless it was silence. */
  finish(): Descriptors | undefined {
    this.analyser.finish();
    const { peak, duration, centre } = this.envelope.finish(FLOOR);
    const count = duration > SHORT ? Math.floor(this.heard / this.analyser.hop) : this.steps.power.length;
    const timbre = peak >= SILENCE ? this.weigh(count) : undefined;
    for (const series of Object.values(this.steps)) series.drop();
    this.heard = 0;
    return timbre && { duration, amplitude: peak, temporalCentroid: centre, ...timbre };
  }

  private weigh(count: number): Pick<Descriptors, 'pitch' | 'clarity' | 'centroid' | 'flatness'> | undefined {
    const powers = this.steps.power.values.subarray(0, count);
    const most = powers.reduce((highest, power) => Math.max(highest, power), 0);
    if (most === 0) return undefined;
    const loudness = powers.map((power) => (power >= FLOOR ** 2 * most ? power ** LOUDNESS_EXPONENT : 0));

    function mean({ values }: Series, counts: (step: number) => boolean = () => true): number {
      let [sum, weights] = [0, 0];
      for (let step = 0; step < count; step++) {
        if (!counts(step)) continue;
        sum += loudness[step] * values[step];
        weights += loudness[step];
      }
      return weights > 0 ? sum / weights : 0;
    }

    const { pitch, clarity, centroid, flatness } = this.steps;
    const clarities = clarity.values;
    return {
      pitch:
        mean(pitch, (step) => clarities[step] >= PITCHED) ||
        mean(pitch, (step) => clarities[step] > 0) ||
        mean(centroid),
      clarity: mean(clarity),
      centroid: mean(centroid),
      flatness: mean(flatness),
    };
  }
}

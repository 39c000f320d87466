import type { Frames, Hertz, Seconds } from '../units';
import { OnsetDetector } from './onset-detector';
import { Series } from './series';

const SHORTEST: Seconds = 0.08;
/** An attack is looked for in this many parts to a hop of the detector. */
const PARTS = 8;
const BLOCK: Frames = 4096;

/** Cuts a stream just before each attack, and wherever a piece reaches the longest that it may be. */
export class Cutter {
  private readonly held = new Series();
  private readonly detector: OnsetDetector;
  private readonly shortest: Frames;
  /** Where in the stream the held samples begin. */
  private start: Frames = 0;

  /** A piece's samples are valid only during the call. Memory does not grow beyond the longest piece. */
  constructor(
    sampleRate: Hertz,
    private readonly longest: Frames,
    private readonly onPiece: (samples: Float32Array, start: Frames) => void,
  ) {
    this.shortest = Math.round(SHORTEST * sampleRate);
    this.detector = new OnsetDetector(sampleRate, (at) => this.cutNear(at), { gap: SHORTEST });
  }

  push(samples: Float32Array): void {
    for (let from = 0; from < samples.length; from += BLOCK) {
      const block = samples.subarray(from, from + BLOCK);
      this.held.addAll(block);
      this.detector.push(block);
      // The margin is for an onset that has not been told of yet.
      while (this.held.length > this.longest + 2 * this.shortest) this.give(this.longest);
    }
  }

  finish(): void {
    this.giveUpTo(this.held.length);
  }

  private cutNear(onset: Frames): void {
    const attack = this.attackNear(onset - this.start);
    if (attack >= this.shortest || this.start === 0) this.giveUpTo(attack);
  }

  /** The start of the last part before the one whose level stands highest over all those before it. */
  private attackNear(onset: Frames): Frames {
    const samples = this.held.values;
    const { hop } = this.detector;
    const part = Math.ceil(hop / PARTS);
    let [attack, steepest, before] = [0, 0, 0];
    for (let at = Math.max(0, onset - 3 * hop); at < onset + hop; at += part) {
      let change = 0;
      // Differences, so that an attack shows above a low note that is still ringing.
      for (let i = Math.max(1, at); i < Math.min(at + part, onset + hop); i++) {
        change += Math.abs(samples[i] - samples[i - 1]);
      }
      const steepness = change / (before + 1e-5 * part);
      if (at >= onset - 2 * hop && steepness > steepest) [attack, steepest] = [at - part, steepness];
      before = Math.max(before, change);
    }
    return Math.max(0, attack);
  }

  private giveUpTo(count: Frames): void {
    for (; count > this.longest; count -= this.longest) this.give(this.longest);
    this.give(count);
  }

  /** A scrap that is too short to be a sound is dropped. */
  private give(count: Frames): void {
    if (count >= this.shortest / 2) this.onPiece(this.held.values.subarray(0, count), this.start);
    this.held.drop(count);
    this.start += count;
  }
}

import type { Frames } from '../../../core/base/units';
import type { OutputFormat } from '../../../native-audio/master/master';

export interface Timing extends OutputFormat {
  /** How far ahead of what is heard the mix runs while nobody is playing. */
  lead: Frames;
  /** How far ahead of the clock events are drawn and their pages asked for. */
  lookahead: Frames;
  /** How much of that must be to hand before a run begins, and how long it waits for pages at most. */
  headStart: Frames;
  patience: Frames;
  /** Every voice is visited once in this time. */
  round: Frames;
  /** Of a voice that starts or stops in the middle. */
  fade: Frames;
}

export function timingFor(format: OutputFormat): Timing {
  const frames = (seconds: number): Frames => Math.round(seconds * format.sampleRate);
  // A device may take several blocks in a burst.
  const burst = 4 * format.blockFrames;
  return {
    ...format,
    lead: frames(0.4),
    lookahead: frames(0.5) + burst,
    headStart: frames(0.25) + burst,
    patience: frames(3),
    round: Math.max(frames(0.08), format.blockFrames),
    fade: frames(0.02),
  };
}

/** What the check before a concert finds. */
import { clockFace, signedDecibels } from '../base/text/wording';
import type { Gain, Seconds } from '../base/units';

export interface Finding {
  /** A fault would be heard, or would keep the set from being played. A note may be as it was meant. */
  kind: 'fault' | 'note';
  /** From 1. Without one, it is of the whole set or of the equipment. */
  cue?: number;
  text: string;
}

export interface CueFigures {
  cue: number;
  /** Null if it never ends. */
  seconds: Seconds | null;
  /** At the cue's level and the master level, before the limiter. */
  peak: Gain;
  /** At its busiest, the time that a buffer takes to mix over the time that it lasts. */
  load: number;
}

export interface SetCheck {
  findings: Finding[];
  /** Of the cues that could be mixed. */
  cues: CueFigures[];
}

export function describeFigures({ seconds, peak, load }: CueFigures): string {
  const length = seconds === null ? 'endless' : clockFace(seconds);
  return `${length}, ${peak > 0 ? `peak ${signedDecibels(peak)} dBFS` : 'silent'}, load ${Math.round(100 * load)}%`;
}

export function verdictOf({ findings }: SetCheck): string {
  const faults = findings.filter(({ kind }) => kind === 'fault').length;
  return faults === 0 ? 'No fault was found.' : `${faults} ${faults === 1 ? 'fault was' : 'faults were'} found.`;
}

/** What every reader of another program's file hands back, and the checks that they share. */
import { InputError } from '../../base/input-error';
import { LIMITS } from '../../base/limits';
import { describeRange, inRange, type NumberRange } from '../../base/text/wording';
import { toPosition, type Position, type Vector } from '../coordinates';
import { MAX_SPEAKERS, speaker, type Speaker } from '../layout';

export interface Found {
  /** The format's name, for people. */
  format: string;
  name?: string;
  description?: string;
  speakers: Speaker[];
  /** The names of the layouts, where the file holds several. */
  entries?: string[];
  /** True if its distances are in proportion, but not in metres. */
  unscaled?: boolean;
  /** True if it gives heights, and does not say from where. */
  hasHeights?: boolean;
  warnings?: string[];
}

const RANGES = {
  channel: { min: 1, max: LIMITS.channels, integer: true },
  distance: { min: 0, max: LIMITS.metres },
  trim: { min: 0, max: LIMITS.gain },
} satisfies Partial<Record<keyof Speaker, NumberRange>>;

/** For files that give angles, where a distance of 0 means that nobody measured it. */
export function polar(azimuth: number, elevation: number, distance = 1): Position {
  return { azimuth, elevation, distance: distance || 1 };
}

export const NOWHERE: Position = toPosition([0, 0, 0]);

/** A loudspeaker within our limits. A vector is in our own axes. */
export function placed(place: string, channel: number, at: Position | Vector, marks: Partial<Speaker> = {}): Speaker {
  const position = 'azimuth' in at ? at : toPosition(at);
  const made = speaker({ ...marks, ...position, channel: marks.imaginary ? 0 : channel });
  for (const [field, range] of Object.entries(RANGES)) {
    const value = made[field as keyof typeof RANGES];
    if (inRange(value, range) || (field === 'channel' && made.imaginary)) continue;
    throw new InputError(`${place}: the ${field} comes to ${value}. Make it ${describeRange(range)}.`);
  }
  return made;
}

export function refuseTooMany(count: number): void {
  if (count <= MAX_SPEAKERS) return;
  throw new InputError(`it has more than ${MAX_SPEAKERS} loudspeakers. Keep those on ${LIMITS.channels} channels.`);
}

/** The real loudspeakers whose channel an earlier one has. */
export function onTakenChannels(speakers: readonly Speaker[]): Speaker[] {
  const real = speakers.filter(({ imaginary }) => !imaginary);
  return real.filter((one, index) => real.findIndex(({ channel }) => channel === one.channel) < index);
}

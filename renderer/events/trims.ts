/** What a clip's trims leave to be heard, in its own time. */
import type { Seconds } from '../../core/base/units';
import type { ClipView } from '../../core/protocol/subjects/clips';
import type { EventRows } from '../../core/protocol/subjects/events';

export type Heard = [from: Seconds, to: Seconds];

export const heardOf = ({ offset, duration = Infinity }: ClipView): Heard => [offset, offset + duration];

export function isTrimmedAway({ time, duration }: EventRows, row: number, [from, to]: Heard): boolean {
  return time[row] >= to || (time[row] < from && time[row] + duration[row] <= from);
}

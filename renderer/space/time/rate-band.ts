import type { Seconds } from '../../../core/base/units';
import { traceDimension } from '../../../core/generators/kits/locus/trace';
import { soundGroupOf } from '../../../core/generators/kits/spraying/sound-group';
import type { ClipView } from '../../../core/protocol/subjects/clips';

/** The rates that events can take, at times from the start of the group to its last launch. */
export interface RateBand {
  time: Seconds[];
  low: number[];
  high: number[];
}

const POINTS = 600;

/** Where the length is in events, the curves follow the count, so the times come from the `onsets`, thinned or not. */
export function rateBand(clip: ClipView, onsets: readonly Seconds[]): RateBand {
  const band: RateBand = { time: [], low: [], high: [] };
  const group = soundGroupOf(clip);
  if (!group) return band;
  const { lengthIn, seconds, events } = group.settings;
  const spanAt = traceDimension(group.wiring, 'rate');
  const inSeconds = lengthIn === 'seconds';
  const count = inSeconds ? POINTS : Math.min(POINTS, onsets.length);
  for (let point = 0; point < count; point++) {
    const along = point / Math.max(count - 1, 1);
    const index = Math.round(along * (onsets.length - 1));
    const { low, high } = spanAt(inSeconds ? along : ((index / onsets.length) * clip.content.eventCount) / events);
    band.time.push(inSeconds ? along * seconds : onsets[index]);
    band.low.push(low);
    band.high.push(high);
  }
  return band;
}

/** Delays and turns down the nearer loudspeakers, so that all reach the centre as if from as far as the farthest. */
import { InputError } from '../../base/input-error';
import { SPEED_OF_SOUND, type Gain, type Metres, type Seconds } from '../../base/units';
import { isPannedTo, type Layout, type Speaker } from '../layout';
import { isSubwoofer } from './levels';

export interface Alignment {
  delay: Seconds;
  gain: Gain;
}

/** No hall is deeper: such a map is in centimetres, or has lost a decimal point. */
const WIDEST_SPREAD: Metres = 100;

/** A subwoofer that a file gives no place is left at the default of 1 m, which says nothing of where it stands. */
export function hasDistance({ distance, sub, imaginary }: Speaker): boolean {
  return !imaginary && distance > 0 && !(sub && distance === 1);
}

/** By channel, from 0. Loudspeakers that share a channel are taken at their mean distance. */
function channelDistances(speakers: Speaker[]): Map<number, Metres> {
  const distances = new Map<number, Metres>();
  for (const channel of new Set(speakers.map((speaker) => speaker.channel))) {
    const sharing = speakers.filter((speaker) => speaker.channel === channel);
    const heard = sharing.some(isPannedTo) ? sharing.filter(isPannedTo) : sharing;
    distances.set(channel - 1, heard.reduce((sum, { distance }) => sum + distance, 0) / heard.length);
  }
  return distances;
}

/**
 * By channel, from 0, for those whose distance is known. The others wait for a subwoofer only `withSubs`, and never for
 * a direct out: one that is farther off than all is left as it is.
 */
export function alignments(layout: Layout, withSubs: boolean): Map<number, Alignment> {
  const placed = layout.speakers.filter(hasDistance);
  const awaited = placed.filter((each) => isPannedTo(each) || (withSubs && isSubwoofer(each)));
  const farthest = Math.max(...channelDistances(awaited).values());
  const distances = [...channelDistances(placed)].filter(([, distance]) => distance <= farthest);
  const aligned = new Map<number, Alignment>();
  for (const [channel, distance] of distances) {
    if (farthest - distance > WIDEST_SPREAD) {
      throw new InputError(
        `channel ${channel + 1} is ${Math.round(farthest - distance)} m nearer than the farthest loudspeaker, which ` +
          'is too much to align. Check that the distances are in metres.',
      );
    }
    aligned.set(channel, { delay: (farthest - distance) / SPEED_OF_SOUND, gain: distance / farthest });
  }
  return aligned;
}

/** How a performance's clock, which never stops, bears on its piece's timeline. */
import { InputError } from '../base/input-error';
import { laneValue, shiftedLane, type Lane } from '../base/parameters/lanes';
import { quoted } from '../base/text/wording';
import type { Seconds } from '../base/units';
import type { Marker } from '../piece/markers';
import type { TimeRange } from '../piece/tour';

/** At `time` of the performance, the timeline is at `from`. */
export interface Jump {
  time: Seconds;
  from: Seconds;
  paused?: boolean;
}

/** Where on the timeline a performance is. */
export interface TransportState {
  position: Seconds;
  paused: boolean;
  loop?: TimeRange;
}

const SHORTEST_LOOP: Seconds = 0.1;

export function positionAt({ time, from, paused }: Jump, now: Seconds): Seconds {
  return paused ? from : from + (now - time);
}

/** A lane of the timeline in the performance's time, as it runs after the jump. */
export function laneAfter({ time, from, paused }: Jump, lane: Lane): Lane {
  if (paused) return [{ time, value: laneValue(lane, from) }];
  return time === from ? lane : shiftedLane(lane, time - from);
}

function markerNamed(name: string, markers: readonly Marker[] = []): Marker {
  const marker = markers.find((each) => each.name === name);
  if (!marker) throw new InputError(`There is no marker ${quoted(name)} in this piece.`);
  return marker;
}

export function timeOf(to: Seconds | string, markers?: readonly Marker[]): Seconds {
  return typeof to === 'string' ? markerNamed(to, markers).time : to;
}

/** A marker that is no region lasts until the next. */
export function regionOf(region: TimeRange | string, markers: readonly Marker[] = []): TimeRange {
  if (typeof region === 'string') {
    const { time: from, end } = markerNamed(region, markers);
    const to = end ?? markers.find(({ time }) => time > from)?.time;
    if (to === undefined) throw new InputError(`${quoted(region)} is no region, and no marker follows it.`);
    return regionOf({ from, to });
  }
  if (region.to - region.from < SHORTEST_LOOP) throw new InputError(`A loop must last at least ${SHORTEST_LOOP} s.`);
  return region;
}

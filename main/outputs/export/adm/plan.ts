import { counted } from '../../../../core/base/text/wording';
import type { Degrees, Frames } from '../../../../core/base/units';
import type { EventStream } from '../../../../core/events/event-stream';
import { plural, type ExportJob } from '../export-job';
import { nothingSounds, visitHeard } from '../heard-events';
import { Packer, type Merging, type PackingRule } from './packer';

export interface PackingPlan {
  rule: PackingRule;
  tracksUsed: number;
  merging: Merging;
  events: number;
  end: Frames;
  /** Whether any event is sent to a room. */
  hasRooms: boolean;
}

/** Too little, and the tracks fill up with near neighbours, so that a far event has none. Too much moves all needlessly. */
const REACHES: Degrees[] = [1, 3, 8, 16, 32, 64];

function harm({ merging }: Packer, events: number): number {
  return merging.worstAngle + 60 * merging.worstSpread + (4 * merging.angleSum) / events;
}

/** Merges nothing if the events fit. Otherwise it tries several rules, and takes the one that displaces them least. */
export async function planPacking(
  events: () => EventStream,
  { tracks, fit }: Pick<PackingRule, 'tracks' | 'fit'>,
  job: ExportJob,
): Promise<PackingPlan> {
  const packerFor = (reach: Degrees): Packer => new Packer({ tracks, sampleRate: job.sampleRate, reach, fit });
  let best = packerFor(0);
  const found = await visitHeard(events(), job, (heard) => best.assign(heard));
  if (found.end === 0) throw nothingSounds();
  const heard = found.events - found.emptyEvents;
  if (best.failed || best.merging.events > 0) {
    const others = REACHES.map(packerFor);
    await visitHeard(events(), job, (next) => {
      for (const packer of others) packer.assign(next);
      job.onProgress?.(next.start / found.end);
    });
    for (const packer of others) if (best.failed || harm(packer, heard) < harm(best, heard)) best = packer;
  }
  return {
    rule: best.rule,
    tracksUsed: best.tracksUsed,
    merging: best.merging,
    events: heard,
    end: found.end,
    hasRooms: found.roomTail > 0,
  };
}

export function describeMerging({ merging, events, rule }: PackingPlan): string[] {
  if (merging.events === 0) return [];
  const { stilled, worstAngle, worstAt, worstSpread, angleSum } = merging;
  return [
    `More places sound at once than ${plural(rule.tracks, 'track')} can hold, so ${counted(merging.events)} of the ` +
      `${counted(events)} events were merged with a neighbour. They are ${(angleSum / merging.events).toFixed(1)}° ` +
      `out of place on average, and ${worstAngle.toFixed(1)}° at worst (at ${worstAt.toFixed(2)} s).`,
    ...(worstSpread >= 0.005 ? [`Their spread is out by up to ${worstSpread.toFixed(2)}.`] : []),
    ...(stilled > 0 ? [`${counted(stilled)} of them should move, and stand still.`] : []),
  ];
}

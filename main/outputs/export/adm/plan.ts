import { counted } from '../../../../core/base/text/wording';
import type { Degrees, Frames, Hertz } from '../../../../core/base/units';
import type { MixedEvent } from '../../../../core/piece/mix/mix';
import type { MixedStream } from '../../../../core/piece/piece-events';
import { MOST_ADM_TRACKS } from '../../../../core/protocol/subjects/export';
import { mixTails, tailFrames } from '../../../../native-audio/mixer/event-span';
import type { Survey } from '../../../engine/offline/survey';
import { plural, type ExportJob } from '../export-job';
import { nothingSounds, visitHeard, type Heard } from '../heard-events';
import { BED } from './bed';
import { Packer, type Merging, type PackingRule } from './packer';

export interface PackingPlan {
  rule: PackingRule;
  tracksUsed: number;
  merging: Merging;
  events: number;
  end: Frames;
  /** Whether any event is heard in a room, so that there is a bed. */
  hasRooms: boolean;
}

/** Too little, and the tracks fill up with near neighbours, so that a far event has none. Too much moves all needlessly. */
const REACHES: Degrees[] = [1, 3, 8, 16, 32, 64];

function harm({ merging }: Packer, events: number): number {
  return merging.worstAngle + 60 * merging.worstSpread + (4 * merging.angleSum) / events;
}

/** Visits the events that are objects, which reflections are not. */
export function visitObjects(events: MixedStream, job: ExportJob, visit: (heard: Heard) => void): Promise<Survey> {
  return visitHeard(events, job, (heard) => heard.event.reflected || visit(heard));
}

function isInRoom(event: MixedEvent, { mix }: MixedStream, sampleRate: Hertz): boolean {
  const isSent = mix && event.wet && mixTails(mix, event.strip, sampleRate).room > 0;
  return Boolean(event.reflected || isSent || tailFrames(event, sampleRate) > 0);
}

/** Merges nothing if the events fit. Otherwise it tries several rules, and takes the one that displaces them least. */
export async function planPacking(
  events: () => MixedStream,
  { tracks, fit }: Pick<PackingRule, 'tracks' | 'fit'>,
  job: ExportJob,
): Promise<PackingPlan> {
  const packerFor = (reach: Degrees): Packer => new Packer({ tracks, sampleRate: job.sampleRate, reach, fit });
  const all = events();
  let best = packerFor(0);
  let [heard, hasRooms] = [0, false];
  const found = await visitHeard(all, job, (next) => {
    hasRooms ||= isInRoom(next.event, all, job.sampleRate);
    if (next.event.reflected) return;
    best.assign(next);
    heard++;
  });
  if (found.end === 0) throw nothingSounds();
  const besideBed = MOST_ADM_TRACKS - BED.speakers.length;
  if (hasRooms && best.tracksUsed > besideBed) return planPacking(events, { tracks: besideBed, fit }, job);
  if (best.failed || best.merging.events > 0) {
    const others = REACHES.map(packerFor);
    await visitObjects(events(), job, (next) => {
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
    end: found.ringsUntil,
    hasRooms,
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

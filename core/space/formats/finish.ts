/** The steps that are the same for every format, once its loudspeakers have been found. */
import { InputError } from '../../base/input-error';
import { listed } from '../channel-words';
import { normalDirection, toPosition, toVector, wrapAzimuth } from '../coordinates';
import { isPannedTo, requireLoudspeakers, type Layout, type Speaker } from '../layout';
import { minus } from '../vectors';
import { onTakenChannels, refuseTooMany, type Found } from './found';
import { turnedLayout, type LayoutReading } from './reading';

export interface Finished {
  layout: Layout;
  /** About the reading. */
  warnings: string[];
  /** About the hall itself: the two that are worth a word even when nobody has asked for a check. */
  doubts: string[];
}

/** Hardly any loudspeaker of the lowest ring hangs this far above the ears. */
const FLOOR_SUSPECTED_METRES = 0.8;

/** Drops the noise of single-precision files, which would leave a ring a millionth of a degree out of level. */
function rounded(value: number): number {
  return Math.round(value * 1e5) / 1e5 + 0;
}

function tidied(speaker: Speaker): Speaker {
  const direction = normalDirection(speaker.azimuth, speaker.elevation);
  const elevation = rounded(direction.elevation);
  const azimuth = Math.abs(elevation) === 90 ? 0 : wrapAzimuth(rounded(direction.azimuth));
  return { ...speaker, azimuth, elevation, distance: rounded(speaker.distance) };
}

/** Imaginary loudspeakers are directions, not places, and stay as they are. */
function seenFrom(height: number, speaker: Speaker): Speaker {
  if (height === 0 || speaker.imaginary || (speaker.distance === 0 && speaker.sub)) return speaker;
  return tidied({ ...speaker, ...toPosition(minus(toVector(speaker, speaker.distance), [0, 0, height])) });
}

/** What stands at the listener has no direction. It is put as far off as the farthest, which alignment leaves alone. */
function withoutCentre(speakers: Speaker[], warnings: string[]): Speaker[] {
  const central = speakers.filter((speaker) => speaker.distance === 0 && isPannedTo(speaker));
  if (central.length > 0) warnings.push(`Nothing is panned to ${listed(central)}, placed at the listener.`);
  const distance = Math.max(...speakers.filter(isPannedTo).map((speaker) => speaker.distance), 0) || 1;
  return speakers
    .filter((speaker) => speaker.distance > 0 || !speaker.imaginary)
    .map((speaker) =>
      speaker.distance > 0 ? speaker : { ...speaker, distance, ...(!speaker.sub && { sub: true, direct: true }) },
    );
}

function withSubs(speakers: Speaker[], subs: readonly number[] = []): Speaker[] {
  const absent = subs.find((sub) => !speakers.some(({ channel }) => channel === sub));
  if (absent)
    throw new InputError(`it has nothing on channel ${absent} to be a subwoofer. Check the channel's number.`);
  return speakers.map((speaker) => {
    const { direct, ...rest } = speaker;
    return subs.includes(speaker.channel) ? { ...rest, sub: true } : speaker;
  });
}

/** One of our own maps is as its author wants it, and draws no remarks. */
export function finishLayout(found: Found, name: string, reading: LayoutReading, ours: boolean): Finished {
  refuseTooMany(found.speakers.length);
  if (found.speakers.length === 0) {
    const remedy =
      found.format === 'table'
        ? 'A table needs a row for each, such as channel, azimuth, elevation.'
        : `Ask the venue to save this ${found.format} again.`;
    throw new InputError(`it has no loudspeakers. ${remedy}`);
  }
  const warnings = [...(found.warnings ?? [])];
  const doubts: string[] = [];
  let speakers = found.speakers.map((speaker) => seenFrom(reading.listenerHeight ?? 0, speaker));
  if (!ours) {
    speakers = withoutCentre(speakers.map(tidied), warnings);
    const shared = onTakenChannels(speakers);
    if (shared.length > 0) doubts.push(`More than one loudspeaker is on ${listed(shared)}.`);
  }
  speakers = withSubs(speakers, reading.subs);
  const layout = { name: found.name || name, description: found.description ?? '', speakers };
  requireLoudspeakers(layout);
  const lowest = Math.min(...speakers.filter(isPannedTo).map((speaker) => toVector(speaker, speaker.distance)[2]));
  if (found.hasHeights && reading.listenerHeight === undefined && lowest > FLOOR_SUSPECTED_METRES) {
    doubts.push(
      `The lowest loudspeaker is ${lowest.toFixed(2)} m up. If that is from the floor, give the listener's height.`,
    );
  }
  return { layout: turnedLayout(layout, reading), warnings, doubts };
}

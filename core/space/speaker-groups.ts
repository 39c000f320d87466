/** The groups of a venue's loudspeakers that a performer can ride. Their names mean the same in every hall. */
import { InputError } from '../base/input-error';
import { quoted } from '../base/text/wording';
import type { Degrees, Gain } from '../base/units';
import { isPannedTo, type Layout, type Speaker } from './layout';

/** Loudspeakers belong to one ring until the next is more than this higher. */
const RING_GAP: Degrees = 12;
/** Above this, a loudspeaker is neither in front, nor at a side, nor behind. */
const OVERHEAD: Degrees = 75;
/** The front reaches this far to either side, and the rear begins here, so that it has the surrounds of 5.1. */
const FRONT: Degrees = 60;
const REAR: Degrees = 110;

export const GROUP_NAME = /^(front|sides|rear|subwoofers|ring-[1-9]\d?)$/;

export interface SpeakerGroup {
  name: string;
  /** Counted from 1. */
  channels: number[];
  level: Gain;
}

export function groupLabel(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replace('-', ' ');
}

/** From the lowest up. */
function rings(speakers: Speaker[]): Speaker[][] {
  const found: Speaker[][] = [];
  let below = -Infinity;
  for (const speaker of speakers.toSorted((a, b) => a.elevation - b.elevation)) {
    if (speaker.elevation - below > RING_GAP) found.push([]);
    found[found.length - 1].push(speaker);
    below = speaker.elevation;
  }
  return found;
}

function sectorOf({ azimuth, elevation }: Speaker): string | undefined {
  if (Math.abs(elevation) > OVERHEAD) return undefined;
  return Math.abs(azimuth) <= FRONT ? 'front' : Math.abs(azimuth) < REAR ? 'sides' : 'rear';
}

/** A group of no loudspeakers is left out, and so is one of all of them, which would only be a second master. */
export function speakerGroups({ speakers }: Layout): SpeakerGroup[] {
  const panned = speakers.filter(isPannedTo);
  const parts: (readonly [string, Speaker[]])[] = [
    ...['front', 'sides', 'rear'].map((name) => [name, panned.filter((it) => sectorOf(it) === name)] as const),
    ...rings(panned).map((ring, index) => [`ring-${index + 1}`, ring] as const),
  ].filter(([, members]) => members.length < panned.length);
  parts.push(['subwoofers', speakers.filter(({ sub, direct, imaginary }) => sub && !direct && !imaginary)]);
  return parts
    .filter(([, members]) => members.length > 0)
    .map(([name, members]) => ({
      name,
      channels: [...new Set(members.map(({ channel }) => channel))].sort((a, b) => a - b),
      level: 1,
    }));
}

/** For each channel, the product of the levels of its groups. */
export function channelGains(groups: readonly SpeakerGroup[], count: number): Gain[] {
  return Array.from({ length: count }, (_, index) =>
    groups.reduce((gain, { channels, level }) => (channels.includes(index + 1) ? gain * level : gain), 1),
  );
}

/** It throws if the venue has no such group. */
export function withGroupLevel(groups: readonly SpeakerGroup[], name: string, level: Gain): SpeakerGroup[] {
  if (!groups.some((group) => group.name === name))
    throw new InputError(`What is heard here has no group of loudspeakers ${quoted(name)}.`);
  return groups.map((group) => (group.name === name ? { ...group, level } : group));
}

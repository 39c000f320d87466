/** Signs that a map was typed or read wrongly. None is proof, so each says what to check. */
import type { Degrees } from '../../base/units';
import { listed } from '../channel-words';
import { toVector } from '../coordinates';
import { namesSubwoofer, sideNamed } from '../formats/labels';
import { isPannedTo, type Layout, type Speaker } from '../layout';
import { angleBetween } from '../vectors';
import { finding, findingAbout, type Finding } from './findings';

type Slip = (speakers: Speaker[]) => Finding[];

const MIRRORED_WITHIN: Degrees = 4;

function when(suspect: boolean, message: string): Finding[] {
  return suspect ? [finding('slip', message)] : [];
}

const radians: Slip = (speakers) =>
  when(
    speakers.length > 2 &&
      speakers.every(({ azimuth, elevation }) => Math.abs(azimuth) < 6.3 && Math.abs(elevation) < 1.6),
    'All the angles are under 7°. Check that they are not radians.',
  );

const upsideDown: Slip = (speakers) =>
  when(
    speakers.every(({ elevation }) => elevation < 5) && speakers.some(({ elevation }) => elevation < -25),
    'There are loudspeakers below the listener and none above. Check the sign of the elevations.',
  );

const floorOrigin: Slip = (speakers) =>
  when(
    speakers.length > 3 && speakers.every(({ elevation }) => elevation > 7),
    "Every loudspeaker is above the ears. If heights were measured from the floor, give the listener's height.",
  );

/** The one loudspeaker well below the horizon, where its opposite would belong to a ring. One in front is usual. */
const lostSign: Slip = (speakers) => {
  const below = speakers.filter(({ elevation }) => elevation < -12);
  const ring = speakers.filter(({ elevation }) => below.length === 1 && Math.abs(elevation + below[0].elevation) < 2);
  return findingAbout(
    'slip',
    ring.length > 1 && below[0].azimuth !== 0 ? below : [],
    (channel) =>
      `${channel} alone is below the ears, by as much as ${listed(ring)} are above. Check the sign of its elevation.`,
  );
};

const oddOneOut: Slip = (speakers) => {
  const points = speakers.map((each) => toVector(each));
  const odd = speakers.filter((_, at) => {
    const [x, y, z] = points[at];
    return points.every((point) => angleBetween(point, [-x, y, z]) > MIRRORED_WITHIN);
  });
  const standsOut = odd.length <= 2 && speakers.length >= 7;
  return findingAbout(
    'slip',
    standsOut ? odd : [],
    (channels) => `Left and right match but for ${channels}. Check for a wrong angle or a missing row.`,
  );
};

const wrongSide: Slip = (speakers) => {
  const sided = speakers.filter((each) => sideNamed(each.label) !== 0 && Math.abs(toVector(each)[0]) > 0.05);
  // An R alone may as well mean rear, or ring.
  if (new Set(sided.map(({ label }) => sideNamed(label))).size < 2) return [];
  const wrong = sided.filter(({ label, azimuth }) => sideNamed(label) * azimuth < 0);
  const remedy =
    wrong.length === sided.length ? 'The map is probably reversed: mirror it.' : 'Check the sign of the azimuth.';
  return findingAbout('slip', wrong, (channels) => `By label, left and right are swapped on ${channels}. ${remedy}`);
};

const unmarkedSub: Slip = (speakers) =>
  findingAbout(
    'slip',
    speakers.filter(({ label }) => namesSubwoofer(label)),
    (channels) => `Sounds are panned to ${channels}, though the label says subwoofer. Mark it as one.`,
  );

/** A ring that is numbered round in order, but for two. */
const swappedPair: Slip = (speakers) =>
  [...new Set(speakers.map(({ elevation }) => Math.round(elevation / 15)))].flatMap((layer) => {
    const ring = speakers
      .filter(({ elevation }) => Math.round(elevation / 15) === layer)
      .sort((a, b) => a.azimuth - b.azimuth);
    const rising = ring.map(({ channel }) => channel).sort((a, b) => a - b);
    if (new Set(rising).size < Math.max(8, ring.length)) return [];
    const misplaced = [rising, rising.toReversed()].flatMap((order) =>
      order.map((_, start) => ring.filter(({ channel }, at) => channel !== order[(start + at) % order.length])),
    );
    const pair = misplaced.find(({ length }) => length === 2) ?? [];
    return findingAbout(
      'slip',
      pair,
      (channels) => `A ring is numbered in order but for ${channels}. Check that they are not swapped.`,
    );
  });

function strayChannel({ speakers }: Layout): Finding[] {
  const [highest, next] = speakers.filter(({ imaginary }) => !imaginary).sort((a, b) => b.channel - a.channel);
  return findingAbout(
    'slip',
    next && highest.channel > 2 * next.channel + 16 ? [highest] : [],
    (channel) => `${channel} is far beyond the rest, which end at ${next.channel}. Check its number.`,
  );
}

export function slips(layout: Layout): Finding[] {
  const speakers = layout.speakers.filter(isPannedTo);
  const all = [radians, upsideDown, floorOrigin, lostSign, oddOneOut, wrongSide, unmarkedSub, swappedPair];
  return [...all.flatMap((slip) => slip(speakers)), ...strayChannel(layout)];
}

/** Holes and doubles: where a layout has too few loudspeakers, or too many. */
import type { Degrees } from '../../base/units';
import { listed } from '../channel-words';
import { RADIANS_PER_DEGREE, toVector, wrapAzimuth, type Direction } from '../coordinates';
import { isPannedTo, type Layout, type Speaker } from '../layout';
import { clusters } from '../mesh/clusters';
import { angleBetween, dot } from '../vectors';
import { finding, findingAbout, type Finding } from './findings';
import { gridDirections } from './map-grid';

/** Loudspeakers within this of the one nearest the horizon make the main ring. */
const RING_DEPTH: Degrees = 20;
/** Wider than a quad's, and a phantom image falls apart. */
const WIDE_GAP: Degrees = 100;
const EMPTY_RADIUS: Degrees = 58;
const SAME_PLACE: Degrees = 2;

export interface Gap {
  from: Speaker;
  to: Speaker;
  size: Degrees;
}

/** Between neighbours of the main ring, clockwise. */
export function ringGaps(speakers: readonly Speaker[]): Gap[] {
  const nearest = Math.min(...speakers.map(({ elevation }) => Math.abs(elevation)));
  const ring = speakers
    .filter(({ elevation }) => Math.abs(elevation) <= nearest + RING_DEPTH)
    .sort((a, b) => a.azimuth - b.azimuth);
  return ring.map((from, at) => {
    const to = ring[(at + 1) % ring.length];
    return { from, to, size: to.azimuth - from.azimuth + (at === ring.length - 1 ? 360 : 0) };
  });
}

export function isFlat(speakers: readonly Speaker[]): boolean {
  const elevations = speakers.map(({ elevation }) => elevation);
  return Math.max(...elevations) - Math.min(...elevations) < 15;
}

function bearing(azimuth: Degrees): string {
  const names = [
    'in front',
    'front right',
    'on the right',
    'back right',
    'behind',
    'back left',
    'on the left',
    'front left',
  ];
  return names[(Math.round(Math.abs(azimuth) / 45) * Math.sign(azimuth) + 8) % 8];
}

function ringHole({ from, to, size }: Gap): Finding {
  const place = `a gap of ${Math.round(size)}° ${bearing(wrapAzimuth(from.azimuth + size / 2))}, next to ${listed([from, to])}`;
  const effect =
    size > 165 ? 'Sounds there move to its edges. Rotate the piece if they matter' : 'Sounds there will be vague';
  return finding('hole', `There is ${place}. ${effect}.`, [from, to]);
}

/** The direction above the main ring that is farthest from any loudspeaker. */
function upperHole(speakers: readonly Speaker[]): Finding[] {
  const points = speakers.map((each) => toVector(each));
  let worst: { direction: Direction; closeness: number } | undefined;
  for (const direction of gridDirections().filter(({ elevation }) => elevation >= 30)) {
    const point = toVector(direction);
    const closeness = points.reduce((most, each) => Math.max(most, dot(each, point)), -1);
    if (!worst || closeness < worst.closeness) worst = { direction, closeness };
  }
  const radius = Math.acos(worst?.closeness ?? 1) / RADIANS_PER_DEGREE;
  if (!worst || radius < EMPTY_RADIUS) return [];
  const { azimuth, elevation } = worst.direction;
  const place = elevation > 75 ? 'overhead' : `at ${elevation}° up, ${bearing(azimuth)}`;
  return [
    finding(
      'hole',
      `The nearest loudspeaker to a sound ${place} is ${Math.round(radius)}° away. Sounds there will be vague.`,
    ),
  ];
}

export function holes(layout: Layout): Finding[] {
  const speakers = layout.speakers.filter(isPannedTo);
  const gaps = ringGaps(speakers).filter(({ size }) => size > WIDE_GAP);
  const surrounds = gaps.every(({ size }) => size < 180);
  const silent = layout.speakers.filter(({ imaginary, muted, trim }) => !imaginary && (muted || trim === 0));
  return [
    ...gaps.map(ringHole),
    ...(surrounds && !isFlat(speakers) ? upperHole(speakers) : []),
    ...findingAbout(
      'hole',
      silent,
      (channels) =>
        `What goes to ${channels} is muted, and lost. To have the neighbours cover for a loudspeaker, remove it.`,
    ),
  ];
}

export function doubles(layout: Layout): Finding[] {
  const speakers = layout.speakers.filter(isPannedTo).map((each) => ({ ...each, point: toVector(each) }));
  const together = clusters(speakers, (a, b) => angleBetween(a.point, b.point), SAME_PLACE).filter((group) =>
    group.some(({ channel }) => channel !== group[0].channel),
  );
  const real = layout.speakers.filter(({ imaginary }) => !imaginary);
  const sharing = real.filter((each) => real.some((other) => other !== each && other.channel === each.channel));
  return [
    ...together.map((group) =>
      finding(
        'double',
        `${listed(group)} stand in one direction from the centre. Check that this is no copied row.`,
        group,
      ),
    ),
    ...findingAbout(
      'double',
      sharing,
      (channels) =>
        `More than one loudspeaker is on ${channels}, so sounds will come from each of them. Check the numbers.`,
    ),
  ];
}

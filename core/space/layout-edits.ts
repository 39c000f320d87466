/** Changes to a layout. Loudspeakers are named by their indices. */
import { InputError } from '../base/input-error';
import { LIMITS } from '../base/limits';
import type { Degrees } from '../base/units';
import { wrapAzimuth, type Direction, type Position } from './coordinates';
import { isPannedTo, MAX_SPEAKERS, speaker, type Layout, type Speaker } from './layout';

export const MIRRORS = {
  'left-right': ({ azimuth, elevation }) => ({ azimuth: -azimuth, elevation }),
  'front-back': ({ azimuth, elevation }) => ({ azimuth: 180 - azimuth, elevation }),
  'up-down': ({ azimuth, elevation }) => ({ azimuth, elevation: -elevation }),
} satisfies Record<string, (direction: Direction) => Direction>;

export type Mirror = keyof typeof MIRRORS;

/** Without the dust that arithmetic leaves in the last places, which would be stored in the map. */
const tidy = (azimuth: Degrees): Degrees => wrapAzimuth(Number(wrapAzimuth(azimuth).toFixed(9))) + 0;

function speakerAt({ speakers }: Layout, index: number): Speaker {
  if (index >= speakers.length) throw new InputError('That loudspeaker is not in the layout any more.');
  return speakers[index];
}

/** Every edit ends here, so none can leave a layout that cannot be panned to or stored. */
function withSpeakers(layout: Layout, speakers: Speaker[]): Layout {
  if (speakers.length > MAX_SPEAKERS) throw new InputError(`A layout holds at most ${MAX_SPEAKERS} loudspeakers.`);
  if (!speakers.some(isPannedTo)) {
    throw new InputError(
      'A layout needs one loudspeaker that is neither a subwoofer nor imaginary. Add another first.',
    );
  }
  return { ...layout, speakers };
}

/** The one after the highest, since a gap may be an output that the hall uses for something else; failing that, a gap. */
function freeChannel(speakers: readonly Speaker[]): number {
  const taken = new Set(speakers.map(({ channel }) => channel));
  let channel = Math.max(0, ...taken) + 1;
  if (channel > LIMITS.channels) for (channel = 1; taken.has(channel);) channel++;
  if (channel <= LIMITS.channels) return channel;
  throw new InputError(`There are only ${LIMITS.channels} channels. Remove some loudspeakers, or add fewer.`);
}

export type SpeakerChange = Partial<Speaker> & { index: number };

/** One that stops being imaginary is given a channel. None is both imaginary and a subwoofer. */
export function changeSpeakers(layout: Layout, changes: readonly SpeakerChange[]): Layout {
  const speakers = [...layout.speakers];
  for (const { index, ...fields } of changes) {
    const next = { ...speakerAt({ ...layout, speakers }, index), ...fields };
    if (fields.imaginary) next.sub = false;
    else if (fields.sub) next.imaginary = false;
    if (fields.imaginary || fields.sub !== undefined) delete next.direct;
    const channel = next.imaginary ? 0 : next.channel || freeChannel(speakers);
    speakers[index] = { ...next, channel, azimuth: tidy(next.azimuth), elevation: next.elevation + 0 };
  }
  return withSpeakers(layout, speakers);
}

export function addSpeakers(layout: Layout, places: readonly (Position & Partial<Speaker>)[]): Layout {
  const speakers = [...layout.speakers];
  for (const place of places) {
    speakers.push(
      speaker({ ...place, azimuth: tidy(place.azimuth), channel: place.imaginary ? 0 : freeChannel(speakers) }),
    );
  }
  return withSpeakers(layout, speakers);
}

/** The others keep their channels, as they keep their cables. */
export function removeSpeakers(layout: Layout, indices: readonly number[]): Layout {
  for (const index of indices) speakerAt(layout, index);
  return withSpeakers(
    layout,
    layout.speakers.filter((_, index) => !indices.includes(index)),
  );
}

function redirect(layout: Layout, indices: readonly number[], turn: (direction: Direction) => Direction): Layout {
  return changeSpeakers(
    layout,
    indices.map((index) => ({ index, ...turn(speakerAt(layout, index)) })),
  );
}

/** Clockwise, seen from above. */
export function rotateSpeakers(layout: Layout, indices: readonly number[], degrees: Degrees): Layout {
  return redirect(layout, indices, ({ azimuth, elevation }) => ({ azimuth: azimuth + degrees, elevation }));
}

export function mirrorSpeakers(layout: Layout, indices: readonly number[], mirror: Mirror): Layout {
  return redirect(layout, indices, MIRRORS[mirror]);
}

function samePlace(a: Direction, b: Direction): boolean {
  const atPole = Math.abs(a.elevation) > 89.5;
  return Math.abs(a.elevation - b.elevation) < 0.5 && (atPole || Math.abs(wrapAzimuth(a.azimuth - b.azimuth)) < 0.5);
}

/** Adds the mirror images of those that have none, so that only half a hall need be typed. */
export function addMirrorImages(layout: Layout, indices: readonly number[], mirror: Mirror): Layout {
  const images = [...new Set(indices)]
    .map((index) => speakerAt(layout, index))
    .map((one) => ({ ...one, ...MIRRORS[mirror](one), label: '' }))
    .filter((image) => !layout.speakers.some((one) => one.sub === image.sub && samePlace(one, image)));
  if (images.length === 0) throw new InputError('Each of these loudspeakers has its mirror image already.');
  return addSpeakers(layout, images);
}

/** The middle of the widest gap in the lowest ring, for a loudspeaker that is added without a place. */
export function emptiestPlace(layout: Layout): Position {
  const [lowest, ...others] = layout.speakers
    .filter(isPannedTo)
    .sort((a, b) => Math.abs(a.elevation) - Math.abs(b.elevation));
  const ring = [lowest, ...others.filter(({ elevation }) => Math.abs(elevation - lowest.elevation) < 10)];
  const azimuths = ring.map(({ azimuth }) => azimuth).sort((a, b) => a - b);
  const gaps = azimuths.map((from, index) => {
    const width = (azimuths[index + 1] ?? azimuths[0] + 360) - from;
    return { width, azimuth: tidy(from + width / 2) };
  });
  gaps.sort((a, b) => Math.round(b.width - a.width) || Math.abs(a.azimuth) - Math.abs(b.azimuth));
  return { azimuth: gaps[0].azimuth, elevation: lowest.elevation, distance: lowest.distance };
}

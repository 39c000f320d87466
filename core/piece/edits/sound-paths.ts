/** A sound clip's path is its lanes of azimuth, elevation and distance. Times are the content's. */
import {
  laneBetween,
  laneCorners,
  lanesUnder,
  laneValue,
  pointsUpTo,
  tableFollower,
  type Lane,
  type LanePoint,
} from '../../base/parameters/lanes';
import { simplify } from '../../base/simplify';
import { clamp, type Seconds } from '../../base/units';
import { wrapAzimuth, type Position } from '../../space/coordinates';
import { fitted, unfitted, type Fit } from '../../space/fit';
import type { Track } from '../mix/mix';
import { PLACE_PARAMETERS, TURN_PARAMETERS } from '../mix/parameters';
import type { SoundClip } from '../piece';

export const PATH_ADDRESSES = ['azimuth', 'elevation', 'distance'] as const;
export type PathAddress = (typeof PATH_ADDRESSES)[number];

export interface PathSample extends Position {
  time: Seconds;
}

/** For each address, a lane or a value that holds throughout. */
export type SoundPath = Record<PathAddress, Lane | number>;

/** Thinning moves a sound by no more than a degree, and its distance by 2%, which is 0.2 dB. */
const SLACK = { azimuth: 1, elevation: 1, distance: 0.02 };
/** A path that was recorded over part of another joins it within this time, on either side. */
const JOIN: Seconds = 0.1;

export function pathOf(clip: SoundClip): SoundPath {
  return eachAddress((address) => clip.lanes?.[address] ?? clip[address] ?? PLACE_PARAMETERS[address].default);
}

export function hasPath(clip: SoundClip): boolean {
  return lanesUnder(clip, PATH_ADDRESSES).length > 0;
}

function eachAddress<Value>(valueOf: (address: PathAddress) => Value): Record<PathAddress, Value> {
  return { azimuth: valueOf('azimuth'), elevation: valueOf('elevation'), distance: valueOf('distance') };
}

export function placeOn(path: SoundPath, time: Seconds): Position {
  return eachAddress((address) => {
    const part = path[address];
    return typeof part === 'number' ? part : (laneValue(part, time) as number);
  });
}

/** Between where a clip says that its sound is, and where it is heard after the clip's turning and its track's. */
export interface Hearing {
  heard(place: Position, time: Seconds): Position;
  own(heard: Position, time: Seconds): Position;
  /** Times from one to the other, between which the sound is heard to move by a few degrees at most. */
  times(path: SoundPath, from: Seconds, to: Seconds): Seconds[];
}

export function hearingOf(clip: SoundClip, track: Track): Hearing {
  const late = clip.start - clip.offset;
  const [ofClip, ofTrack] = [clip, track].map((owner) => tableFollower(TURN_PARAMETERS, owner, owner));
  const turns = (time: Seconds): Fit[] => [ofClip(time), ofTrack(time + late)];
  return {
    heard: (place, time) => turns(time).reduce<Position>(fitted, place),
    own: (heard, time) => turns(time).reduceRight<Position>(unfitted, heard),
    times(path, from, to) {
      const corners = (lanes: Lane[], shift: Seconds): Seconds[] =>
        lanes.flatMap((lane) => laneCorners(lane, from + shift, to + shift, { change: 4 }).map((time) => time - shift));
      const names = Object.keys(TURN_PARAMETERS);
      const own = [...Object.values(path).filter((part) => typeof part !== 'number'), ...lanesUnder(clip, names)];
      return [from, ...corners(own, 0), ...corners(lanesUnder(track, names), late), to].sort((a, b) => a - b);
    },
  };
}

/** Within its parameter's range, and to a hundredth of a degree or a centimetre. */
function tidy(address: PathAddress, value: number): number {
  const { min, max } = PLACE_PARAMETERS[address];
  return clamp(Math.round(value * 100) / 100, min, max) + 0;
}

/** The same angle, within half a turn of another. */
const beside = (azimuth: number, near: number): number => near + wrapAzimuth(azimuth - near);

function thinnedLane(samples: readonly PathSample[], address: PathAddress, near?: number): LanePoint[] {
  const points = samples.map(({ time, [address]: value }) => {
    if (address === 'azimuth') value = near = beside(value, near ?? value);
    return { time: Math.round(time * 1e6) / 1e6, value: tidy(address, value) };
  });
  return simplify(points, SLACK[address], ({ time, value }, first, last) => {
    const part = (time - first.time) / (last.time - first.time) || 0;
    const off = Math.abs(first.value + part * (last.value - first.value) - value);
    return address === 'distance' ? off / Math.max(1, value) : off;
  });
}

function laneOrValue(lane: Lane): Lane | number {
  return lane.every(({ value }) => value === lane[0].value) ? (lane[0].value as number) : lane;
}

/** The samples are in time order, and less than half a turn apart. */
export function pathThrough(samples: readonly PathSample[]): SoundPath {
  return eachAddress((address) => laneOrValue(thinnedLane(samples, address)));
}

/** The samples take the place of that part of the path. Unless it `resumes`, the sound stays where they end. */
export function recordedOver(path: SoundPath, samples: readonly PathSample[], resumes: boolean): SoundPath {
  const [from, to] = [samples[0].time - JOIN, samples[samples.length - 1].time + JOIN];
  return eachAddress((address) => {
    const part = path[address];
    const old = typeof part === 'number' ? [{ time: 0, value: part }] : part;
    const recorded = thinnedLane(samples, address, laneValue(old, from) as number);
    const left = { time: from, value: laneValue(old, from) };
    const cut = from > old[0].time ? laneBetween(old, old[0].time, from) : [];
    const before = from <= 0 ? [] : cut.at(-1)?.time === from ? cut : [...cut, left];
    const after = resumes && pointsUpTo(old, to) < old.length ? laneBetween(old, to) : [];
    const [ended, resumed] = [recorded[recorded.length - 1].value, laneValue(old, to)] as number[];
    const turns = address === 'azimuth' ? 360 * Math.round((ended - resumed) / 360) : 0;
    const rest = after.map((point) => ({ ...point, value: (point.value as number) + turns }));
    return laneOrValue([...before, ...recorded, ...rest]);
  });
}

/** The whole path turned, lifted and scaled, so that what was at one place is at the other. */
export function movedPath(path: SoundPath, from: Position, to: Position): SoundPath {
  const moves = {
    azimuth: (value: number) => value + wrapAzimuth(to.azimuth - from.azimuth),
    elevation: (value: number) => value + to.elevation - from.elevation,
    distance: (value: number) => (from.distance > 0 ? (value * to.distance) / from.distance : value + to.distance),
  };
  return eachAddress((address) => {
    const part = path[address];
    if (typeof part === 'number') return tidy(address, to[address]);
    return part.map((point) => ({ ...point, value: tidy(address, moves[address](point.value as number)) }));
  });
}

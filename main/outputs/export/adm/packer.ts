/** Gives each event a track, in order of onset and without looking ahead, so that memory does not grow with the piece. */
import type { Degrees, Frames, Hertz, Seconds } from '../../../../core/base/units';
import type { PathPoint, SoundEvent } from '../../../../core/events/sound-event';
import { RADIANS_PER_DEGREE, toVector, type Place, type Vector } from '../../../../core/space/coordinates';
import type { Fit } from '../../../../core/space/fit';
import type { Heard } from '../heard-events';
import { waypoints } from './waypoints';

export interface PackingRule {
  tracks: number;
  sampleRate: Hertz;
  /**
   * With every track in use, an event this close to another shares its track. The distance falls to nothing at half
   * the tracks, so that some stay free for events which are far from all others.
   */
  reach: Degrees;
  fit?: Fit;
}

/** What was given up to fit the events into the tracks. */
export interface Merging {
  /** Events that sound from another's place. */
  events: number;
  /** Those of them that should have moved. */
  stilled: number;
  angleSum: Degrees;
  worstAngle: Degrees;
  worstSpread: number;
  /** The onset of the event with the worst angle. */
  worstAt: Seconds;
}

export interface Assignment {
  track: number;
  /** Where the track goes for this event. Without it, the track stays where it is. */
  route?: readonly PathPoint[];
}

interface Track {
  index: number;
  freeFrom: Frames;
  /** None while it carries an event that moves. */
  place?: { direction: Vector; spread: number };
}

/** The least silence on a track before it jumps to another place. */
export const GAP: Seconds = 0.002;
/** Squared chords below this are rounding: a millionth of a degree or so. */
const SAME_PLACE = 1e-15;
/** Where events must be merged, moving ones leave this part of the tracks to those that stand still. */
const KEPT_FOR_STILL = 1 / 4;

function squaredChord(a: Vector, b: Vector): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}

export class Packer {
  readonly merging: Merging = { events: 0, stilled: 0, angleSum: 0, worstAngle: 0, worstSpread: 0, worstAt: 0 };
  /** Set if an event found every track taken by a moving one, which a rule with some reach never lets happen. */
  failed = false;
  private readonly tracks: Track[] = [];

  constructor(readonly rule: PackingRule) {}

  get tracksUsed(): number {
    return this.tracks.length;
  }

  assign({ event, start, end, ring = 0 }: Heard): Assignment {
    const { tracks: limit, sampleRate, reach, fit } = this.rule;
    const gap = ring + Math.ceil(GAP * sampleRate);
    const route = waypoints(event, (end - start) / sampleRate, fit);
    const moving = route.length > 1;
    const middle = route[route.length >> 1];
    const { spread } = middle;
    const direction = toVector(middle);
    let [busy, travelling, least] = [0, 0, Infinity];
    let idle: Track | undefined;
    let nearest: Track | undefined;
    for (const track of this.tracks) {
      if (track.freeFrom > start) busy++;
      else if (!idle || track.freeFrom < idle.freeFrom) idle = track;
      if (!track.place) {
        if (track.freeFrom > start) travelling++;
        continue;
      }
      // The whole range of spread counts as a chord of 1, which is 60°.
      const apart = squaredChord(track.place.direction, direction) + (track.place.spread - spread) ** 2;
      if (apart < least && (track.freeFrom > start || (!moving && apart < SAME_PLACE)))
        [least, nearest] = [apart, track];
    }

    const crowding = Math.max(0, (2 * busy) / limit - 1);
    const close = least < Math.max(SAME_PLACE, (reach * crowding * RADIANS_PER_DEGREE) ** 2);
    const mayTravel = reach === 0 || travelling < Math.floor(limit * (1 - KEPT_FOR_STILL));
    if (nearest && (busy === limit || (close && !(moving && mayTravel)))) {
      nearest.freeFrom = Math.max(nearest.freeFrom, end + gap);
      if (moving || least >= SAME_PLACE) this.count(event, route, nearest);
      return { track: nearest.index };
    }
    if (busy === limit) {
      this.failed = true;
      return { track: 0 };
    }
    const track = idle ?? (this.tracks[this.tracks.length] = { index: this.tracks.length, freeFrom: 0 });
    track.freeFrom = end + gap;
    track.place = moving && mayTravel ? undefined : { direction, spread };
    if (!moving || mayTravel) return { track: track.index, route };
    this.count(event, route, track);
    return { track: track.index, route: [{ ...middle, time: 0 }] };
  }

  private count(event: SoundEvent, route: readonly Place[], { place }: Track): void {
    if (!place) return;
    const { merging } = this;
    let chord = 0;
    for (const point of route) {
      chord = Math.max(chord, Math.sqrt(squaredChord(toVector(point), place.direction)));
      merging.worstSpread = Math.max(merging.worstSpread, Math.abs(point.spread - place.spread));
    }
    const angle = (2 * Math.asin(Math.min(1, chord / 2))) / RADIANS_PER_DEGREE;
    merging.events++;
    if (route.length > 1) merging.stilled++;
    merging.angleSum += angle;
    if (angle > merging.worstAngle) [merging.worstAngle, merging.worstAt] = [angle, event.time];
  }
}

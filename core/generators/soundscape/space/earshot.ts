/** How a source reaches the listener at one moment: equations 1 to 6 and 8 of the paper, with walls, air and delay. */
import { LIMITS } from '../../../base/limits';
import { SPEED_OF_SOUND, type Gain, type Metres, type Seconds } from '../../../base/units';
import { roomBus } from '../../../events/room';
import type { PathPoint } from '../../../events/sound-event';
import { airPeriod } from '../../../space/air';
import { toPosition, wrapAzimuth, type Vector } from '../../../space/coordinates';
import { chord, minus } from '../../../space/vectors';
import type { SoundscapeSettings } from '../parameters';
import { SCENE_RANGES, type Box, type Zone } from '../scene';
import { distanceTo, encloses, nearestIn, volumeOf } from './boxes';
import { bassAt, gainAt, radiusOf, spreadAt } from './laws';
import { asFaced, listenerOf, type Listener } from './listener';
import type { Motion } from './motion';

/** Walls stand outside their zone, and take effect across this thickness. */
const WALL: Metres = 1;
/** At a spread of 1, left and right would be one. */
const STEREO_ATMOSPHERE_SPREAD = 0.6;
const DELAY_ITERATIONS = 3;

/** What sounds: something at a place, or the air of a zone or of the whole scene. */
export type Body = { motion: Motion; size: Metres } | { air: Box | undefined; stereo: boolean };

function insideness(box: Box, point: Vector): number {
  const left = Math.max(0, 1 - distanceTo(box, point) / WALL);
  return left * left * (3 - 2 * left);
}

/** Paths are written to takes many times a second, so they carry no more digits than can be heard. */
function rounded(value: number, steps: number): number {
  return Math.round(value * steps) / steps + 0;
}

const BUSES = new WeakMap<Zone, string>();

export function busOf(zone: Zone): string | undefined {
  const { id, box, acoustics } = zone;
  if (acoustics.reverb > 0 && !BUSES.has(zone)) {
    BUSES.set(zone, roomBus({ ...acoustics, name: id, size: Math.cbrt(volumeOf(box)) }));
  }
  return BUSES.get(zone);
}

/** The space and its listener, for as long as the settings stand. */
export class Earshot {
  readonly listener: Listener;
  private readonly walled: readonly Zone[];

  constructor(readonly settings: SoundscapeSettings) {
    this.listener = listenerOf(settings);
    this.walled = settings.scene.zones.filter(({ walls }) => walls.gain < 1 || walls.cutoff < SCENE_RANGES.cutoff.max);
  }

  /** The longest that this body's sound can lag. */
  longestDelay(body: Body): Seconds {
    return this.settings.doppler && 'motion' in body
      ? (this.settings.listener.radius + body.size / 2) / SPEED_OF_SOUND
      : 0;
  }

  /** The point's time is the scene's. `level` is the source's own, and `reverb` that of the zone whose bus it feeds. */
  point(body: Body, time: Seconds, level: Gain, reverb: Gain): PathPoint {
    const { settings } = this;
    const pose = this.listener.at(time);
    const ear = pose.position;
    const placed = 'motion' in body;
    let place = placed ? body.motion.at(time) : body.air ? nearestIn(body.air, ear) : ear;
    let delay = 0;
    const longest = this.longestDelay(body);
    // What is heard now left the source where it was a while ago.
    for (let pass = 0; placed && longest > 0 && pass < DELAY_ITERATIONS; pass++) {
      delay = Math.min(longest, chord(place, ear) / SPEED_OF_SOUND);
      place = body.motion.at(time - delay);
    }
    const distance = chord(place, ear);
    const radius = radiusOf(distance, placed ? body.size : 0);
    let spread = spreadAt(radius);
    let towards = minus(place, ear);
    if (!placed) {
      // From within, an atmosphere has no direction, and its left and right are west and east.
      towards = [towards[0], towards[1] + spread, towards[2]];
      if (body.stereo) spread *= STEREO_ATMOSPHERE_SPREAD;
    }

    let gain = settings.gain * level * gainAt(radius, settings.listener.radius);
    let periodSquared = settings.air ? airPeriod(radius) ** 2 : 0;
    for (const { box, walls } of this.walled) {
      const within = placed ? insideness(box, place) : Number(body.air !== undefined && encloses(box, body.air));
      const between = Math.abs(within - insideness(box, ear));
      gain *= 1 + (walls.gain - 1) * between;
      if (walls.cutoff < SCENE_RANGES.cutoff.max) periodSquared += ((between * between) / walls.cutoff) ** 2;
    }

    const { azimuth, elevation } = toPosition(asFaced(towards, pose));
    const point: PathPoint = {
      time,
      azimuth: wrapAzimuth(rounded(azimuth, 1e3)),
      elevation: rounded(elevation, 1e3),
      distance: rounded(distance, 1e3),
      spread: rounded(spread, 1e4),
      gain: rounded(gain, 1e6),
    };
    if (periodSquared > 1e-12) point.cutoff = Math.max(1, Math.round(1 / Math.sqrt(periodSquared)));
    if (placed && bassAt(radius) > 1) point.bass = rounded(bassAt(radius), 1e3);
    if (longest > 0) point.delay = rounded(delay, 1e7);
    if (reverb > 0) point.send = rounded(Math.min(gain * reverb, LIMITS.gain), 1e6);
    return point;
  }
}

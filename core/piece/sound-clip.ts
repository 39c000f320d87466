/** The events of a clip that plays one sound. */

import { LIMITS } from '../base/limits';
import { lanesUnder, tableFollower } from '../base/parameters/lanes';
import { clamp, type Seconds } from '../base/units';
import { reversedSound } from '../events/derived-sound';
import type { EventStream } from '../events/event-stream';
import { withPoints } from '../events/reshape';
import { soundEvent, type ContourPoint, type SoundEvent, type SoundId } from '../events/sound-event';
import type { SoundCatalogue, SoundSamples } from '../sounds/sound-catalogue';
import { wrapAzimuth } from '../space/coordinates';
import { PLACE_PARAMETERS } from './mix/parameters';
import { cornersWithin, type Transposition } from './mix/turning';
import type { SoundClip } from './piece';

/** A loop's end fades into its beginning over this long, or up to twice that where the two match better. */
const SEAM: Seconds = 0.04;
const COMPARED = 512;
const SEAM_CHORDS = 16;

interface Seam {
  length: Seconds;
  /** Of the two sides, from 0 to 1. */
  likeness: number;
}

const seams = new WeakMap<SoundSamples, Seam>();

/** The overlap at which the beginning is most like the end, so that a steady tone goes round in phase. */
function seamOf(sound: SoundSamples): Seam {
  const known = seams.get(sound);
  if (known) return known;
  const least = Math.min(Math.round(SEAM * sound.sampleRate), Math.floor(sound.frames / 6));
  const [head, tail] = [new Float32Array(least), new Float32Array(2 * least)];
  sound.read(0, head);
  sound.read(sound.frames - tail.length, tail);
  const stride = Math.ceil(least / COMPARED) | 1;
  let best = { frames: least, likeness: 0 };
  for (let from = 0; from <= least; from++) {
    let [shared, heads, tails] = [0, 0, 0];
    for (let i = 0; i < least; i += stride) {
      shared += head[i] * tail[from + i];
      heads += head[i] ** 2;
      tails += tail[from + i] ** 2;
    }
    const likeness = shared / Math.sqrt(heads * tails);
    if (likeness > best.likeness) best = { frames: tail.length - from, likeness };
  }
  const seam = { length: best.frames / sound.sampleRate, likeness: best.likeness };
  seams.set(sound, seam);
  return seam;
}

/** A fade in that keeps the power level beside its own reverse: straight for sides that are alike, and rounder as they differ. */
function seamRise(length: Seconds, likeness: number): ContourPoint[] {
  return Array.from({ length: SEAM_CHORDS + 1 }, (_, chord) => {
    const [up, down] = [chord / SEAM_CHORDS, 1 - chord / SEAM_CHORDS];
    return { time: up * length, gain: up / Math.sqrt(up * up + down * down + 2 * likeness * up * down) };
  });
}

/** What its events name. */
export function playedSound({ sound, reverse }: SoundClip): SoundId {
  return reverse ? reversedSound(sound) : sound;
}

/** Puts an event of the clip where the clip's place and its lanes say. */
export function soundPlacing(clip: SoundClip, sounds: SoundCatalogue): (event: SoundEvent) => SoundEvent {
  const placeAt = tableFollower(PLACE_PARAMETERS, clip, clip);
  const lanes = lanesUnder(clip, Object.keys(PLACE_PARAMETERS));
  return ({ path, ...event }) => {
    const { time, sound, rate, channel } = event;
    const side = channel ? channel - 1.5 : 0;
    const points = [0, ...cornersWithin(lanes, time, sounds.duration(sound) / rate)].map((after) => {
      const { azimuth, elevation, distance, width } = placeAt(time + after);
      return { time: after, azimuth: wrapAzimuth(azimuth + side * width), elevation, distance, spread: 0 };
    });
    return withPoints(event, points);
  };
}

/** A stereo file has an event for each channel, and any other has one. A loop has those for each time round. */
export function soundClipEvents(clip: SoundClip, sounds: SoundCatalogue, transposition?: Transposition): EventStream {
  const sound = playedSound(clip);
  const length = sounds.duration(sound);
  const isStereo = sounds.channels?.(sound) === 2;
  const seam = clip.loop && length > 0 ? seamOf(sounds.reader(sound)) : undefined;
  const placed = soundPlacing(clip, sounds);
  let time: Seconds = 0;
  let waiting: SoundEvent[] = [];

  function goRound(): void {
    const rate = clamp(transposition?.(time) ?? 1, LIMITS.minRate, LIMITS.maxRate);
    const duration = length / rate;
    const event = soundEvent({ time, sound, rate });
    if (seam) {
      const rise = seamRise(seam.length / rate, seam.likeness);
      const fall = rise.map((point) => ({ ...point, time: duration - point.time })).reverse();
      event.contour = time === 0 ? fall : [...rise, ...fall];
    }
    waiting = isStereo ? [1, 2].map((channel) => placed({ ...event, channel })) : [placed(event)];
    time = seam ? time + (length - seam.length) / rate : Infinity;
  }

  return {
    next(until) {
      if (waiting.length === 0 && time < until) goRound();
      return waiting[0]?.time < until ? waiting.shift() : undefined;
    },
    get finished() {
      return waiting.length === 0 && time === Infinity;
    },
  };
}

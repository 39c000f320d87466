/** Trims, fades, turns and places a clip's events, as a DAW would its audio. */
import { InputError } from '../base/input-error';
import { LIMITS } from '../base/limits';
import { laneCorners, laneValue } from '../base/parameters/lanes';
import type { Gain, Seconds } from '../base/units';
import { ramp, type Contour } from '../events/contour';
import { excerpt } from '../events/excerpt';
import { withLevels } from '../events/reshape';
import { eventDuration, type SoundEvent } from '../events/sound-event';
import { resteered } from '../events/steer';
import type { SoundCatalogue } from '../sounds/sound-catalogue';
import { clipLength, lacksAnEnd, neverEnds, withUsualEnd } from './clip-content';
import type { ClipPlacer, RunSetup } from './clip-runner';
import { fadeContour } from './fades';
import { turningOf } from './mix/turning';
import { clipLabel, type Clip } from './piece';
import { tooLong } from './piece-limits';

export interface SequenceOptions {
  /** Where on the timeline to stop. An endless clip needs it, unless it has a duration or a usual end. */
  seconds?: Seconds;
}

export type PlacingOptions = SequenceOptions & Pick<RunSetup, 'track'>;

/** The ramps on events that are cut off by their clip's end, and by `seconds`. */
const CUT_RAMP: Seconds = 0.005;
export const STOP_RAMP: Seconds = 0.05;
/** Far less than a sample, and more than the rounding of a time within a day. */
const INSTANT: Seconds = 1e-9;

/** All in the content's time. */
interface Window extends Pick<Clip, 'fadeInShape' | 'fadeOutShape'> {
  begin: Seconds;
  fadeInEnd: Seconds;
  fadeOutBegin: Seconds;
  fadeOutEnd: Seconds;
  /** Where whatever still sounds is cut off, after a ramp of `cutRamp`. */
  cut: Seconds;
  cutRamp: Seconds;
}

/** Throws if the clip cannot be played to an end within the limits. It does not run the generator. */
export function checkClipEnds(clip: Clip, { seconds }: SequenceOptions): void {
  if (seconds !== undefined && !(seconds > 0 && seconds <= LIMITS.seconds)) {
    throw new InputError(`cannot stop at ${seconds} s. Give a time above 0 and up to ${LIMITS.seconds} s (a day).`);
  }
  if (seconds !== undefined) return;
  if (lacksAnEnd(clip)) throw neverEnds(clip);
  if (clip.start + (clip.duration ?? 0) > LIMITS.seconds) throw tooLong(clipLabel(clip));
}

function windowOf(given: Clip, sounds: SoundCatalogue, { seconds = Infinity, track }: PlacingOptions): Window {
  const clip = seconds === Infinity ? withUsualEnd(given, sounds) : given;
  const untilStop = Math.max(0, seconds - clip.start);
  const ownLength = clip.fadeOut > 0 ? clipLength(clip, sounds, track) : (clip.duration ?? Infinity);
  // An endless clip fades out where it is stopped.
  const length = ownLength === Infinity && clip.fadeOut > 0 ? untilStop : ownLength;
  const fit = clip.fadeOut > 0 ? Math.min(1, length / (clip.fadeIn + clip.fadeOut)) : 1;
  const stopped = untilStop < (clip.duration ?? Infinity);
  const kept = stopped ? untilStop : (clip.duration ?? Infinity);
  const cutRamp = Math.min(stopped ? STOP_RAMP : CUT_RAMP, kept);
  const fadesToCut = length === kept && clip.fadeOut * fit >= cutRamp;
  return {
    fadeInShape: clip.fadeInShape,
    fadeOutShape: clip.fadeOutShape,
    begin: clip.offset,
    fadeInEnd: clip.offset + clip.fadeIn * fit,
    fadeOutBegin: clip.fadeOut > 0 ? clip.offset + length - clip.fadeOut * fit : Infinity,
    fadeOutEnd: clip.offset + length,
    cut: clip.offset + kept,
    cutRamp: fadesToCut ? 0 : cutRamp,
  };
}

/** What is heard of an event through the window, if anything. */
function through(window: Window, event: SoundEvent, sounds: SoundCatalogue): SoundEvent | undefined {
  const { begin, fadeInEnd, fadeOutBegin, fadeOutEnd, cut, cutRamp } = window;
  const { time } = event;
  if (time >= fadeInEnd && fadeOutBegin === Infinity && cut === Infinity) return event;

  const soundDuration = sounds.duration(event.sound);
  const duration = eventDuration(event, soundDuration);
  const isCut = time + duration > cut + INSTANT;
  const fadesOut = time + duration > fadeOutBegin + INSTANT;
  if (time >= fadeInEnd && !isCut && !fadesOut) return event;

  const from = Math.max(0, begin - time);
  const to = isCut ? cut - time : duration;
  if (to - from < INSTANT) return undefined;
  const fades: Contour[] = [];
  if (fadeInEnd > Math.max(time, begin))
    fades.push(fadeContour(begin - time, fadeInEnd - time, 'up', window.fadeInShape));
  if (fadesOut) fades.push(fadeContour(fadeOutBegin - time, fadeOutEnd - time, 'down', window.fadeOutShape));
  if (isCut && cutRamp > 0) fades.push(ramp(to - cutRamp, to, 'down'));
  return excerpt(event, soundDuration, { from, to, fades });
}

export function clipPlacer(clip: Clip, sounds: SoundCatalogue, options: PlacingOptions): ClipPlacer {
  checkClipEnds(clip, options);
  const window = windowOf(clip, sounds, options);
  const turn = turningOf(clip);
  const level = clip.lanes?.gain;
  const gain = level ? 1 : clip.gain;
  const lengthOf = (event: SoundEvent): Seconds => eventDuration(event, sounds.duration(event.sound));

  /** What the clip's turning and its lane of gain make of an event, which is still in the content's time. */
  function shaped(event: SoundEvent): SoundEvent {
    const { time } = event;
    const duration = lengthOf(event);
    const turned = turn?.(event, time, duration) ?? event;
    if (!level) return turned;
    const corners = laneCorners(level, time, time + duration).map((corner) => corner - time);
    return withLevels(turned, duration, corners, (after) => laneValue(level, time + after) as Gain);
  }

  return {
    cut: Math.min(window.cut, clip.launchEnd ?? Infinity),
    place(source) {
      const heard = through(window, source, sounds);
      if (!heard) return undefined;
      const event = turn || level ? shaped(heard) : heard;
      const time = clip.start + Math.max(0, source.time - clip.offset);
      if (time > LIMITS.seconds) throw tooLong(clipLabel(clip));
      if (time === event.time && gain === 1) return event;
      return { ...event, time, gain: Math.min(event.gain * gain, LIMITS.gain) };
    },
    steer(source, given) {
      const path = turn ? resteered(source, given, (moved) => turn(moved, source.time, lengthOf(source))) : given;
      const trimmed = clip.offset - source.time;
      return trimmed > 0 ? path.map((point) => ({ ...point, time: Math.max(0, point.time - trimmed) })) : path;
    },
  };
}

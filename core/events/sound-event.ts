import type { Gain, Hertz, Metres, Seconds } from '../base/units';
import type { Place } from '../space/coordinates';

/**
 * Names a sound. In memory a file is its absolute path. Sounds that are not the user's files (the palette, and any that
 * are derived or recorded) take the form `scheme:name`. Only the main process knows where any of them lies.
 */
export type SoundId = string;

export interface SoundDurations {
  duration(sound: SoundId): Seconds;
}

export const FILTER_TYPES = ['lowpass', 'highpass', 'bandpass'] as const;

/** A two-pole filter. The band-pass has unity gain at its centre. */
export interface EventFilter {
  type: (typeof FILTER_TYPES)[number];
  frequency: Hertz;
  q: number;
}

/** What the way to the listener does to a sound. A field that is left out does nothing. */
export interface Passage {
  /** A further factor on the event's gain. */
  gain?: Gain;
  /** Of a gentle low-pass, for walls and air. */
  cutoff?: Hertz;
  /** The gain of the bass alone, from 1 up: the proximity effect. */
  bass?: Gain;
  /**
   * How far the sound lags behind its own time. As that changes, so does the pitch: the Doppler shift. The attack,
   * release and contour do not lag, and the event ends no later, so keep the delay small: only its changes are heard.
   */
  delay?: Seconds;
  /** How much of the event, filtered, goes to its room, whatever this `gain` and the distance are. At 1 the room is as loud. */
  send?: Gain;
}

/** Where an event has got to, `time` after its onset. Before the first point, its passage is that point's. */
export interface PathPoint extends Place, Passage {
  time: Seconds;
}

/** A further factor on an event's gain, `time` after its onset. */
export interface ContourPoint {
  time: Seconds;
  gain: Gain;
}

/** All that the engine ever plays: plain data, never changed once made. Each field has a row in event-fields.ts. */
export interface SoundEvent extends Place {
  /** The onset. */
  time: Seconds;
  sound: SoundId;
  /** One channel of the sound, from 1. Without it, the channels are averaged. */
  channel?: number;
  /** Where the segment begins, in the sound's own time. */
  offset: Seconds;
  /** How much of the sound is used, in its own time, so that it lasts `length / rate`. Without it, all the rest. */
  length?: Seconds;
  /** 1 is the sound's own pitch, whatever its sample rate. */
  rate: number;
  gain: Gain;
  /** Straight rise and fall, as heard. Where they overlap, both are shortened in proportion. */
  attack: Seconds;
  release: Seconds;
  /** Straight lines between points in time order, level before the first and after the last. A last gain of 0 ends it. */
  contour?: readonly ContourPoint[];
  filter?: EventFilter;
  /** Points in time order that the event moves through, starting from its own place. Azimuth goes the short way round. */
  path?: readonly PathPoint[];
  /** `none` is for a generator that has put its own distance law into the gain and the contour. */
  distanceLaw?: 'none';
  /** The room that it sounds in (see room.ts). Its path says how much it sends there; with no path, it sends 1. */
  bus?: string;
  /** It goes to the venue's subwoofers, and is panned only where there are none. */
  sub?: true;
  /** If the venue has a subwoofer or a direct out on this channel and in this direction, it goes there alone. */
  directOut?: number;
  /** It is one plane wave of an ambisonic recording of this order, and is decoded as such. Its spread has no effect. */
  ambisonicOrder?: number;
}

export const EVENT_DEFAULTS = {
  offset: 0,
  rate: 1,
  gain: 1,
  attack: 0,
  release: 0,
  azimuth: 0,
  elevation: 0,
  distance: 1,
  spread: 0,
} as const satisfies Omit<SoundEvent, 'time' | 'sound'>;

export function soundEvent(fields: Pick<SoundEvent, 'time' | 'sound'> & Partial<SoundEvent>): SoundEvent {
  return { ...EVENT_DEFAULTS, ...fields };
}

export function distanceGain(distance: Metres): Gain {
  return 1 / Math.max(distance, 1);
}

/** How long the event sounds, given how long its whole sound is. */
export function eventDuration(event: SoundEvent, soundDuration: Seconds): Seconds {
  const segment = Math.max(0, Math.min(event.length ?? Infinity, soundDuration - event.offset));
  const last = event.contour?.at(-1);
  return Math.min(segment / event.rate, last?.gain === 0 ? last.time : Infinity);
}

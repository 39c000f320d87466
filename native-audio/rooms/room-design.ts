/** The numbers of a feedback delay network for a room, after Jot and Chaigne (1991). */
import type { Frames, Gain, Hertz, Seconds } from '../../core/base/units';
import type { Room } from '../../core/events/room';
import { meanLine } from '../../core/events/room-lines';

export const LINES = 32;
export const RESONANCE_Q = 4;
/** In decibels. */
export const FULL_RESONANCE = 12;

/** The longest line over the shortest. */
const LINE_RANGE = 2.5;
/** Of the all-passes that thicken the input, as parts of the mean line. */
const DIFFUSERS = [0.047, 0.079, 0.127, 0.211];

/** The decay time is met between the octaves of 500 Hz and 1 kHz, and the damping at 8 kHz. */
const MIDDLE: Hertz = 700;
const TREBLE: Hertz = 8000;
const MOST_DAMPING = 5;
/** The bass lasts at most this much longer than the middle. */
const BASS_RATIO = 1.1;
/** A room is silent once it has fallen by this many decibels. */
const SILENT_AFTER = 100;

export interface LineDesign {
  length: Frames;
  /** Its filter is y = gain · x + pole · y. */
  gain: Gain;
  pole: number;
}

export interface RoomDesign {
  lines: LineDesign[];
  diffusers: Frames[];
  /** Brings the middle frequencies of one line to the power of the input. */
  level: Gain;
}

type Decay = Pick<Room, 'decay' | 'damping'>;

function primeFrom(least: number): number {
  for (let candidate = Math.max(3, Math.round(least) | 1); ; candidate += 2) {
    let factor = 3;
    while (factor * factor <= candidate && candidate % factor !== 0) factor += 2;
    if (factor * factor > candidate) return candidate;
  }
}

function designLine(length: Frames, { decay, damping }: Decay, sampleRate: Hertz): LineDesign {
  const middle = 10 ** ((-3 * length) / (decay * sampleRate));
  // A one-pole low-pass divides the power by 1 + k · bend, where k = pole / (1 - pole)².
  const bend = (frequency: Hertz): number => 2 - 2 * Math.cos(2 * Math.PI * Math.min(frequency / sampleRate, 0.5));
  const loss = middle ** (-2 * (MOST_DAMPING ** damping - 1));
  const k = (loss - 1) / Math.max(bend(TREBLE) - loss * bend(MIDDLE), 1e-3);
  const pole = (2 * k) / (2 * k + 1 + Math.sqrt(4 * k + 1));
  const bass = Math.min(middle * Math.sqrt(1 + k * bend(MIDDLE)), middle ** (1 / BASS_RATIO));
  return { length, gain: bass * (1 - pole), pole };
}

export function tuneLines(lengths: readonly Frames[], room: Decay, sampleRate: Hertz): Omit<RoomDesign, 'diffusers'> {
  const kept = lengths.reduce((sum, length) => sum + 10 ** ((-6 * length) / (room.decay * sampleRate)), 0);
  return { lines: lengths.map((length) => designLine(length, room, sampleRate)), level: Math.sqrt(LINES - kept) };
}

export function designRoom(room: Decay, sampleRate: Hertz, meanLength: Seconds): RoomDesign {
  const mean = meanLength * sampleRate;
  const lengths: Frames[] = [];
  for (let line = 0, length = 0; line < LINES; line++) {
    lengths.push((length = primeFrom(Math.max(length + 2, mean * LINE_RANGE ** (line / (LINES - 1) - 0.5)))));
  }
  return { ...tuneLines(lengths, room, sampleRate), diffusers: DIFFUSERS.map((part) => primeFrom(part * mean)) };
}

/** How long a room goes on after its input has ended. */
export function roomTail(room: Room, sampleRate: Hertz): Frames {
  const ringing = room.resonance > 0 ? (Math.log(1000) * RESONANCE_Q) / (Math.PI * room.frequency) : 0;
  const slowest = Math.max(room.decay * (room.damping > 0 ? BASS_RATIO : 1), ringing);
  return Math.ceil(((slowest * SILENT_AFTER) / 60 + 2 * meanLine(room)) * sampleRate);
}

import type { Frames, Hertz, Seconds } from '../../core/base/units';
import type { ContourPoint, SoundEvent } from '../../core/events/sound-event';
import type { Address, Kernels } from '../kernels/kernels';
import type { SoundShape } from '../samples/page-maker';

/** The least rise and fall where a segment begins or ends inside its sound, so that the cut does not click. */
const CUT_ATTACK: Seconds = 0.002;
export const CUT_RELEASE: Seconds = 0.005;

/** Multiplies a voice's frames `from` to `to` by base + slope · (frame - from). */
export interface Ramp {
  from: Frames;
  to: Frames;
  base: number;
  slope: number;
  eased: 0 | 1;
}

function line(from: Frames, to: Frames, first: number, last: number, eased = false): Ramp {
  return { from, to, base: first, slope: (last - first) / (to - from), eased: eased ? 1 : 0 };
}

/** An S-shaped fall to silence at frame `to`. */
export function fadeOut(from: Frames, to: Frames): Ramp {
  return line(from, to, 1, 0, true);
}

/** The rise that goes with `fadeOut`: together they sum to 1. */
export function fadeIn(from: Frames, to: Frames): Ramp {
  return line(from, to, 0, 1, true);
}

/** How far the falling ramps have brought a voice down at `frame`. A rise is left out, since the voice has it to come. */
export function fallenTo(ramps: Ramp[], frame: Frames): number {
  let gain = 1;
  for (let i = 0; i < ramps.length; i++) {
    const { from, to, base, slope } = ramps[i];
    if (slope <= 0 && from <= frame && frame < to) gain *= base + slope * (frame - from);
  }
  return gain;
}

function addContour(ramps: Ramp[], contour: readonly ContourPoint[], frames: Frames, sampleRate: Hertz): void {
  let from = 0;
  let gain = contour[0].gain;
  for (const point of contour) {
    const to = Math.round(point.time * sampleRate);
    if (to > from && (gain !== 1 || point.gain !== 1)) ramps.push(line(from, to, gain, point.gain));
    from = to;
    gain = point.gain;
  }
  if (frames > from && gain !== 1) ramps.push(line(from, frames, gain, gain));
}

/** An event's attack, release and contour, for a voice of `frames`. A whole sound with no envelope has no ramps. */
export function envelopeRamps(event: SoundEvent, sound: SoundShape, frames: Frames, sampleRate: Hertz): Ramp[] {
  const left = sound.frames / sound.sampleRate - event.offset;
  const segment = Math.min(event.length ?? Infinity, left);
  // A filter is still ringing when its sound ends, which makes that a cut too.
  const endIsCut = (left - segment) * sound.sampleRate > 0.5 || event.filter !== undefined;
  const attack = Math.max(event.attack, event.offset > 0 ? CUT_ATTACK : 0);
  const release = Math.max(event.release, endIsCut ? CUT_RELEASE : 0);

  const ramps: Ramp[] = [];
  if (attack + release > 0) {
    // A contour may end the voice early, but the envelope belongs to the whole segment.
    const end = Math.max(frames, Math.round((segment / event.rate) * sampleRate));
    const framesPerSecond = Math.min(sampleRate, end / (attack + release));
    const rise = Math.round(attack * framesPerSecond);
    const fall = Math.round(release * framesPerSecond);
    if (rise > 0) ramps.push(line(0, rise, 0, 1, attack > event.attack));
    if (fall > 0) ramps.push(line(end - fall, end, 1, 0, release > event.release));
  }
  if (event.contour?.length) addContour(ramps, event.contour, frames, sampleRate);
  return ramps;
}

/** `samples` holds a voice's frames `from` to `from + count`. */
export function applyRamps(kernels: Kernels, ramps: Ramp[], samples: Address, from: Frames, count: Frames): void {
  for (let i = 0; i < ramps.length; i++) {
    const ramp = ramps[i];
    const first = Math.max(from, ramp.from);
    const run = Math.min(from + count, ramp.to) - first;
    if (run > 0) kernels.ramp(samples + 4 * (first - from), run, ramp.base, ramp.slope, first - ramp.from, ramp.eased);
  }
}

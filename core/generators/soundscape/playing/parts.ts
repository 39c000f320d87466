/** A long atom is played in parts that add up to the whole, so that no path is long and each part can have its own bus. */
import { clamp, type Gain, type Seconds } from '../../../base/units';
import type { ContourPoint, SoundEvent } from '../../../events/sound-event';
import type { Source } from '../scene';
import type { Stroke } from './sequence';

/** Parts begin whole seconds apart, so that at any sample rate their onsets are rounded alike. */
export const LONGEST_PART: Seconds = 4;
/** How long neighbouring parts overlap. */
export const SEAM: Seconds = 0.02;
/** The ramp at an end that was cut from the middle of a sound. */
const CUT: Seconds = 0.003;
const CHORDS = 12;

/** In time from the stroke's onset. */
export interface Part {
  stroke: Stroke;
  from: Seconds;
  to: Seconds;
  /** Another takes over during its last `SEAM`. */
  continued: boolean;
  /**
   * A path's delay moves the sound but not the event's ends. So some of the delay is `built` into the event: into the
   * stroke's onset, and as a `skew` by which this part reads further back, and by which a last part lasts longer.
   */
  built: Seconds;
  skew: Seconds;
}

export type Segment = Pick<
  SoundEvent,
  'time' | 'sound' | 'offset' | 'length' | 'rate' | 'gain' | 'attack' | 'release' | 'contour'
>;

function fadeGain({ duration, fadeIn, fadeOut }: Stroke, shape: Source['fade'], time: Seconds): Gain {
  const straight = clamp(Math.min(fadeIn > 0 ? time / fadeIn : 1, fadeOut > 0 ? (duration - time) / fadeOut : 1), 0, 1);
  return shape === 'linear' ? straight : Math.sin((straight * Math.PI) / 2);
}

function contourOf(stroke: Stroke, from: Seconds, to: Seconds, shape: Source['fade']): ContourPoint[] | undefined {
  const { duration, fadeIn, fadeOut } = stroke;
  if (from >= fadeIn && to <= duration - fadeOut) return undefined;
  const chords = shape === 'linear' ? 1 : CHORDS;
  const steps = Array.from({ length: chords }, (_, index) => (index + 1) / chords);
  const corners = [...steps.map((step) => step * fadeIn), ...steps.reverse().map((step) => duration - step * fadeOut)];
  return [from, ...corners.filter((time) => time > from && time < to), to]
    .sort((a, b) => a - b)
    .map((time) => ({ time: time - from, gain: fadeGain(stroke, shape, time) }));
}

export function segmentOf(part: Part, shape: Source['fade']): Segment {
  const { stroke, from, to, continued, skew } = part;
  const start = continued ? from : from - skew;
  const { atom, rate, gain } = stroke;
  const isCut = to < stroke.natural || atom.length !== undefined;
  const segment: Segment = {
    time: stroke.time + from,
    sound: atom.sound,
    offset: atom.offset + Math.max(0, from - skew) * rate,
    length: (to - start) * rate,
    rate,
    gain,
    attack: from > 0 ? SEAM : atom.offset > 0 && stroke.fadeIn < CUT ? CUT : 0,
    release: continued ? SEAM : isCut && fadeGain(stroke, shape, to - CUT) === 1 ? CUT : 0,
  };
  // An atom that ends before its fade does is still cut.
  if (!continued && isCut && to < stroke.duration) segment.release = CUT;
  const contour = contourOf(stroke, start, to, shape);
  if (contour) segment.contour = contour;
  return segment;
}

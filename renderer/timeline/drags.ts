/** What each way of dragging does to clips, always reckoned from where they were when the drag began. */
import { LIMITS } from '../../core/base/limits';
import { clamp, toDecibels, toGain, type Decibels, type Gain, type Seconds } from '../../core/base/units';
import { heardFades, SHORTEST_CLIP, shownLength } from '../../core/piece/edits/extent';
import type { PlacementChange } from '../../core/piece/edits/place-clips';
import type { ClipView } from '../../core/protocol/subjects/clips';

/** A fader's lowest level, below which there is silence. */
export const QUIETEST: Decibels = -80;

export const lengthOf = (clip: ClipView): Seconds => shownLength(clip, clip.content.length);
export const endOf = (clip: ClipView): Seconds => clip.start + lengthOf(clip);

export function spanOf(clips: readonly ClipView[]): [from: Seconds, to: Seconds] {
  return [
    clips.reduce((least, { start }) => Math.min(least, start), Infinity),
    clips.reduce((most, clip) => Math.max(most, endOf(clip)), 0),
  ];
}

export function topTrack(clips: readonly ClipView[]): number {
  return clips.reduce((least, { track }) => Math.min(least, track), Infinity);
}

/** So that a piece's file does not fill with the noise of pixels and sums. */
const tidy = (time: Seconds): Seconds => Math.round(time * 1e9) / 1e9;

/** The clips stop together at the beginning, at the top, and at one track past the last, which will be added. */
export function moved(clips: readonly ClipView[], by: Seconds, down: number, trackCount: number): PlacementChange[] {
  const [from, to] = spanOf(clips);
  const top = topTrack(clips);
  const later = clamp(by, -from, Math.max(0, LIMITS.seconds - to));
  const lower = clamp(down, -top, trackCount - top);
  return clips.map(({ id, start, track }) => ({ id, start: Math.max(0, tidy(start + later)), track: track + lower }));
}

/** The content stays where it is in time. */
export function startTrimmed(clip: ClipView, by: Seconds): PlacementChange {
  const { id, start, offset, duration } = clip;
  const cut = clamp(by, -Math.min(start, offset), Math.max(0, lengthOf(clip) - SHORTEST_CLIP));
  const within = (time: Seconds): Seconds => clamp(tidy(time), 0, LIMITS.seconds);
  return { id, start: within(start + cut), offset: within(offset + cut), duration: duration && within(duration - cut) };
}

/** Drawn out to its content's end, a clip plays out again, and so follows later changes to that content. */
export function endTrimmed(clip: ClipView, by: Seconds): PlacementChange {
  const { id, offset, content } = clip;
  const wanted = clamp(tidy(lengthOf(clip) + by), SHORTEST_CLIP, Math.max(SHORTEST_CLIP, LIMITS.seconds - clip.start));
  const endIsKnown = !content.partial && content.problem === null && content.length > offset;
  return { id, duration: endIsKnown && wanted >= content.length - offset ? null : wanted };
}

/** One fade stops where the other begins. */
export function faded(clip: ClipView, fade: 'fadeIn' | 'fadeOut', by: Seconds): PlacementChange {
  const length = lengthOf(clip);
  const [fadeIn, fadeOut] = heardFades(clip, length);
  return fade === 'fadeIn'
    ? { id: clip.id, fadeIn: Math.max(0, tidy(Math.min(fadeIn + by, length - fadeOut))), fadeOut }
    : { id: clip.id, fadeIn, fadeOut: Math.max(0, tidy(Math.min(fadeOut - by, length - fadeIn))) };
}

export function gainAt(level: Decibels): Gain {
  return level <= QUIETEST ? 0 : Math.min(toGain(level), LIMITS.gain);
}

export function louder({ id, gain }: ClipView, by: Decibels): PlacementChange {
  return { id, gain: gainAt(Math.round(10 * (Math.max(QUIETEST, toDecibels(gain)) + by)) / 10) };
}

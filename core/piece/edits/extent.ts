import type { Seconds } from '../../base/units';
import type { ClipPlacement } from '../piece';

/** What a clip takes up when nothing of it can be measured, as when its sound is missing. */
const STAND_IN_LENGTH: Seconds = 4;

/** How long a clip is on the timeline. It is never 0, so that every clip can be seen and taken hold of. */
export function shownLength({ duration, offset }: ClipPlacement, contentLength: Seconds): Seconds {
  return duration ?? (contentLength > offset ? contentLength - offset : STAND_IN_LENGTH);
}

/** No edit makes a clip shorter. */
export const SHORTEST_CLIP: Seconds = 0.001;

/** The fades as they are heard: where they overlap, both are shortened in proportion. */
export function heardFades({ fadeIn, fadeOut }: ClipPlacement, length: Seconds): [fadeIn: Seconds, fadeOut: Seconds] {
  const fit = fadeOut > 0 ? Math.min(1, length / (fadeIn + fadeOut)) : 1;
  return [Math.min(fadeIn * fit, length), fadeOut * fit];
}

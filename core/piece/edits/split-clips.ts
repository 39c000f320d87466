import { laneCorners, laneValue, withLane } from '../../base/parameters/lanes';
import type { Gain, Seconds } from '../../base/units';
import { multiplyContours, type Contour } from '../../events/contour';
import { fadeContour } from '../fades';
import type { Clip, Piece } from '../piece';
import { freshIds, type LengthOf } from './add-clips';
import { heardFades, SHORTEST_CLIP } from './extent';
import { movedMappings, withMappings } from './mappings';
import { mapClips, placed } from './place-clips';

/** The earlier part runs on past the cut and fades out while the later fades in, so that the two sum to the whole. */
const CROSSFADE: Seconds = 0.01;

/** The clip with its fades as they are heard. One that reaches past a cut, `before` into the clip, is drawn in its gain. */
function withDrawnFades(clip: Clip, length: Seconds, before: Seconds): Clip {
  const [fadeIn, fadeOut] = heardFades(clip, length);
  const { offset } = clip;
  const end = offset + length;
  const [drawsIn, drawsOut] = [fadeIn > before, fadeOut > length - before - CROSSFADE];
  const heard = { ...clip, fadeIn: drawsIn ? 0 : fadeIn, fadeOut: drawsOut ? 0 : fadeOut };
  if (!drawsIn && !drawsOut) return heard;
  const lane = clip.lanes?.gain ?? [{ time: 0, value: clip.gain }];
  const times = [0, ...laneCorners(lane, 0, end), end];
  const factors = [times.map((time) => ({ time, gain: laneValue(lane, time) as Gain }))] as Contour[];
  if (drawsIn) factors.push(fadeContour(offset, offset + fadeIn, 'up', clip.fadeInShape));
  if (drawsOut) factors.push(fadeContour(end - fadeOut, end, 'down', clip.fadeOutShape));
  return withLane(
    heard,
    'gain',
    multiplyContours(factors, end).map(({ time, gain }) => ({ time, value: gain })),
  );
}

/**
 * Cuts in two those of the clips that sound on both sides of `time`, and gives the ids of the later parts. Each part
 * keeps the whole content, so it can be trimmed out again. A fade that the cut falls in becomes a lane of gain.
 */
export function splitClips(
  piece: Piece,
  ids: readonly string[],
  time: Seconds,
  lengthOf: LengthOf,
): { piece: Piece; ids: string[] } {
  const fresh = freshIds(piece);
  const later = new Map<string, string>();
  const split = mapClips(piece, ids, (clip) => {
    const length = lengthOf(clip);
    const before = time - clip.start;
    const after = length - before;
    if (Math.min(before, after) < CROSSFADE + SHORTEST_CLIP) return clip;
    const whole = withDrawnFades(clip, length, before);
    const id = fresh.next().value;
    later.set(clip.id, id);
    const rest = { start: time, offset: clip.offset + before, duration: clip.duration === undefined ? null : after };
    return [
      placed(whole, { duration: before + CROSSFADE, fadeOut: CROSSFADE, fadeOutShape: 'splice' }),
      placed({ ...whole, id }, { ...rest, fadeIn: CROSSFADE, fadeInShape: 'splice' }),
    ];
  });
  // A knob goes on turning both parts, but a key fires only the first.
  const shared = movedMappings(piece.mappings ?? [], later).filter(({ to }) => to.kind !== 'fire');
  return { piece: withMappings(split, shared), ids: [...later.values()] };
}

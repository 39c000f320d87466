import { useCallback, useMemo, type ReactElement } from 'react';
import { hearingOf, pathOf, placeOn } from '../../../core/piece/edits/sound-paths';
import type { Track } from '../../../core/piece/mix/mix';
import type { Vector } from '../../../core/space/coordinates';
import { Canvas, colour, type Draw } from '../../controls/canvas';
import { circle, fill, stroke, trace } from '../../space/draw/ink';
import { toScene } from '../../space/geometry/distance-scale';
import { useStudio } from '../../studio/connection';
import { useTimeHeard } from '../../studio/use-signal';
import { trackColour } from '../drawing/track-colour';
import { contentTimeAt, heardSpan } from './content-time';
import { usePlacing, type ShownSound } from './path-edits';

/** Distance is not drawn to scale, so even a straight lane of it needs points on the way. */
const EVEN_STEPS = 64;
const MOST_DRAWN = 4000;

/** A sound's path as it is heard, and its place at the playhead. */
export function PathLayer({ clip, track, view, scale }: ShownSound & { track: Track }): ReactElement {
  const draft = usePlacing(({ draft }) => (draft?.id === clip.id ? draft.path : undefined));
  const position = useStudio(({ transport }) => transport.position);
  const [from, to] = heardSpan(clip);
  const time = Math.min(useTimeHeard(clip.id) ?? contentTimeAt(clip, position), to);
  const hue = trackColour(clip.track);

  const [curve, pointAt] = useMemo(() => {
    const [path, hearing] = [draft ?? pathOf(clip), hearingOf(clip, track)];
    const even = Array.from({ length: EVEN_STEPS }, (_, step) => from + ((to - from) * step) / EVEN_STEPS);
    const times = [...even, ...hearing.times(path, from, to)].sort((a, b) => a - b).slice(0, MOST_DRAWN);
    const at = (when: number): Vector => toScene(scale, hearing.heard(placeOn(path, when), when));
    return [times.map(at), at];
  }, [clip, track, draft, scale, from, to]);

  const drawCurve = useCallback<Draw>(
    (context) => {
      trace(context, view, [curve]);
      stroke(context, `${hue}c0`, 1.5);
      circle(context, view.project(curve[0]), 2.5);
      fill(context, hue);
    },
    [view, curve, hue],
  );
  const drawSound = useCallback<Draw>(
    (context) => {
      const point = pointAt(time);
      trace(context, view, [[[0, 0, 0], [point[0], point[1], 0], point]]);
      stroke(context, `${hue}80`, 1, [2, 3]);
      circle(context, view.project(point), 6);
      fill(context, hue);
      stroke(context, colour('text'), 1.5);
    },
    [view, pointAt, time, hue],
  );
  return (
    <>
      <Canvas draw={drawCurve} />
      <Canvas draw={drawSound} />
    </>
  );
}

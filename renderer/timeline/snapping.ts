import { create } from 'zustand';
import { LIMITS } from '../../core/base/limits';
import { clamp, type Seconds } from '../../core/base/units';
import { markerTimes, type Marker } from '../../core/piece/markers';
import { useStudio } from '../studio/connection';
import { endOf } from './drags';
import { ticksFor } from './ticks';
import { useViewport } from './viewport';

export const useSnapping = create<boolean>(() => true);

const REACH_PIXELS = 6;

/** Holding Shift turns snapping off, or on, for the moment. */
type Keys = { shiftKey: boolean };

/** The playhead at rest, the loop's ends, and the markers and the ends of clips, but for those that are being dragged. */
export function landmarks(dragged: readonly (string | Marker)[] = []): Seconds[] {
  const { piece, transport } = useStudio.getState();
  const ignored = new Set(dragged);
  const edges = piece.clips.flatMap((clip) => (ignored.has(clip.id) ? [] : [clip.start, endOf(clip)]));
  const marked = markerTimes(piece.markers?.filter((marker) => !ignored.has(marker)));
  return [...edges, ...marked, ...(transport.loop ?? []), ...(transport.playing ? [] : [transport.position])];
}

/** How far to move the edges so that one meets a landmark, or else so that the first meets the grid. */
export function snappedShift(edges: readonly Seconds[], by: Seconds, marks: readonly Seconds[], keys: Keys): Seconds {
  const { scale } = useViewport.getState();
  const onGrid = (step: Seconds): Seconds => Math.round((edges[0] + by) / step) * step - edges[0];
  if (useSnapping.getState() === keys.shiftKey) return onGrid(scale > 1000 ? 0.0001 : 0.001);
  let best = onGrid(ticksFor(scale).grid);
  let reach = REACH_PIXELS / scale;
  for (const edge of edges) {
    for (const mark of marks) {
      const distance = Math.abs(mark - edge - by);
      if (distance < reach) [best, reach] = [mark - edge, distance];
    }
  }
  return best;
}

export function snappedTime(time: Seconds, marks: readonly Seconds[], keys: Keys): Seconds {
  return clamp(Number(snappedShift([0], time, marks, keys).toFixed(9)), 0, LIMITS.seconds);
}

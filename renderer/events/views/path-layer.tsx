import { useCallback, type ReactElement } from 'react';
import type { NumberChange } from '../../../core/events/editing/rule';
import { blend } from '../../../core/events/path';
import type { PathPoint } from '../../../core/events/sound-event';
import type { EventRows } from '../../../core/protocol/subjects/events';
import { wrapAzimuth, type Position } from '../../../core/space/coordinates';
import { Canvas, type Draw } from '../../controls/canvas';
import { circle, fill, stroke, tint, trace } from '../../space/draw/ink';
import { toScene, type DistanceScale } from '../../space/geometry/distance-scale';
import type { Projection } from '../../space/geometry/projection';
import { useEditor } from '../editor';
import { draftedNumber } from '../edits';
import { usePointNumber } from '../part-fields';

/** More curves than this would hide one another, and take long to draw. */
const MOST_CURVES = 400;
const DEGREES_A_STEP = 5;

/** The way that is heard: straight in its angles, and so curved in space. */
function curveOf(points: readonly PathPoint[]): Position[] {
  return points.flatMap((to, at) => {
    const from = points[at - 1] ?? to;
    const turn = Math.hypot(wrapAzimuth(to.azimuth - from.azimuth), to.elevation - from.elevation);
    const length = Math.max(1, Math.ceil(turn / DEGREES_A_STEP));
    return Array.from({ length }, (_, step) => {
      const place = { ...from };
      blend(from, to, (step + 1) / length, place);
      return place;
    });
  });
}

function draftedPath(points: readonly PathPoint[], draft: NumberChange[] | undefined): PathPoint[] {
  return points.map((point, at) => ({
    ...point,
    azimuth: draftedNumber('azimuth', point.azimuth, draft, at + 1),
    elevation: draftedNumber('elevation', point.elevation, draft, at + 1),
    distance: draftedNumber('distance', point.distance, draft, at + 1),
  }));
}

interface PathLayerProps {
  view: Projection;
  scale: DistanceScale;
  rows: EventRows;
  /** Those of the one selected event, which can be dragged. */
  handles: readonly PathPoint[];
}

/** Paths as curves. Those of selected events are brighter, and are where a drag has them. */
export function PathLayer({ view, scale, rows, handles }: PathLayerProps): ReactElement {
  const selection = useEditor((editor) => editor.selection);
  const draft = useEditor((editor) => editor.draft);
  const chosen = usePointNumber(handles.length);
  const draw = useCallback<Draw>(
    (context) => {
      function pathsOf(mark: number): PathPoint[][] {
        const all = rows.parts.flatMap((parts, row) =>
          parts?.path && selection[rows.index[row]] === mark ? [parts.path.points] : [],
        );
        return all.filter((_, at) => at % Math.ceil(all.length / MOST_CURVES) === 0);
      }
      function drawCurves(paths: readonly (readonly PathPoint[])[], style: string, width: number): void {
        trace(
          context,
          view,
          paths.map((points) => curveOf(points).map((place) => toScene(scale, place))),
        );
        stroke(context, style, width);
      }
      const others = pathsOf(0);
      drawCurves(others, tint('hue-2', others.length > 40 ? 0.25 : 0.55), 1);
      drawCurves(
        (handles.length > 0 ? [handles] : pathsOf(1)).map((points) => draftedPath(points, draft)),
        tint('accent', 0.9),
        1.5,
      );
      draftedPath(handles, draft).forEach((point, at) => {
        circle(context, view.project(toScene(scale, point)), at + 1 === chosen ? 4.5 : 2.5);
        fill(context, tint(at + 1 === chosen ? 'text' : 'accent', 1));
      });
    },
    [view, scale, rows, handles, selection, draft, chosen],
  );
  return <Canvas draw={draw} />;
}

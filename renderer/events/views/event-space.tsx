import { useMemo, useState, type PointerEvent, type ReactElement } from 'react';
import { clamp } from '../../../core/base/units';
import { countMarks } from '../../../core/events/editing/marks';
import type { NumberChange } from '../../../core/events/editing/rule';
import type { PathPoint } from '../../../core/events/sound-event';
import type { EventRows } from '../../../core/protocol/subjects/events';
import { toPosition, wrapAzimuth, type Position, type Vector } from '../../../core/space/coordinates';
import { followDrag } from '../../controls/drag';
import { Panel } from '../../controls/panel';
import { domeRadius, fromScene, toScene, wideScale, type DistanceScale } from '../../space/geometry/distance-scale';
import { pickPoint, pickWithin, pointOnPlane, pointOnSphere } from '../../space/geometry/picking';
import type { Pixel, Projection } from '../../space/geometry/projection';
import { reachOf, speakerScene } from '../../space/geometry/speaker-scene';
import { LiveLayer, StillLayer } from '../../space/layers';
import { Viewport, ViewTools } from '../../space/viewport';
import { useStudio } from '../../studio/connection';
import { useEditor, type Shown } from '../editor';
import { dropDraft, keepDraft, showDraft } from '../edits';
import { adds, noMarks, select } from '../selection';
import { useLeadRow } from '../use-rows';
import { GRIP_PIXELS, pressEvent, useBox } from './box';
import { MarkLayer } from './mark-layer';
import { PathLayer } from './path-layer';

/** One drag takes events no further than this many times as far, or as near. */
const MOST_RATIO = 1000;
const NO_POINTS: readonly PathPoint[] = [];

function placeOf({ azimuth, elevation, distance }: EventRows, row: number): Position {
  return { azimuth: azimuth[row], elevation: elevation[row], distance: distance[row] };
}

const pointsOf = (rows: EventRows, scale: DistanceScale): Vector[] =>
  rows.index.map((_, row) => toScene(scale, placeOf(rows, row)));

/** In 3D the held event keeps its distance, and in a flat view its unseen coordinate. The rest turn and scale with it. */
function movedTo(at: Pixel, from: Position, view: Projection, scale: DistanceScale): NumberChange[] {
  const anchor = toScene(scale, from);
  const isFlat = view.camera.perspective === 0;
  const to = isFlat ? fromScene(scale, pointOnPlane(view, at, anchor)) : toPosition(pointOnSphere(view, at, anchor));
  const ratio = isFlat && from.distance > 0 ? clamp(to.distance / from.distance, 1 / MOST_RATIO, MOST_RATIO) : 1;
  return [
    { field: 'azimuth', op: '+=', value: Number(wrapAzimuth(to.azimuth - from.azimuth).toFixed(1)) },
    { field: 'elevation', op: '+=', value: Number((to.elevation - from.elevation).toFixed(1)) },
    { field: 'distance', op: '*=', value: Number(ratio.toPrecision(3)) },
  ];
}

function SpaceMarks({ view, scale, rows }: { view: Projection; scale: DistanceScale; rows: EventRows }): ReactElement {
  const plot = useMemo(
    () => ({ pixelOf: (placed: EventRows, row: number) => view.project(toScene(scale, placeOf(placed, row))) }),
    [view, scale],
  );
  return <MarkLayer {...{ plot, rows }} />;
}

export function EventSpace({ shown }: { shown: Shown }): ReactElement {
  const { rows } = shown;
  const lead = useLeadRow(shown);
  const selection = useEditor((editor) => editor.selection);
  const isAlone = useMemo(() => countMarks(selection) === 1, [selection]);
  const handles = (isAlone && !lead.isStale && lead.rows?.parts[0]?.path?.points) || NO_POINTS;
  const ways = useMemo(() => rows.parts.flatMap((parts) => parts?.path?.points ?? []), [rows]);
  const layout = useStudio((state) => state.layout);
  const farthest =
    10 **
    Math.ceil(
      Math.log10(
        [...rows.distance, ...ways.map(({ distance }) => distance)].reduce((most, one) => Math.max(most, one), 1),
      ),
    );
  const scale = useMemo(() => wideScale(domeRadius(layout), farthest), [layout, farthest]);
  const speakers = useMemo(() => speakerScene(layout, scale), [layout, scale]);
  const cloud = useMemo(() => ({ points: pointsOf(rows, scale), onsets: rows.time }), [rows, scale]);
  const reach = useMemo(
    () =>
      reachOf(scale, [[0, 0, 1], ...speakers.points, ...cloud.points, ...ways.map((place) => toScene(scale, place))]),
    [scale, speakers, cloud, ways],
  );
  const [isOverEvent, setOverEvent] = useState(false);
  const [box, beginBox] = useBox();

  /** The first point is the event itself, whose drag takes the whole path along. */
  const handleAt = (at: Pixel, view: Projection): number | undefined =>
    pickPoint(
      view,
      handles.slice(1).map((place) => toScene(scale, place)),
      at,
      GRIP_PIXELS,
    );

  function pressPoint(down: PointerEvent, point: number, view: Projection): void {
    const from = handles[point - 1];
    const { x, y } = view.project(toScene(scale, from));
    useEditor.setState({ point });
    followDrag(
      down,
      ({ dx, dy }) =>
        showDraft(movedTo({ x: x + dx, y: y + dy }, from, view, scale).map((change) => ({ ...change, point }))),
      { drop: () => keepDraft('move a point of'), cancel: dropDraft },
    );
  }

  function onPress(down: PointerEvent, at: Pixel, view: Projection): boolean {
    const handle = adds(down) ? undefined : handleAt(at, view);
    if (handle !== undefined) {
      pressPoint(down, handle + 2, view);
      return true;
    }
    const row = pickPoint(view, cloud.points, at, GRIP_PIXELS);
    const between = (from: Pixel, to: Pixel) => (some: EventRows) =>
      pickWithin(view, some === rows ? cloud.points : pointsOf(some, scale), from, to);
    if (adds(down)) beginBox(down, at, { rows, row, between });
    if (adds(down) || row === undefined) return adds(down);
    const { x, y } = view.project(cloud.points[row]);
    pressEvent(down, rows.index[row], (dx, dy) => {
      showDraft(movedTo({ x: x + dx, y: y + dy }, placeOf(rows, row), view, scale));
      return 'move';
    });
    return true;
  }

  return (
    <Panel title="Space" tools={<ViewTools />}>
      <Viewport
        label="Events in space"
        reach={reach}
        cursor={isOverEvent ? 'move' : undefined}
        onPress={onPress}
        onClick={() => select(noMarks())}
        onHover={(at, view) =>
          setOverEvent(!!at && (handleAt(at, view) ?? pickPoint(view, cloud.points, at, GRIP_PIXELS)) !== undefined)
        }
      >
        {(view) => (
          <>
            <StillLayer {...{ view, scale, speakers, cloud }} clip={undefined} />
            <LiveLayer {...{ view, scale, speakers, cloud }} clip={undefined} />
            <PathLayer {...{ view, scale, rows, handles }} />
            <SpaceMarks {...{ view, scale, rows }} />
            {box}
            <div className="viewport-note clipped">Drag events to move them. Shift-drag draws a box.</div>
          </>
        )}
      </Viewport>
    </Panel>
  );
}

import { useCallback, useMemo, useState, type PointerEvent, type ReactElement } from 'react';
import { distanceText, type Layout, type Speaker } from '../../core/space/layout';
import { Canvas, type Draw } from '../controls/canvas';
import { followDrag } from '../controls/drag';
import { shortNumber } from '../controls/number-field';
import { drawFloor, drawListener } from '../space/draw/floor';
import { stroke, tint, trace } from '../space/draw/ink';
import { drawLoudspeakers } from '../space/draw/loudspeakers';
import { drawTriangulation } from '../space/draw/mesh';
import { hallScale, type DistanceScale } from '../space/geometry/distance-scale';
import { pickPoint, pickWithin } from '../space/geometry/picking';
import type { Pixel, Projection, Reach } from '../space/geometry/projection';
import { reachOf, speakerScene, type SpeakerScene } from '../space/geometry/speaker-scene';
import { Viewport } from '../space/viewport';
import { useStudio } from '../studio/connection';
import { useSpeakerPeaks } from '../studio/use-signal';
import { select, toggled, useSelection } from './selection';
import { dragSpeakers } from './speaker-drag';

const GRIP_PIXELS = 16;
const COVERED_PIXELS = 4;
const HINT = 'Drag a loudspeaker to move it, or the background to look round. Shift-drag selects several.';

interface HallProps {
  view: Projection;
  scale: DistanceScale;
  scene: SpeakerScene;
  selected?: number[];
}

/** The floor, the triangulation and the loudspeakers. */
export function HallLayers({ view, scale, scene, selected }: HallProps): ReactElement {
  const { solo, sounding } = useStudio((state) => state.speakerTest);
  const meters = useSpeakerPeaks();
  const still = useCallback<Draw>(
    (context) => {
      drawFloor(context, view, scale);
      drawTriangulation(context, view, scene);
      drawListener(context, view);
    },
    [view, scale, scene],
  );
  const live = useCallback<Draw>(
    (context) => {
      const raised = scene.points.filter((_, index) => selected?.includes(index));
      trace(
        context,
        view,
        raised.map(([x, y, z]) => [
          [0, 0, 0],
          [x, y, 0],
          [x, y, z],
        ]),
      );
      stroke(context, tint('accent', 0.5 / Math.sqrt(raised.length || 1)), 1, [2, 3]);
      drawLoudspeakers(context, view, scene, {
        editing: true,
        selected,
        ...(selected && { meters, solo, tested: sounding }),
      });
    },
    [view, scene, selected, meters, solo, sounding],
  );
  return (
    <>
      <Canvas draw={still} />
      <Canvas draw={live} />
    </>
  );
}

function describe({ imaginary, channel, label, azimuth, elevation, distance }: Speaker, layout: Layout): string {
  const place = `azimuth ${shortNumber(azimuth)}°, elevation ${shortNumber(elevation)}°, ${distanceText(shortNumber(distance), layout)}`;
  return [imaginary ? 'Imaginary' : `Channel ${channel}`, label, place].filter(Boolean).join(' · ');
}

export function SpeakerView(): ReactElement {
  const layout = useStudio((state) => state.layout);
  const selected = useSelection();
  const [hovered, setHovered] = useState<number>();
  const [band, setBand] = useState<{ left: number; top: number; width: number; height: number }>();
  // The picture must not be fitted again under a hand that is dragging in it.
  const [held, setHeld] = useState<{ scale: DistanceScale; reach: Reach }>();
  const scale = useMemo(() => held?.scale ?? hallScale(layout), [layout, held]);
  const scene = useMemo(() => speakerScene(layout, scale), [layout, scale]);
  const reach = held?.reach ?? reachOf(scale, scene.points);

  /** Of two that cover each other, as a left and a right do from the side, the selected one is meant. */
  function speakerUnder(at: Pixel, view: Projection): number | undefined {
    const front = pickPoint(view, scene.points, at, GRIP_PIXELS);
    if (front === undefined) return undefined;
    const behind = pickPoint(
      view,
      selected.map((index) => scene.points[index]),
      view.project(scene.points[front]),
      COVERED_PIXELS,
    );
    return behind === undefined ? front : selected[behind];
  }

  function dragBand(down: PointerEvent, at: Pixel, view: Projection): void {
    followDrag(
      down,
      ({ dx, dy }) => {
        setBand({
          left: at.x + Math.min(dx, 0),
          top: at.y + Math.min(dy, 0),
          width: Math.abs(dx),
          height: Math.abs(dy),
        });
        select([...selected, ...pickWithin(view, scene.points, at, { x: at.x + dx, y: at.y + dy })]);
      },
      { cancel: () => select(selected), end: () => setBand(undefined) },
    );
  }

  function onPress(down: PointerEvent, at: Pixel, view: Projection): boolean {
    const index = speakerUnder(at, view);
    const adding = down.shiftKey || down.ctrlKey || down.metaKey;
    if (index === undefined) {
      if (adding) dragBand(down, at, view);
      return adding;
    }
    if (!selected.includes(index)) select(adding ? [...selected, index] : [index]);
    setHeld({ scale, reach });
    setHovered(index);
    dragSpeakers(
      down,
      { view, scale, scene, held: index },
      {
        click: () => select(adding ? toggled(selected, index) : [index]),
        end: () => setHeld(undefined),
      },
    );
    return true;
  }

  const told = layout.speakers[hovered ?? (selected.length === 1 ? selected[0] : -1)];
  return (
    <Viewport
      label="The loudspeakers in the hall"
      reach={reach}
      cursor={hovered === undefined ? undefined : 'move'}
      onPress={onPress}
      onClick={() => select([])}
      onHover={(at, view) => held || setHovered(at && speakerUnder(at, view))}
    >
      {(view) => (
        <>
          <HallLayers {...{ view, scale, scene, selected }} />
          {band && <div className="selection-box" style={band} />}
          <div className="viewport-note clipped">{told ? describe(told, layout) : HINT}</div>
        </>
      )}
    </Viewport>
  );
}

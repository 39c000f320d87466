import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import {
  useEffect,
  useMemo,
  useRef,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { ARROWS } from '../controls/arrows';
import { Button } from '../controls/button';
import { useSize } from '../controls/canvas';
import { Segments } from '../controls/choices';
import { followDrag } from '../controls/drag';
import { usePlace } from '../studio/place';
import { orbit, pan, showView, useShot, zoom } from './cameras';
import { Projection, VIEWS, type Pixel, type Reach, type ViewName } from './geometry/projection';
import './space.css';

/** An arrow key does what a drag of this length does. */
const KEY_PIXELS = 15;
const DEGREES_A_PIXEL = 0.4;
const ZOOM_STEP = 1.3;

export function ViewTools(): ReactElement {
  const page = usePlace((place) => place.page);
  const { view } = useShot(page);
  return (
    <>
      <Button
        look="quiet"
        repeats
        icon={ZoomOut}
        label="Zoom the space out"
        onClick={() => zoom(page, 1 / ZOOM_STEP)}
      />
      <Button look="quiet" repeats icon={ZoomIn} label="Zoom the space in" onClick={() => zoom(page, ZOOM_STEP)} />
      <Button look="quiet" icon={Scan} label="Show all of the space" onClick={() => showView(page, view)} />
      <Segments
        label="Point of view"
        title="Point of view (V)"
        value={view}
        options={Object.keys(VIEWS) as ViewName[]}
        onChange={(name) => showView(page, name)}
      />
    </>
  );
}

interface ViewportProps {
  label: string;
  reach: Reach;
  /** Offered each press of the main button first. It says whether it has taken it. */
  onPress?(down: PointerEvent, at: Pixel, view: Projection): boolean;
  /** A press that nothing took, and that did not move. */
  onClick?(): void;
  onHover?(at: Pixel | undefined, view: Projection): void;
  cursor?: string;
  /** Layers, which lie on one another. */
  children(view: Projection): ReactNode;
}

/** A box to look into. A drag orbits in 3D and slides the other views; the right button always slides. */
export function Viewport({ label, reach, onPress, onClick, onHover, cursor, children }: ViewportProps): ReactElement {
  const page = usePlace((place) => place.page);
  const { view: name, camera } = useShot(page);
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const { radius, above, below } = reach;
  const view = useMemo(
    () => new Projection(camera, size, { radius, above, below }),
    [camera, size, radius, above, below],
  );

  function pixelOf({ clientX, clientY, currentTarget }: PointerEvent): Pixel {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function move(dx: number, dy: number, slide: boolean): void {
    if (slide || name !== '3D') pan(page, dx, dy);
    else orbit(page, dx * DEGREES_A_PIXEL, dy * DEGREES_A_PIXEL);
  }

  function onPointerDown(down: PointerEvent): void {
    if (!down.isPrimary || (down.button === 0 && onPress?.(down, pixelOf(down), view))) return;
    let last = { dx: 0, dy: 0 };
    followDrag(
      down,
      (step) => {
        move(step.dx - last.dx, step.dy - last.dy, down.button !== 0);
        last = step;
      },
      { click: () => onClick?.() },
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    // The editor has its own use for plain arrows.
    if (!arrow || (onPress && !event.altKey)) return;
    event.preventDefault();
    move(KEY_PIXELS * arrow[0], KEY_PIXELS * arrow[1], event.shiftKey);
  }

  // React's own wheel listener is passive, and so would let a pinch zoom the whole page.
  useEffect(() => {
    const element = box.current;
    if (!element) return;
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      const { left, top, width, height } = element.getBoundingClientRect();
      const about = { x: event.clientX - left - width / 2, y: event.clientY - top - height / 2 };
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      zoom(page, Math.exp(-pixels * (event.ctrlKey ? 0.006 : 0.0015)), about);
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  }, [page]);

  return (
    <div
      ref={box}
      className="viewport"
      role="application"
      aria-label={label}
      tabIndex={0}
      style={{ cursor }}
      onPointerDown={onPointerDown}
      onPointerMove={(event) => event.buttons === 0 && onHover?.(pixelOf(event), view)}
      onPointerLeave={() => onHover?.(undefined, view)}
      onContextMenu={(event) => event.preventDefault()}
      onKeyDown={onKeyDown}
    >
      {size.width > 0 && children(view)}
    </div>
  );
}

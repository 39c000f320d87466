import type { PointerEvent, ReactElement } from 'react';
import { clamp } from '../../core/base/units';
import { followDrag } from '../controls/drag';
import { move, shown, type Controls } from './controls';

/** A room's box from above, in metres, with the front at the top. The listener can be dragged. */
export function BoxPlan({ controls }: { controls: Controls }): ReactElement {
  const [width, depth, x, y] = ['width', 'depth', 'x', 'y'].map((name) => shown(controls, `reflections/${name}`));
  const unit = Math.max(width, depth) / 40;
  const within = (place: number, side: number): number => Math.round(10 * clamp(place, -side / 2, side / 2)) / 10;

  function onPointerDown(down: PointerEvent<SVGCircleElement>): void {
    const pixels = down.currentTarget.getScreenCTM()?.a;
    if (down.button !== 0 || !pixels) return;
    followDrag(down, ({ dx, dy, gesture }) => {
      const [right, forward] = [within(x + dx / pixels, width), within(y - dy / pixels, depth)];
      move(controls, { 'reflections/x': right, 'reflections/y': forward }, gesture);
    });
  }

  const [across, down] = [width + 8 * unit, depth + 8 * unit];
  return (
    <svg
      className="mixer-plan"
      viewBox={`${-across / 2} ${-down / 2} ${across} ${down}`}
      role="img"
      aria-label="Plan of the box"
    >
      <rect x={-width / 2} y={-depth / 2} width={width} height={depth} />
      <text y={-depth / 2 - unit} fontSize={1.7 * unit}>
        Front
      </text>
      <circle cx={within(x, width)} cy={-within(y, depth)} r={1.2 * unit} onPointerDown={onPointerDown}>
        <title>The listener. Drag to move.</title>
      </circle>
    </svg>
  );
}

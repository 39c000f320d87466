import { useCallback, useState, type KeyboardEvent, type PointerEvent, type ReactElement, type ReactNode } from 'react';
import { clamp } from '../../../core/base/units';
import { createEnvelope } from '../../../core/generators/kits/locus/curves';
import type { FunctionSettings } from '../../../core/generators/kits/locus/function-generator';
import { Canvas, type Draw } from '../../controls/canvas';
import { followDrag, newGesture } from '../../controls/drag';
import { describeHeight, drawPlot, figure, heightAt, scaleMarks } from './plot';
import { drawableHeights, withLine, type CurvePoint } from './stroke';

interface CurvePadProps {
  label: string;
  settings: FunctionSettings;
  /** The mult that drawing gives a function whose own is 0. */
  reach: number;
  unit: string;
  hue: string;
  onDraw(heights: number[], gesture: string): void;
  /** Lies over the plot. */
  children?: ReactNode;
}

/** The arrow keys move in this many steps, across and up. */
const KEY_STEPS = 16;
/** A stroke that comes within this many pixels of an end reaches it, and leaves no sliver of the old curve. */
const SNAP = 6;

export function CurvePad({ label, settings, reach, unit, hue, onDraw, children }: CurvePadProps): ReactElement {
  const [cursor, setCursor] = useState<number>();
  const steady = settings.mult === 0;
  const scaled = steady ? { ...settings, mult: reach } : settings;
  const heightOn = (x: number): number => (steady ? 0 : createEnvelope(settings)(x));
  const startingHeights = (): number[] =>
    drawableHeights(steady ? { ...settings, curve: [settings.invert ? 1 : 0] } : settings);
  const draw = useCallback<Draw>((context, size) => drawPlot(context, size, settings, hue), [settings, hue]);

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    const box = down.currentTarget.getBoundingClientRect();
    const pointOf = ({ clientX, clientY }: { clientX: number; clientY: number }): CurvePoint => ({
      x: clientX < box.left + SNAP ? 0 : clientX > box.right - SNAP ? 1 : (clientX - box.left) / box.width,
      height: heightAt(scaled, clientY - box.top, box.height),
    });
    let heights = startingHeights();
    let anchor = pointOf(down);
    followDrag(down, ({ event, gesture }) => {
      const point = pointOf(event);
      const drawn = withLine(heights, settings, anchor, point);
      if (!event.shiftKey) [heights, anchor] = [drawn, point];
      onDraw(drawn, gesture);
    });
  }

  function onPointerMove({ clientX, currentTarget }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    setCursor(clamp((clientX - left) / width, 0, 1));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const x = cursor ?? 0;
    const across = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const up = { ArrowDown: -1, ArrowUp: 1 }[event.key];
    if (across) setCursor(clamp((Math.round(x * KEY_STEPS) + across) / KEY_STEPS, 0, 1));
    else if (up) {
      const lift = (scaled.mult < 0 && scaled.mode !== 'rand2' ? -up : up) / KEY_STEPS;
      const peak = { x, height: clamp(heightOn(x) + lift, 0, 1) };
      const feet = [-1, 1].map((side) => x + side / KEY_STEPS / settings.repeat).filter((at) => at >= 0 && at <= 1);
      const heights = feet.reduce(
        (drawn, at) => withLine(drawn, settings, { x: at, height: heightOn(at) }, peak),
        startingHeights(),
      );
      setCursor(x);
      onDraw(heights, newGesture());
    } else return;
    event.preventDefault();
  }

  return (
    <div className="curve-pad">
      <div className="curve-scale" aria-label={`${label} scale`}>
        {scaleMarks(scaled).map((mark, index) => (
          <span key={index} className={steady && mark !== settings.add ? 'unreached' : undefined}>
            {figure(mark, unit)}
          </span>
        ))}
      </div>
      <div
        className="curve-plot"
        role="application"
        aria-label={`${label} drawing`}
        aria-description="Drag to draw, with Shift for a straight line. The arrow keys move along the curve and bend it."
        tabIndex={0}
        {...{ onPointerDown, onPointerMove, onKeyDown }}
        onPointerLeave={() => setCursor(undefined)}
        onBlur={() => setCursor(undefined)}
      >
        <Canvas draw={draw} />
        {children}
        {cursor !== undefined && (
          <>
            <i style={{ left: `${100 * cursor}%` }} />
            <output className={cursor > 0.5 ? 'left' : undefined}>
              {describeHeight(settings, heightOn(cursor), unit)}
            </output>
          </>
        )}
      </div>
    </div>
  );
}

import type { MouseEvent, PointerEvent as ReactPointerEvent } from 'react';
import { clamp, type Seconds } from '../../../core/base/units';
import { followDrag } from '../../controls/drag';
import { scrollBy, timeAt, useViewport } from '../viewport';

export interface AreaStep {
  /** How far the pointer has gone through the piece, scrolling included. */
  by: Seconds;
  down: number;
  /** Where it is in the track area. */
  x: number;
  y: number;
  keys: { shiftKey: boolean; altKey: boolean };
}

/** Pixels in a frame. */
const FASTEST_SCROLL = 30;

export function pointIn({ clientX, clientY, currentTarget }: MouseEvent): [x: number, y: number] {
  const { left, top } = currentTarget.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** Follows a drag in the track area, which scrolls while the pointer is past its edge. Escape calls it off. */
export function followAreaDrag(
  press: ReactPointerEvent,
  move: (step: AreaStep) => void,
  end: (outcome: 'dragged' | 'clicked' | 'cancelled') => void,
): void {
  const [x0, y0] = pointIn(press);
  const first = useViewport.getState();
  const listening = new AbortController();
  const { signal } = listening;
  let [x, y] = [x0, y0];
  let keys: AreaStep['keys'] = press;
  let frame: number | undefined;

  function step(): void {
    const view = useViewport.getState();
    move({ by: timeAt(view, x) - timeAt(first, x0), down: y + view.top - (y0 + first.top), x, y, keys });
  }
  function scroll(): void {
    const view = useViewport.getState();
    const past = (at: number, size: number): number =>
      clamp((at - clamp(at, 0, size)) / 3, -FASTEST_SCROLL, FASTEST_SCROLL);
    scrollBy(past(x, view.width - 12), past(y, view.height));
    if (useViewport.getState() !== view) step();
    frame = requestAnimationFrame(scroll);
  }
  function finish(outcome: Parameters<typeof end>[0]): void {
    listening.abort();
    if (frame !== undefined) cancelAnimationFrame(frame);
    end(outcome);
  }
  function onKey(event: KeyboardEvent): void {
    keys = event;
    if (frame !== undefined) step();
  }

  for (const type of ['keydown', 'keyup'] as const) window.addEventListener(type, onKey, { signal });
  followDrag(
    press,
    ({ dx, dy, event }) => {
      [x, y, keys] = [x0 + dx, y0 + dy, event];
      frame ??= requestAnimationFrame(scroll);
      step();
    },
    { click: () => finish('clicked'), drop: () => finish('dragged'), cancel: () => finish('cancelled') },
  );
}

import { useCallback, useState, type PointerEvent, type ReactElement } from 'react';
import type { Seconds } from '../../core/base/units';
import type { TimeRange } from '../../core/piece/tour';
import { Canvas, colour, type Draw } from '../controls/canvas';
import { clockTime } from '../controls/clock-time';
import { followDrag } from '../controls/drag';
import { call, send, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import { rulerMenu } from './context-menus';
import { landmarks, snappedTime } from './snapping';
import { multiplesOf, ticksFor } from './ticks';
import { timeAt, useViewport, xOf, type Viewport } from './viewport';

export type Loop = [from: Seconds, to: Seconds];

const GRIP_PIXELS = 5;

function drawRuler(
  context: CanvasRenderingContext2D,
  height: number,
  view: Viewport,
  loop: Loop | null,
  rendered?: TimeRange,
): void {
  const { labelled, grid } = ticksFor(view.scale);
  const end = timeAt(view, view.width);
  if (loop) {
    const [left, right] = loop.map((time) => Math.max(-4, Math.min(xOf(view, time), view.width + 4)));
    context.fillStyle = `${colour('accent')}26`;
    context.fillRect(left, 0, right - left, height);
    context.fillStyle = colour('accent');
    context.fillRect(left, 0, right - left, 2);
    for (const x of [left, right - 2]) context.fillRect(x, 0, 2, height);
  }
  if (rendered) {
    const [left, right] = [rendered.from, rendered.to].map((time) =>
      Math.max(-4, Math.min(xOf(view, time), view.width + 4)),
    );
    context.fillStyle = colour('warning');
    context.fillRect(left, height - 2, right - left, 2);
  }
  context.fillStyle = colour('edge');
  for (const time of multiplesOf(grid, view.from, end)) context.fillRect(Math.round(xOf(view, time)), height - 4, 1, 4);
  for (const time of multiplesOf(labelled, view.from, end)) {
    const x = Math.round(xOf(view, time));
    context.fillStyle = colour('edge');
    context.fillRect(x, 7, 1, height);
    context.fillStyle = colour('dim');
    context.fillText(clockTime(time, labelled >= 1 ? 0 : labelled >= 0.1 ? 1 : 2), x + 5, 15);
  }
}

/** A click seeks, a double click plays from there, and a drag makes a loop or moves one of its ends. */
export function Ruler(): ReactElement {
  const view = useViewport();
  const set = useStudio(({ transport }) => transport.loop);
  const [drawn, setDrawn] = useState<Loop>();
  const loop = drawn ?? set;
  const rendered = useStudio(({ piece }) => piece.renderRange);
  const draw = useCallback<Draw>(
    (context, { height }) => drawRuler(context, height, view, loop, rendered),
    [view, loop, rendered],
  );
  const endAt = (x: number): number => set?.findIndex((time) => Math.abs(xOf(view, time) - x) <= GRIP_PIXELS) ?? -1;

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    const x = down.nativeEvent.offsetX;
    const marks = landmarks().filter((mark) => mark !== useStudio.getState().transport.position);
    const pressed = snappedTime(timeAt(view, x), marks, down);
    const anchor = set && endAt(x) >= 0 ? set[1 - endAt(x)] : pressed;
    let range: Loop = [anchor, anchor];
    followDrag(
      down,
      ({ dx, event }) => {
        const time = snappedTime(timeAt(useViewport.getState(), x + dx), marks, event);
        setDrawn((range = [Math.min(anchor, time), Math.max(anchor, time)]));
      },
      {
        click: () => send('transport.seek', { time: pressed }),
        drop: () =>
          call('transport.loop', { range: range[1] > range[0] ? range : null })
            .catch(reportFailure)
            .finally(() => setDrawn(undefined)),
        cancel: () => setDrawn(undefined),
      },
    );
  }

  return (
    <div
      className="timeline-ruler"
      title={`Click to seek, double-click to play from there, drag to loop.${rendered ? ' The amber line is the range to render.' : ''}`}
    >
      <Canvas
        draw={draw}
        role="img"
        aria-label="Ruler"
        onPointerDown={onPointerDown}
        onPointerMove={({ currentTarget, nativeEvent }) =>
          (currentTarget.style.cursor = endAt(nativeEvent.offsetX) >= 0 ? 'ew-resize' : '')
        }
        onContextMenu={(event) => rulerMenu(event, timeAt(view, event.nativeEvent.offsetX))}
        onDoubleClick={() => send('transport.play')}
      />
    </div>
  );
}

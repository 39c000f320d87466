import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { useCallback, useEffect, useMemo, useRef, useState, type PointerEvent, type ReactElement } from 'react';
import type { EventRows } from '../../../core/protocol/subjects/events';
import { Canvas, useSize, type Draw } from '../../controls/canvas';
import { followDrag } from '../../controls/drag';
import { Panel } from '../../controls/panel';
import { ActionButton } from '../../frame/action-button';
import type { Pixel } from '../../space/geometry/projection';
import { INSET } from '../../space/time/draw-time';
import { useTimeHeard } from '../../studio/use-signal';
import { useEditedClip, useEditor, type Shown } from '../editor';
import { showDraft } from '../edits';
import { adds } from '../selection';
import { heardOf } from '../trims';
import { useRows } from '../use-rows';
import { GRIP_PIXELS, pressEvent, useBox } from './box';
import { MarkLayer } from './mark-layer';
import { indicesBetween, moveStretch, plotLength, showWholeClip, TimePlot, useStretch } from './time-plot';

function Playhead({ plot }: { plot: TimePlot }): ReactElement | null {
  const time = useTimeHeard(useEditedClip().id) ?? -1;
  return time >= plot.from ? <div className="events-playhead" style={{ left: plot.xOf(time) }} /> : null;
}

/** Along one axis at a time, so that a move in time leaves the tuning exactly as it was. */
function dragInTime(down: PointerEvent, index: number, plot: TimePlot, all: EventRows): void {
  let earliest: number | undefined;
  pressEvent(down, index, (dx, dy) => {
    if (Math.abs(dy) > Math.abs(dx)) {
      const cents = Math.round((1200 * dy) / (plot.yOf(2) - plot.yOf(1)));
      showDraft([{ field: 'rate', op: '+=', value: cents, unit: 'ct' }]);
      return 'retune';
    }
    const first = useEditor.getState().selection.indexOf(1);
    earliest ??= all.time[all.index.findLastIndex((other) => other <= first)];
    showDraft([{ field: 'time', op: '+=', value: Math.max(-earliest, (dx / plot.width) * plot.span) }]);
    return 'move';
  });
}

export function EventTime({ shown }: { shown: Shown }): ReactElement {
  const all = shown.rows;
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const { from, share } = useStretch();
  const length = plotLength(all);
  const plot = useMemo(() => new TimePlot(size, all, from * length, share * length), [size, all, from, share, length]);
  const rows = useRows(shown, ...indicesBetween(all, plot.from, plot.from + plot.span)) ?? all;
  const [isOverEvent, setOverEvent] = useState(false);
  const [box, beginBox] = useBox();
  const [begin, end] = heardOf(useEditedClip());
  const draw = useCallback<Draw>((context) => plot.draw(context, rows, [begin, end]), [plot, rows, begin, end]);
  useEffect(showWholeClip, [shown.id]);

  useEffect(() => {
    const element = frame.current;
    function onWheel(wheel: WheelEvent): void {
      wheel.preventDefault();
      const pixels = wheel.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
      const [across, down] = wheel.shiftKey ? [wheel.deltaX + wheel.deltaY, 0] : [wheel.deltaX, wheel.deltaY];
      const about = (wheel.offsetX - INSET.left) / plot.width;
      moveStretch(Math.exp(-0.003 * down * pixels), about, (across * pixels) / plot.width);
    }
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  }, [plot.width]);

  const pixelAt = ({ nativeEvent }: PointerEvent): Pixel => ({ x: nativeEvent.offsetX, y: nativeEvent.offsetY });

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) {
      let last = 0;
      return void followDrag(down, ({ dx }) => moveStretch(1, 0, (last - (last = dx)) / plot.width));
    }
    const row = plot.nearest(rows, pixelAt(down), GRIP_PIXELS);
    if (row !== undefined && !adds(down)) return dragInTime(down, rows.index[row], plot, all);
    beginBox(down, pixelAt(down), {
      rows,
      row,
      between: (a, b) => (some) => plot.within(some, a, b),
      range: (a, b) => indicesBetween(all, plot.timeAt(Math.min(a.x, b.x)), plot.timeAt(Math.max(a.x, b.x))),
    });
  }

  const tools = (
    <>
      <ActionButton action="events.zoomOut" look="quiet" icon={ZoomOut} repeats />
      <ActionButton action="events.zoomIn" look="quiet" icon={ZoomIn} repeats />
      <ActionButton action="events.showAll" look="quiet" icon={Scan} />
    </>
  );
  return (
    <Panel title="Time and rate" tools={tools}>
      <div
        ref={frame}
        className="viewport"
        role="application"
        aria-label="Events in time"
        tabIndex={0}
        style={{ cursor: isOverEvent ? 'move' : 'crosshair' }}
        onPointerDown={onPointerDown}
        onPointerMove={(move) =>
          move.buttons || setOverEvent(plot.nearest(rows, pixelAt(move), GRIP_PIXELS) !== undefined)
        }
        onContextMenu={(event) => event.preventDefault()}
      >
        <Canvas draw={draw} />
        <MarkLayer {...{ plot, rows }} />
        <Playhead plot={plot} />
        {box}
      </div>
    </Panel>
  );
}

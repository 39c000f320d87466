import { useState, type PointerEvent, type ReactElement } from 'react';
import type { EventRows } from '../../../core/protocol/subjects/events';
import { followDrag } from '../../controls/drag';
import type { Pixel } from '../../space/geometry/projection';
import { reportFailure } from '../../studio/notices';
import { useEditor } from '../editor';
import { dropDraft, keepDraft } from '../edits';
import { adds, completeBox, marked, noMarks, pickEvent, select, type Box } from '../selection';

export const GRIP_PIXELS = 9;

interface Boxing {
  rows: EventRows;
  /** The one under the pointer, which a click toggles. In a crowd, a box has nowhere else to begin. */
  row?: number;
  between(from: Pixel, to: Pixel): Box;
  /** The indices that such a box can hold, where that is known. */
  range?(from: Pixel, to: Pixel): [number, number];
}

/** The box to show, and the way to begin drawing one. */
export function useBox(): [ReactElement | undefined, (down: PointerEvent, at: Pixel, boxing: Boxing) => void] {
  const [style, setStyle] = useState<{ left: number; top: number; width: number; height: number }>();
  function begin(down: PointerEvent, at: Pixel, { rows, row, between, range }: Boxing): void {
    const { shown, selection, lead } = useEditor.getState();
    const base = adds(down) ? selection : noMarks();
    const isStale = (): boolean => useEditor.getState().shown !== shown;
    let to = at;
    select(base);
    followDrag(
      down,
      ({ dx, dy }) => {
        to = { x: at.x + dx, y: at.y + dy };
        setStyle({ left: Math.min(at.x, to.x), top: Math.min(at.y, to.y), width: Math.abs(dx), height: Math.abs(dy) });
        if (!isStale()) select(marked(base, rows, between(at, to)));
      },
      {
        click: () => isStale() || row === undefined || pickEvent(rows.index[row], 'toggle'),
        drop: () => isStale() || completeBox(between(at, to), range?.(at, to)).catch(reportFailure),
        cancel: () => isStale() || select(selection, lead),
        end: () => setStyle(undefined),
      },
    );
  }
  return [style && <div className="events-box" style={style} />, begin];
}

/** A press on an event. A click selects it, and a drag takes the selection along: `move` drafts that and names it. */
export function pressEvent(down: PointerEvent, index: number, move: (dx: number, dy: number) => string): void {
  const { selection } = useEditor.getState();
  if (selection[index]) select(selection, index);
  else pickEvent(index, 'alone');
  let verb = '';
  followDrag(down, ({ dx, dy }) => (verb = move(dx, dy)), {
    click: () => selection[index] && pickEvent(index, 'alone'),
    drop: () => keepDraft(verb),
    cancel: dropDraft,
  });
}

import { clamp } from '../../core/base/units';
import type { Marks } from '../../core/events/editing/marks';
import { MOST_EVENTS_READ, type EventRows } from '../../core/protocol/subjects/events';
import { call } from '../studio/connection';
import { inTurn, useEditor } from './editor';

export type Keys = Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>;

export const adds = ({ shiftKey, ctrlKey, metaKey }: Keys): boolean => shiftKey || ctrlKey || metaKey;

export const noMarks = (): Marks => new Uint8Array(useEditor.getState().shown?.count ?? 0);

/** The first leads, unless another is named. An empty selection leaves the lead where it was. */
export function select(selection: Marks, lead = selection.indexOf(1)): void {
  useEditor.setState({ selection, ...(lead >= 0 && { lead }) });
}

/** `how` says what becomes of the rest: a toggle keeps it, and a run takes in all between the lead and this one. */
export function pickEvent(index: number, how: 'alone' | 'toggle' | 'run'): void {
  const { selection, lead } = useEditor.getState();
  const next = how === 'alone' ? noMarks() : selection.slice();
  if (how === 'run' && selection[lead]) next.fill(1, Math.min(lead, index), Math.max(lead, index) + 1);
  next[index] = how === 'toggle' ? 1 - next[index] : 1;
  select(next, next[index] ? index : undefined);
}

/** With nothing selected, the first step lands where the last selection was. */
export function stepLead(by: number, extend: boolean): void {
  const { selection, lead } = useEditor.getState();
  const to = lead + (Math.abs(by) > 1 || selection[lead] ? by : 0);
  if (selection.length > 0) pickEvent(clamp(to, 0, selection.length - 1), extend ? 'run' : 'alone');
}

/** Gives the numbers of the rows that lie in a box. */
export type Box = (rows: EventRows) => number[];

export function marked(base: Marks, rows: EventRows, box: Box): Marks {
  const marks = base.slice();
  for (const row of box(rows)) marks[rows.index[row]] = 1;
  return marks;
}

/** Where the picture is thinned, a box must also take the events that are not drawn, so they are read page by page. */
export function completeBox(box: Box, [first, end] = [0, Infinity]): Promise<unknown> {
  return inTurn(async () => {
    const { shown, selection } = useEditor.getState();
    if (!shown || shown.count <= MOST_EVENTS_READ) return;
    const { id, revision, count } = shown;
    let marks = selection;
    for (let from = first; from < Math.min(end, count); from += MOST_EVENTS_READ) {
      const rows = await call('events.read', { id, revision, from, to: Math.min(from + MOST_EVENTS_READ, count) });
      // Something else has been selected meanwhile.
      if (useEditor.getState().selection !== selection) return;
      marks = marked(marks, rows, box);
    }
    select(marks);
  });
}

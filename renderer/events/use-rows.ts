import { useMemo, useState } from 'react';
import type { EventRows } from '../../core/protocol/subjects/events';
import { call } from '../studio/connection';
import { useLatest } from '../studio/use-latest';
import { useEditor, type Shown } from './editor';

function sliced({ sounds, ...columns }: EventRows, from: number, to: number): EventRows {
  const parts = Object.entries(columns).map(([name, column]) => [name, column.slice(from, to)]);
  return { ...Object.fromEntries(parts), sounds };
}

/** The events from one index up to another. While they are on their way, others of the same revision may stand in. */
export function useRows(shown: Shown, from: number, to: number): EventRows | undefined {
  const isWhole = shown.rows.index.length === shown.count;
  const isAll = from === 0 && to >= shown.count;
  const { value } = useLatest(isWhole || isAll ? undefined : [shown, from, to], async () => ({
    shown,
    rows: await call('events.read', { id: shown.id, revision: shown.revision, from, to }),
  }));
  const known = useMemo(
    () => (isAll ? shown.rows : isWhole ? sliced(shown.rows, from, to) : undefined),
    [shown, isAll, isWhole, from, to],
  );
  return known ?? (value?.shown === shown ? value.rows : undefined);
}

/** The row of the event that leads, with its whole path. While it is on its way, the last one stands in as stale. */
export function useLeadRow(shown: Shown): { rows?: EventRows; isStale: boolean } {
  const lead = useEditor((editor) => editor.lead);
  const rows = useRows(shown, lead, lead + 1);
  const path = rows?.parts[0]?.path;
  const isThinned = path !== undefined && path.points.length < path.count;
  const { id, revision } = shown;
  const whole = useLatest(isThinned ? [shown, lead] : undefined, () =>
    call('events.read', { id, revision, from: lead, to: lead + 1 }),
  );
  const current = !isThinned ? rows : whole.isCurrent ? whole.value : undefined;
  const [kept, setKept] = useState(current);
  if (current && current !== kept) setKept(current);
  return { rows: kept, isStale: current?.index[0] !== lead };
}

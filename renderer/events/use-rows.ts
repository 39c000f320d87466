import { useMemo } from 'react';
import type { EventRows } from '../../core/protocol/subjects/events';
import { call } from '../studio/connection';
import { useLatest } from '../studio/use-latest';
import type { Shown } from './editor';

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

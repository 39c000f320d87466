import { useId, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { clamp } from '../../core/base/units';
import { useSize } from '../controls/canvas';

interface RowListProps<Row> {
  label: string;
  rows: readonly Row[];
  /** In pixels. */
  rowHeight: number;
  render(row: Row): ReactNode;
  /** A row has been clicked, or reached with the arrow keys. */
  onPick(row: Row, how: 'click' | 'key'): void;
  /** A double click, or Enter. */
  onUse(row: Row, how: 'click' | 'key'): void;
  onDelete?(row: Row): void;
  /** The row that is chosen as the keyboard comes to the list, if none is yet. */
  firstChoice?: Row;
}

const SPARE_ROWS = 3;

/** A list of any length, of which only the rows in view exist. */
export function RowList<Row extends { key: string }>(props: RowListProps<Row>): ReactElement {
  const { label, rows, rowHeight, render, onPick, onUse, onDelete, firstChoice } = props;
  const list = useRef<HTMLDivElement>(null);
  const id = useId();
  const shown = Math.ceil(useSize(list).height / rowHeight);
  const [topRow, setTopRow] = useState(0);
  const [chosen, setChosen] = useState<string>();
  const first = clamp(topRow - SPARE_ROWS, 0, Math.max(0, rows.length - shown));
  useLayoutEffect(() => setTopRow(Math.floor((list.current?.scrollTop ?? 0) / rowHeight)), [rows, rowHeight]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const element = event.currentTarget;
    if (event.target !== element || rows.length === 0) return;
    const at = rows.findIndex(({ key }) => key === chosen);
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: shown, PageUp: -shown, Home: -Infinity, End: Infinity };
    const step = (steps as Partial<Record<string, number>>)[event.key];
    if (step !== undefined) {
      const next = clamp(at + step, 0, rows.length - 1);
      element.scrollTop = clamp(element.scrollTop, (next + 1) * rowHeight - element.clientHeight, next * rowHeight);
      setChosen(rows[next].key);
      onPick(rows[next], 'key');
    } else if (!/^(Enter|Delete|Backspace|ArrowLeft|ArrowRight)$/.test(event.key)) return;
    else if (at >= 0 && event.key === 'Enter') onUse(rows[at], 'key');
    else if (at >= 0 && !event.key.startsWith('Arrow')) onDelete?.(rows[at]);
    // None of these keys may go on to the page, where they would act on its selection.
    event.preventDefault();
  }

  return (
    <div
      ref={list}
      className="library-list"
      role="listbox"
      aria-label={label}
      aria-activedescendant={chosen && `${id}chosen`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onFocus={() => setChosen((before) => before ?? firstChoice?.key)}
      onScroll={({ currentTarget }) => setTopRow(Math.floor(currentTarget.scrollTop / rowHeight))}
    >
      <div style={{ height: rows.length * rowHeight, paddingTop: first * rowHeight }}>
        {rows.slice(first, first + shown + 2 * SPARE_ROWS).map((row) => (
          <div
            key={row.key}
            id={row.key === chosen ? `${id}chosen` : undefined}
            role="option"
            aria-selected={row.key === chosen}
            style={{ height: rowHeight }}
            onClick={({ detail }) => {
              setChosen(row.key);
              if (detail < 2) onPick(row, 'click');
            }}
            onDoubleClick={() => onUse(row, 'click')}
          >
            {render(row)}
          </div>
        ))}
      </div>
    </div>
  );
}

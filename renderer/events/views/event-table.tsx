import {
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { counted } from '../../../core/base/text/wording';
import { clamp } from '../../../core/base/units';
import { distinctNames } from '../../../core/events/sound-name';
import { useSize } from '../../controls/canvas';
import { useStudio } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { useEditedClip, useEditor, type Shown } from '../editor';
import { hearSelection } from '../edits';
import { useMatches } from '../rules/rule-draft';
import { adds, pickEvent, stepLead } from '../selection';
import { heardOf, isTrimmedAway } from '../trims';
import { useRows } from '../use-rows';
import { columnsFor, columnsWithin } from './columns';

const ROW_PIXELS = 22;
/** A browser cannot scroll much further, so past this a row is given less of the way. */
const LONGEST_SCROLL = 8_000_000;

/** A table of any length, of which only the rows in view exist. */
export function EventTable({ shown }: { shown: Shown }): ReactElement {
  const { count } = shown;
  const table = useRef<HTMLDivElement>(null);
  const leadId = useId();
  const { width, height } = useSize(table);
  const fitting = Math.max(1, Math.floor(height / ROW_PIXELS) - 1);
  const lastTop = Math.max(0, count - fitting);
  const pitch = Math.min(ROW_PIXELS, LONGEST_SCROLL / count);
  const [scrolled, setScrolled] = useState(0);
  const top = Math.min(lastTop, Math.round(scrolled / pitch));
  const rows = useRows(shown, top, Math.min(count, top + fitting + 1));
  const selection = useEditor((editor) => editor.selection);
  const lead = useEditor((editor) => editor.lead);
  const matches = useMatches();
  const heard = heardOf(useEditedClip());
  const offered = useMemo(() => columnsFor(shown.rows), [shown]);
  const columns = columnsWithin(offered, width);
  const inUse = useStudio((state) => state.sounds);
  const names = useMemo(
    () => distinctNames([...inUse.map(({ sound }) => sound), ...(rows?.sounds ?? [])]),
    [inUse, rows],
  );

  useLayoutEffect(() => {
    const element = table.current;
    if (!element) return;
    element.scrollTop = clamp(element.scrollTop, (lead + 1 - fitting) * pitch, lead * pitch);
    setScrolled(element.scrollTop);
  }, [lead, fitting, pitch]);

  function onKeyDown(event: KeyboardEvent): void {
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: fitting, PageUp: -fitting, Home: -Infinity, End: Infinity };
    const step = (steps as Partial<Record<string, number>>)[event.key];
    if (step === undefined || event.altKey) return;
    event.preventDefault();
    stepLead(step, event.shiftKey);
  }

  return (
    <div
      ref={table}
      className="events-table"
      role="grid"
      aria-label="Events"
      aria-rowcount={count + 1}
      aria-multiselectable
      aria-activedescendant={leadId}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollTop)}
    >
      <div style={{ height: height + lastTop * pitch }}>
        <div className="events-rows" style={{ height, '--columns': columns.length } as CSSProperties}>
          <div role="row">
            <span role="columnheader">No.</span>
            <span role="columnheader">Sound</span>
            {columns.map(({ name, unit }) => (
              <span key={name} role="columnheader" title={unit ? `${name} in ${unit}` : name}>
                {name} <i>{unit}</i>
              </span>
            ))}
          </div>
          {rows?.index.map((index, row) => (
            <div
              key={index}
              id={index === lead ? leadId : undefined}
              role="row"
              aria-rowindex={index + 2}
              aria-selected={selection[index] === 1}
              className={`${matches?.[index] ? 'matching' : ''} ${isTrimmedAway(rows, row, heard) ? 'trimmed' : ''}`}
              title={isTrimmedAway(rows, row, heard) ? 'Outside the clip’s trims, so not heard' : undefined}
              onClick={(click) => pickEvent(index, click.shiftKey ? 'run' : adds(click) ? 'toggle' : 'alone')}
              onDoubleClick={() => hearSelection().catch(reportFailure)}
            >
              <span role="gridcell">{counted(index + 1)}</span>
              <span role="gridcell" title={rows.sounds[rows.sound[row]]}>
                {names.get(rows.sounds[rows.sound[row]])}
              </span>
              {columns.map(({ name, textOf }) => (
                <span key={name} role="gridcell">
                  {textOf(rows, row)}
                </span>
              ))}
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}

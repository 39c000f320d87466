import { Ear, Trash2 } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { counted } from '../../core/base/text/wording';
import { conversion } from '../../core/events/editing/fields';
import { countMarks } from '../../core/events/editing/marks';
import type { Change } from '../../core/events/editing/rule';
import { Segments } from '../controls/choices';
import { NumberField } from '../controls/number-field';
import { Panel } from '../controls/panel';
import { ActionButton } from '../frame/action-button';
import { reportFailure } from '../studio/notices';
import { useEditor, type Shown } from './editor';
import { drafted, dropDraft, editSelection, eventCount, keepDraft, showDraft } from './edits';
import { inShownUnit, READINGS, shownRange, type Reading } from './readings';
import { useRows } from './use-rows';

const WAYS = ['Together', 'Alike'] as const;

function changeTo({ field, unit, together }: Reading, old: number, typed: number, isAlike: boolean): Change {
  const value = conversion(field, '=', unit)(typed);
  if (isAlike || (together === '*=' && old === 0)) return { field, op: '=', value };
  return { field, op: together, value: together === '*=' ? value / old : value - old };
}

function Numbers({ shown, count }: { shown: Shown; count: number }): ReactElement {
  const lead = useEditor((editor) => editor.lead);
  const draft = useEditor((editor) => editor.draft);
  const rows = useRows(shown, lead, lead + 1);
  // The fields keep their numbers, and so the focus, while a large clip's are on their way.
  const [kept, setKept] = useState(rows);
  if (rows && rows !== kept) setKept(rows);
  const [way, setWay] = useState<(typeof WAYS)[number]>('Together');

  function change(reading: Reading, typed: number, gesture?: string): void {
    if (rows?.index[0] !== lead) return;
    const changes = [changeTo(reading, rows[reading.field][0], typed, count === 1 || way === 'Alike')];
    if (gesture === undefined) return void editSelection(reading.verb, { changes }).catch(reportFailure);
    showDraft(changes);
  }

  const numbers = kept && drafted(kept, draft);
  return (
    <div className="events-side column">
      <div className="row">
        <span className="grow clipped dim">
          {count > 1 ? `${eventCount(count)} · no. ${counted(lead + 1)}` : `Event ${counted(lead + 1)}`}
        </span>
        {count > 1 && (
          <Segments
            label="How the selection follows"
            title="Together keeps the differences between the events. Alike gives them all the number."
            value={way}
            options={WAYS}
            onChange={(next) => setWay(next)}
          />
        )}
      </div>
      <div className="events-numbers">
        {READINGS.map((reading) => (
          <NumberField
            key={reading.field}
            label={reading.name}
            prefix={reading.name}
            unit={reading.unit}
            step={reading.step}
            {...shownRange(reading)}
            value={inShownUnit(reading, numbers?.[reading.field][0] ?? 0)}
            onChange={(typed, gesture) => change(reading, typed, gesture)}
            onDrop={() => keepDraft(reading.verb)}
            onCancel={dropDraft}
          />
        ))}
      </div>
      <div className="row">
        <ActionButton action="events.fadeIn" text="Fade in" disabled={count < 2} />
        <ActionButton action="events.fadeOut" text="Fade out" disabled={count < 2} />
        <ActionButton action="events.scatter" text="Scatter" />
      </div>
    </div>
  );
}

export function SelectionPanel({ shown }: { shown: Shown | undefined }): ReactElement {
  const selection = useEditor((editor) => editor.selection);
  const count = useMemo(() => countMarks(selection), [selection]);
  const tools = (
    <>
      <ActionButton action="events.hear" look="quiet" icon={Ear} text="Hear" disabled={count === 0} />
      <ActionButton action="events.delete" look="quiet" icon={Trash2} disabled={count === 0} />
    </>
  );
  return (
    <Panel title="Selection" tools={tools}>
      {shown && count > 0 ? (
        <Numbers {...{ shown, count }} />
      ) : (
        <p className="empty">
          Click an event in any view, or drag a box round some. Shift adds more, and ] steps through them.
        </p>
      )}
    </Panel>
  );
}

import { Ear, Trash2 } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { counted } from '../../core/base/text/wording';
import { isPlace } from '../../core/events/editing/fields';
import { countMarks } from '../../core/events/editing/marks';
import { Segments } from '../controls/choices';
import { Panel } from '../controls/panel';
import { ActionButton } from '../frame/action-button';
import { useEditor, type Shown } from './editor';
import { eventCount } from './edits';
import { FilterAndRoomFields, PathFields } from './part-fields';
import { ReadingField } from './reading-field';
import { READINGS } from './readings';
import { useLeadRow } from './use-rows';

const WAYS = ['Together', 'Alike'] as const;

function Numbers({ shown, count }: { shown: Shown; count: number }): ReactElement {
  const lead = useEditor((editor) => editor.lead);
  // The fields keep their numbers, and so the focus, while a large clip's are on their way.
  const { rows, isStale } = useLeadRow(shown);
  const [way, setWay] = useState<(typeof WAYS)[number]>('Together');
  const parts = rows?.parts[0] ?? {};
  const isAlike = count === 1 || way === 'Alike';
  // To give every point of a path one number would flatten it, so a path follows its start.
  const isOwnAlike = (field: string): boolean => isAlike && !(count === 1 && parts.path && isPlace(field));
  return (
    <div className="events-side column events-selection">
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
          <ReadingField
            key={reading.field}
            {...{ reading, isStale }}
            value={rows?.[reading.field][0] ?? 0}
            isAlike={isOwnAlike(reading.field)}
          />
        ))}
      </div>
      <FilterAndRoomFields {...{ parts, isStale }} isAlike={isAlike && !(count === 1 && parts.path)} />
      <PathFields {...{ parts, isAlike, isStale }} />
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

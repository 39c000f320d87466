import type { ReactElement } from 'react';
import { conversion } from '../../core/events/editing/fields';
import type { NumberChange } from '../../core/events/editing/rule';
import { inShownUnit } from '../../core/events/editing/shown-numbers';
import { NumberField } from '../controls/number-field';
import { notify } from '../studio/notices';
import { useEditor } from './editor';
import { changeSelected, draftedNumber, dropDraft, keepDraft, showDraft } from './edits';
import { LEAST_LEVEL, shownRange, type Reading } from './readings';

interface ReadingFieldProps {
  reading: Reading;
  /** The lead's, in the engine's unit. */
  value: number;
  /** All are given the number that is typed, and do not keep their differences from it. */
  isAlike: boolean;
  /** The number is that of one point of the path. */
  point?: number;
  /** The lead's own numbers have not arrived yet, and the last one's are still on show. */
  isStale?: boolean;
  disabled?: boolean;
}

/** One number of the selection. */
export function ReadingField({
  reading,
  value: old,
  isAlike,
  point,
  isStale,
  disabled,
}: ReadingFieldProps): ReactElement {
  const { field, name, unit, step, verb, together } = reading;
  const draft = useEditor((editor) => editor.draft);
  function change(typed: number, gesture?: string): void {
    const value = unit === 'dB' && typed <= LEAST_LEVEL ? 0 : conversion(field, '=', unit)(typed);
    const op = isAlike || (together === '*=' && old === 0) ? '=' : together;
    if (isStale && op !== '=')
      return notify('info', `${name} was not changed: the event is still being read. Try again.`);
    const amount = op === '=' ? value : op === '*=' ? value / old : value - old;
    const changes: NumberChange[] = [{ field, op, value: amount, ...(point && { point }) }];
    if (gesture === undefined) changeSelected(verb, changes);
    else showDraft(changes);
  }
  return (
    <NumberField
      label={point ? `${name} of the point` : name}
      prefix={name}
      {...{ unit, step, disabled }}
      {...shownRange(reading)}
      value={inShownUnit(field, draftedNumber(field, old, draft, point))}
      onChange={change}
      onDrop={() => keepDraft(verb)}
      onCancel={dropDraft}
    />
  );
}

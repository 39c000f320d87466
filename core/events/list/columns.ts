import type { ColumnName } from '../../base/text/headings';
import { FREQUENCY, PLAIN } from '../../base/text/units';
import { EVENT_FIELDS, FIELD_NAMES, type Field, type FieldName } from '../event-fields';

export interface Column extends ColumnName {
  /** The event's field, or the filter's. */
  holds: FieldName | 'frequency' | 'q';
  hint?: string;
}

/** These follow the column of the filter's type. */
const FILTER_COLUMNS: Column[] = [
  { name: 'frequency', quantity: FREQUENCY, aliases: ['filter frequency'], lookalikes: ['freq', 'cutoff'] },
  { name: 'q', quantity: PLAIN, aliases: ['filter q'] },
].map((column) => ({ ...column, holds: column.name as 'frequency' | 'q' }));

/** The columns of an event list, in the order in which they are written. */
export const COLUMNS = FIELD_NAMES.flatMap((holds): Column[] => {
  const field: Field = EVENT_FIELDS[holds];
  const name = holds.replace(/[A-Z]/g, '_$&').toLowerCase();
  const quantity = field.kind === 'index' || field.kind === 'points' ? PLAIN : undefined;
  return [{ holds, name, quantity, ...field }, ...(field.kind === 'filter' ? FILTER_COLUMNS : [])];
});

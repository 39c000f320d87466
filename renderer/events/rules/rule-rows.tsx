/** One condition, or one change. */
import { TrendingUp, X } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  CHANGED_FIELDS,
  isWordField,
  TESTED_FIELDS,
  unitFault,
  VALUE_RANGE,
  WORD_FIELDS,
  WORDS,
  type ChangedField,
  type TestedField,
  type WordField,
} from '../../../core/events/editing/fields';
import {
  COMPARISONS,
  isNumberChange,
  isNumberCondition,
  NAME_COMPARISONS,
  WORD_COMPARISONS,
  type Change,
  type Condition,
  type NumberChange,
  type Operator,
} from '../../../core/events/editing/rule';
import { Button } from '../../controls/button';
import { Select } from '../../controls/choices';
import { NumberField } from '../../controls/number-field';
import { TextField } from '../../controls/text-field';

const OPERATOR_NAMES = Object.entries({ '=': '=', '+=': '+', '-=': '−', '*=': '×', '/=': '÷', '~=': '±' }) as [
  Operator,
  string,
][];
const SIGNS = { '<': '<', '<=': '≤', '=': '=', '!=': '≠', '>=': '≥', '>': '>', '~': 'has' };

/** The first that fits a field is the one that it starts with. */
const UNITS = ['dB', 's', '°', 'm', 'Hz', '×', 'st', 'ct', '%', 'ms', 'kHz'];
const STEPS: Partial<Record<string, number>> = { '': 0.01, '×': 0.01, s: 0.01, m: 0.1, dB: 0.5, Hz: 10, kHz: 0.01 };

function unitsFor(field: TestedField, operator: string): string[] {
  const fitting = UNITS.filter((unit) => !unitFault(field, operator, unit));
  const first = operator === '*=' || operator === '/=' ? '×' : field === 'rate' && /^[-+~]=/.test(operator) ? 'st' : '';
  return fitting.sort((a, b) => Number(b === first) - Number(a === first));
}

/** A number without a unit is in the engine's own, which is shown by its name where it has one. */
function shownUnit(field: TestedField, operator: string, unit?: string): string {
  return unit ?? unitsFor(field, operator).find((one) => ['s', '°', 'm', '×', 'Hz'].includes(one)) ?? '';
}

function Unit(props: {
  field: TestedField;
  operator: string;
  unit?: string;
  onChange(unit?: string): void;
}): ReactElement {
  const { field, operator, unit, onChange } = props;
  const units = unitsFor(field, operator);
  const current = shownUnit(field, operator, unit);
  const options = [...new Set([current, ...units])];
  return <Select label="Unit" value={current} options={options} onChange={(next) => onChange(next || undefined)} />;
}

interface RowProps<Part> {
  part: Part;
  /** With nothing, to remove it. */
  onChange(part?: Part): void;
}

const named = <Field extends string>(fields: readonly Field[]): [Field, string][] =>
  fields.map((field) => [field, field.replace('_', ' ')]);

const FIRST_WORDS = { filter: 'lowpass', room: 'none', path: 'none' };

function Word({
  field,
  value,
  onChange,
}: {
  field: WordField | 'sound' | 'point';
  value: string;
  onChange(value: string): void;
}): ReactElement {
  return field === 'room' || field === 'sound' ? (
    <TextField label="Name" placeholder="name" className="wide" {...{ value, onChange }} />
  ) : (
    <Select<string> label="Kind" style={{ gridColumn: 'span 2' }} options={WORDS[field]} {...{ value, onChange }} />
  );
}

export function ConditionRow({ part, onChange }: RowProps<Condition>): ReactElement {
  function choose(field: Condition['field']): void {
    if (field === 'sound') return onChange({ field, is: '~', value: '' });
    if (isWordField(field)) return onChange({ field, is: '=', value: FIRST_WORDS[field] });
    const kept = isNumberCondition(part) ? part : { is: '<' as const, value: 1 };
    onChange({ ...kept, field, unit: unitsFor(field, kept.is)[0] });
  }
  const signs = isNumberCondition(part) ? COMPARISONS : part.field === 'sound' ? NAME_COMPARISONS : WORD_COMPARISONS;
  return (
    <div className="events-rule-row" role="group" aria-label="Condition">
      <Select
        label="Field to test"
        value={part.field}
        options={named([...TESTED_FIELDS, ...WORD_FIELDS, 'sound'])}
        onChange={choose}
      />
      <Select
        label="Comparison"
        value={part.is}
        options={signs.map((sign) => [sign, SIGNS[sign]] as const)}
        onChange={(is) => onChange({ ...part, is } as Condition)}
      />
      {!isNumberCondition(part) ? (
        <Word field={part.field} value={part.value} onChange={(value) => onChange({ ...part, value })} />
      ) : (
        <>
          <NumberField
            label="Value"
            {...VALUE_RANGE}
            ownUnit={shownUnit(part.field, part.is, part.unit)}
            step={part.field === 'number' ? 1 : STEPS[part.unit ?? '']}
            value={part.value}
            onChange={(value) => onChange({ ...part, value })}
          />
          <Unit
            field={part.field}
            operator={part.is}
            unit={part.unit}
            onChange={(unit) => onChange({ ...part, unit })}
          />
        </>
      )}
      <Button look="quiet" icon={X} label="Remove the condition" className="last" onClick={() => onChange()} />
    </div>
  );
}

export function ChangeRow({ part, onChange }: RowProps<Change>): ReactElement {
  function choose(field: ChangedField | WordField | 'point'): void {
    if (field === 'point') return;
    if (isWordField(field)) return onChange({ field, op: '=', value: FIRST_WORDS[field] });
    const { op, value, to } = isNumberChange(part) ? part : { op: '=' as const, value: 1, to: undefined };
    onChange({ field, op, value, to, unit: unitsFor(field, op)[0] });
  }
  // A change of one point comes from a file of rules, and keeps its number for as long as it keeps its field.
  const point = 'point' in part && part.point;
  const own: [Change['field'], string][] = point
    ? [[part.field, `point ${point} ${part.field === 'point' ? '' : part.field}`]]
    : [];
  const others = named([...CHANGED_FIELDS, ...WORD_FIELDS]).filter(([field]) => !point || field !== part.field);
  const remove = <Button look="quiet" icon={X} label="Remove the change" className="last" onClick={() => onChange()} />;
  return (
    <div className="events-rule-row" role="group" aria-label="Change">
      <Select label="Field to change" value={part.field} options={[...own, ...others]} onChange={choose} />
      {isNumberChange(part) ? (
        <Amount {...{ part, onChange }}>{remove}</Amount>
      ) : (
        <>
          <span className="events-sign dim">=</span>
          <Word field={part.field} value={part.value} onChange={(value) => onChange({ ...part, value })} />
          {remove}
        </>
      )}
    </div>
  );
}

/** The children end the first line. */
function Amount({ part, onChange, children }: RowProps<NumberChange> & { children: ReactElement }): ReactElement {
  const { field, op, value, to, unit } = part;
  const number = { ...VALUE_RANGE, step: STEPS[unit ?? ''], ownUnit: shownUnit(field, op, unit) };
  return (
    <>
      <Select
        label="Operation"
        title="Set, add, subtract, multiply, divide, or scatter by up to this much either way"
        value={op}
        options={OPERATOR_NAMES}
        onChange={(next) => onChange({ ...part, op: next, unit: unitsFor(field, next)[0] })}
      />
      <NumberField label="Amount" {...number} value={value} onChange={(next) => onChange({ ...part, value: next })} />
      <Unit field={field} operator={op} unit={unit} onChange={(next) => onChange({ ...part, unit: next })} />
      <Button
        look="quiet"
        icon={TrendingUp}
        label="Run to another amount, from the first match to the last"
        pressed={to !== undefined}
        onClick={() => onChange({ ...part, to: to === undefined ? value : undefined })}
      />
      {children}
      {to !== undefined && (
        <>
          <span className="wide dim">and at the last</span>
          <NumberField
            label="Last amount"
            {...number}
            value={to}
            onChange={(next) => onChange({ ...part, to: next })}
          />
        </>
      )}
    </>
  );
}

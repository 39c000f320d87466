/** One condition, or one change. */
import { TrendingUp, X } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  CHANGED_FIELDS,
  TESTED_FIELDS,
  unitFault,
  VALUE_RANGE,
  type TestedField,
} from '../../../core/events/editing/fields';
import {
  COMPARISONS,
  NAME_COMPARISONS,
  type Change,
  type Condition,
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
const UNITS = ['dB', 's', '°', 'm', '×', 'st', 'ct', '%', 'ms'];
const STEPS: Partial<Record<string, number>> = { '': 0.01, '×': 0.01, s: 0.01, m: 0.1, dB: 0.5 };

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

export function ConditionRow({ part, onChange }: RowProps<Condition>): ReactElement {
  function choose(field: Condition['field']): void {
    if (field === 'sound') return onChange({ field, is: '~', value: '' });
    const kept = part.field === 'sound' ? { is: '<' as const, value: 1 } : part;
    onChange({ ...kept, field, unit: unitsFor(field, kept.is)[0] });
  }
  const signs = <Sign extends keyof typeof SIGNS>(all: readonly Sign[]): [Sign, string][] =>
    all.map((sign) => [sign, SIGNS[sign]]);
  return (
    <div className="events-rule-row" role="group" aria-label="Condition">
      <Select label="Field to test" value={part.field} options={[...TESTED_FIELDS, 'sound']} onChange={choose} />
      {part.field === 'sound' ? (
        <>
          <Select
            label="Comparison"
            value={part.is}
            options={signs(NAME_COMPARISONS)}
            onChange={(is) => onChange({ ...part, is })}
          />
          <TextField
            label="Name"
            placeholder="name"
            className="wide"
            value={part.value}
            onChange={(value) => onChange({ ...part, value })}
          />
        </>
      ) : (
        <>
          <Select
            label="Comparison"
            value={part.is}
            options={signs(COMPARISONS)}
            onChange={(is) => onChange({ ...part, is })}
          />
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
  const { field, op, value, to, unit } = part;
  const recast = (next: Change): void => onChange({ ...next, unit: unitsFor(next.field, next.op)[0] });
  const number = { ...VALUE_RANGE, step: STEPS[unit ?? ''], ownUnit: shownUnit(field, op, unit) };
  return (
    <div className="events-rule-row" role="group" aria-label="Change">
      <Select
        label="Field to change"
        value={field}
        options={CHANGED_FIELDS}
        onChange={(next) => recast({ ...part, field: next })}
      />
      <Select
        label="Operation"
        title="Set, add, subtract, multiply, divide, or scatter by up to this much either way"
        value={op}
        options={OPERATOR_NAMES}
        onChange={(next) => recast({ ...part, op: next })}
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
      <Button look="quiet" icon={X} label="Remove the change" onClick={() => onChange()} />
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
    </div>
  );
}

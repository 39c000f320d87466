import type { ReactElement } from 'react';
import type {
  ChoiceParameter,
  NumberParameter,
  ParameterTable,
  SettingsOf,
  SwitchParameter,
} from '../../core/base/parameters/parameters';
import { toDecibels, toGain } from '../../core/base/units';
import { Segments, Select, Switch } from './choices';
import { NumberField, type NumberFieldProps } from './number-field';

type Value = number | string | boolean;
type Simple = NumberParameter | ChoiceParameter | SwitchParameter;

/** What a form may say in place of the declaration. */
interface Look extends Partial<
  Pick<NumberFieldProps, 'label' | 'title' | 'prefix' | 'unit' | 'step' | 'style' | 'disabled' | 'mixed'>
> {
  /** Puts all of a choice's options on show. */
  segments?: boolean;
}

interface ParameterFieldProps extends Look {
  parameter: Simple;
  value: Value;
  onChange(value: Value, gesture?: string): void;
}

/** This and below is a gain of 0. */
const SILENT_DB = -120;

/** Unless one is declared, a power of ten that crosses the usual range in 100 to 1,000 steps. */
export function stepOf({ min, max, usual = [min, max], integer, step }: NumberParameter): number {
  const power = 10 ** Math.floor(Math.log10((usual[1] - usual[0]) / 100));
  return step ?? (integer ? Math.max(power, 1) : power);
}

/** Its value and its limits are linear. */
export function GainField({ value, min = 0, max = 1, onChange, ...rest }: NumberFieldProps): ReactElement {
  return (
    <NumberField
      {...rest}
      unit="dB"
      step={0.5}
      min={SILENT_DB}
      max={toDecibels(max)}
      value={Number(toDecibels(value).toFixed(2))}
      onChange={(level, gesture) => onChange(level > SILENT_DB ? Math.min(toGain(level), max) : min, gesture)}
    />
  );
}

/** The field for a declared number, choice or switch. */
export function ParameterField({ parameter, value, segments, ...props }: ParameterFieldProps): ReactElement {
  const shared = { label: parameter.label, title: parameter.help, ...props };
  if (parameter.kind === 'switch') return <Switch {...shared} value={value as boolean} />;
  if (parameter.kind === 'choice') {
    const options = parameter.options.map((option) => [option, parameter.names?.[option] ?? option] as const);
    const Choice = segments ? Segments : Select;
    return <Choice {...shared} options={options} value={value as string} />;
  }
  const { min, max, integer, options } = parameter;
  const { unit = parameter.unit, step = stepOf(parameter) } = props;
  const field = { ...shared, min, max, value: value as number };
  if (options) return <Select {...field} options={options.map((option) => [option, `${option} ${unit}`] as const)} />;
  return parameter.decibels ? (
    <GainField {...field} />
  ) : (
    <NumberField {...field} {...{ unit, step, integer }} ownUnit={unit || parameter.unit} />
  );
}

/** Gives the field of any such parameter of a table, for a form to lay out. */
export function parameterFields<Table extends ParameterTable>(
  table: Table,
  settings: Partial<SettingsOf<Table>>,
  change: (changes: Partial<SettingsOf<Table>>, gesture?: string) => void,
): (
  name: { [Name in keyof Table]: Table[Name] extends Simple ? Name : never }[keyof Table],
  look?: Look,
) => ReactElement {
  return (name, look) => (
    <ParameterField
      {...look}
      parameter={table[name] as Simple}
      value={(settings[name] ?? (table[name] as Simple).default) as Value}
      onChange={(value, gesture) => change({ [name]: value } as Partial<SettingsOf<Table>>, gesture)}
    />
  );
}

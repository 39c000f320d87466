import type { ReactElement, ReactNode } from 'react';
import type { NumberParameter, SettingsOf } from '../../../../../core/base/parameters/parameters';
import { SCENE_RANGES, type Box } from '../../../../../core/generators/soundscape/scene';
import { boxBetween } from '../../../../../core/generators/soundscape/scene-edits';
import type { Vector } from '../../../../../core/space/coordinates';
import { NumberField, type NumberFieldProps } from '../../../../controls/number-field';
import { ParameterField } from '../../../../controls/parameter-field';

export type Change<Value> = (value: Value, gesture?: string) => void;

export function Row({ name, help, children }: { name: string; help?: string; children: ReactNode }): ReactElement {
  return (
    <div className="scape-row" title={help}>
      <span>{name}</span>
      <div>{children}</div>
    </div>
  );
}

/** A row for each of a table's parameters. */
export function parameterRows<Table extends Record<string, NumberParameter>>(
  table: Table,
  settings: SettingsOf<Table>,
  change: Change<SettingsOf<Table>>,
): ReactElement[] {
  return Object.entries(table).map(([name, parameter]) => (
    <Row key={name} name={parameter.label} help={parameter.help}>
      <ParameterField
        parameter={parameter}
        value={settings[name] as number}
        onChange={(value, gesture) => change({ ...settings, [name]: value }, gesture)}
      />
    </Row>
  ));
}

export function NumberRow({ help, ...field }: NumberFieldProps & { help?: string }): ReactElement {
  return (
    <Row name={field.label} help={help}>
      <NumberField title={help} {...field} />
    </Row>
  );
}

export function PlaceRow({
  name,
  value,
  onChange,
}: {
  name: string;
  value: Vector;
  onChange: Change<Vector>;
}): ReactElement {
  return (
    <Row name={`${name}, m`} help="To the east, to the north, and up.">
      {['x', 'y', 'z'].map((axis, index) => (
        <NumberField
          key={axis}
          label={`${name} ${axis}`}
          {...SCENE_RANGES.coordinate}
          ownUnit="m"
          step={0.1}
          value={value[index]}
          onChange={(at, gesture) => onChange(value.with(index, at) as unknown as Vector, gesture)}
        />
      ))}
    </Row>
  );
}

export function BoxRows({ box, onChange }: { box: Box; onChange: Change<Box> }): ReactElement {
  return (
    <>
      <PlaceRow name="From" value={box.min} onChange={(min, gesture) => onChange(boxBetween(min, box.max), gesture)} />
      <PlaceRow name="To" value={box.max} onChange={(max, gesture) => onChange(boxBetween(box.min, max), gesture)} />
    </>
  );
}

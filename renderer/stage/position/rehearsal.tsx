import type { ReactElement } from 'react';
import { LIMITS } from '../../../core/base/limits';
import { Select } from '../../controls/choices';
import { NumberField } from '../../controls/number-field';
import type { Outline } from './outline';
import { setFrom, useFrom } from './position';

const [TOP, TIME] = [-1, -2];

export function Rehearsal({ outline: { markers } }: { outline: Outline }): ReactElement {
  const from = useFrom();
  const marker = markers.findIndex(({ time }) => time === from);
  const place = from === 0 ? TOP : marker < 0 ? TIME : marker;
  return (
    <div className="row stage-rehearsal" role="group" aria-label="Rehearsal">
      <span className="dim">From</span>
      <Select
        label="Marker to start from"
        value={place}
        options={[
          [TOP, 'The top'],
          ...markers.map(({ name }, index) => [index, name] as const),
          ...(place === TIME ? [[TIME, 'A time'] as const] : []),
        ]}
        onChange={(index) => setFrom(markers[index]?.time ?? 0)}
      />
      <NumberField
        label="Time to start from"
        unit="s"
        edge="start"
        min={0}
        max={LIMITS.seconds}
        value={from}
        onChange={setFrom}
      />
    </div>
  );
}

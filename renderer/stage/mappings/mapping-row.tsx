import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { LIMITS } from '../../../core/base/limits';
import type { NumberParameter } from '../../../core/base/parameters/parameters';
import { MIDDLE_C } from '../../../core/piece/mappings/default-mappings';
import { hasValue, RESPONSES, type Mapping } from '../../../core/piece/mappings/mapping';
import { describeTarget, scaleOf, whyIdle, type PlayedPiece } from '../../../core/piece/mappings/targets';
import { usualCurve, usualRange } from '../../../core/piece/mappings/travel';
import { Button } from '../../controls/button';
import { Select, Switch } from '../../controls/choices';
import { NumberField } from '../../controls/number-field';
import { stepOf } from '../../controls/parameter-field';
import { LearnButton } from '../learning/learn-button';
import { SourceFields } from './source-fields';

interface FieldsProps {
  mapping: Mapping;
  change(changes: Partial<Mapping>, gesture?: string): void;
}

function RangeFields({ mapping, change, scale }: FieldsProps & { scale: NumberParameter }): ReactElement {
  const { range: [from, to] = usualRange(scale), curve = usualCurve(scale) } = mapping;
  const { min, max, integer } = scale;
  const units = scale.decibels ? { unit: '×', ownUnit: 'linear' } : { unit: scale.unit };
  const shared = { min, max, integer, ...units, step: stepOf(scale) };
  return (
    <>
      <NumberField
        label="From"
        {...shared}
        value={from}
        onChange={(end, gesture) => change({ range: [end, to] }, gesture)}
      />
      <NumberField
        label="To"
        {...shared}
        value={to}
        onChange={(end, gesture) => change({ range: [from, end] }, gesture)}
      />
      <Select label="Curve" value={curve} options={RESPONSES} onChange={(chosen) => change({ curve: chosen })} />
    </>
  );
}

function MannerFields({ mapping, change }: FieldsProps): ReactElement | null {
  const { to, takeover = false, toggle = false } = mapping;
  if (to.kind === 'fire') {
    const { root, gated = false } = to;
    return (
      <>
        <Switch
          label="Gated"
          title="The clip stops launching when its key is let go"
          value={gated}
          onChange={(on) => change({ to: { ...to, gated: on } })}
        />
        <Switch
          label="Transpose"
          value={root !== undefined}
          onChange={(on) => change({ to: { ...to, root: on ? MIDDLE_C : undefined } })}
        />
        {root !== undefined && (
          <NumberField
            label="Key that leaves the pitch alone"
            min={0}
            max={127}
            integer
            value={root}
            onChange={(key, gesture) => change({ to: { ...to, root: key } }, gesture)}
          />
        )}
      </>
    );
  }
  if (to.kind === 'stop-clip') {
    return (
      <NumberField
        label="Fade"
        prefix="fade"
        unit="s"
        min={0}
        max={LIMITS.seconds}
        step={0.1}
        value={to.fade ?? 0}
        onChange={(fade, gesture) => change({ to: { ...to, fade: fade || undefined } }, gesture)}
      />
    );
  }
  if (!hasValue(to)) return null;
  return (
    <>
      <Switch
        label="Takeover"
        title="Soft takeover: a fader does nothing until it has reached the value"
        value={takeover}
        onChange={(on) => change({ takeover: on })}
      />
      <Switch
        label="Toggle"
        title="Each press goes to the other end, or to the next choice"
        value={toggle}
        onChange={(on) => change({ toggle: on })}
      />
    </>
  );
}

export function MappingRow(props: FieldsProps & { piece: PlayedPiece; remove(): void }): ReactElement {
  const { mapping, piece, change, remove } = props;
  const name = describeTarget(mapping.to, piece);
  const scale = scaleOf(mapping.to, piece);
  const idle = whyIdle(mapping.to, piece);
  return (
    <div className="stage-mapping" role="group" aria-label={`Mapping of ${name}`}>
      <span className="clipped" title={name}>
        {name}
      </span>
      <SourceFields from={mapping.from} onChange={(from, gesture) => change({ from }, gesture)} />
      <div className="row">
        {scale?.kind === 'number' && <RangeFields {...{ mapping, change, scale }} />}
        {idle && (
          <span className="clipped stage-problem" title={idle}>
            Idle: {idle}
          </span>
        )}
      </div>
      <div className="row">{!idle && <MannerFields {...{ mapping, change }} />}</div>
      <div className="row">
        {!idle && <LearnButton target={mapping.to} name={`${name} again`} />}
        <Button look="quiet" icon={Trash2} label="Remove the mapping" onClick={remove} />
      </div>
    </div>
  );
}

/** The controls of a routing, for the studio's own and for a venue's in the render dialog. */
import { useState, type ReactElement } from 'react';
import { MAX_ORDER } from '../../core/space/ambisonics/harmonics';
import { METHODS, PANNING_METHODS } from '../../core/space/methods';
import { FEED_PARAMETERS, type Routing } from '../../core/space/routing';
import { Segments, Select, Switch } from '../controls/choices';
import { parameterFields } from '../controls/parameter-field';

export interface FieldProps {
  routing: Routing;
  /** A field that is given as undefined goes back to its default. */
  change(changes: Partial<Routing>): void;
}

const ORDERS = Array.from({ length: MAX_ORDER }, (_, index) => [index + 1, `Order ${index + 1}`] as const);

export function MethodField({
  routing,
  change,
  label = 'Method',
  names = 'label',
}: FieldProps & { label?: string; names?: 'label' | 'abbreviation' }): ReactElement {
  return (
    <Segments<Routing['method']>
      label={label}
      title={PANNING_METHODS.map((method) => METHODS[method].help).join(' ')}
      value={routing.method}
      options={PANNING_METHODS.map((method) => [method, METHODS[method][names]] as const)}
      onChange={(method) => change({ method })}
    />
  );
}

/** `auto` is what is used while no order is chosen, if that is known. */
export function OrderField({
  routing,
  change,
  auto,
  disabled,
}: FieldProps & { auto?: number; disabled: boolean }): ReactElement {
  return (
    <Select
      label="Ambisonic order"
      value={routing.order ?? 0}
      options={[[0, auto ? `Auto (${auto})` : 'Auto'], ...ORDERS]}
      disabled={disabled}
      onChange={(order) => change({ order: order || undefined })}
    />
  );
}

export function FeedFields({
  routing: { align = false, crossover },
  change,
  noSubwoofer = false,
}: FieldProps & { noSubwoofer?: boolean }): ReactElement {
  const [whileOff, setWhileOff] = useState<number>(FEED_PARAMETERS.crossover.default);
  const frequency = crossover ?? whileOff;
  const field = parameterFields(FEED_PARAMETERS, { align, crossover: frequency }, (changes) =>
    change(changes as Partial<Routing>),
  );
  function turn(on: boolean): void {
    setWhileOff(frequency);
    change({ crossover: on ? frequency : undefined });
  }
  return (
    <div className="row">
      {field('align')}
      <Switch
        label="Crossover"
        title={noSubwoofer ? 'This layout has no subwoofer' : 'Send the bass to the subwoofers'}
        disabled={noSubwoofer && crossover === undefined}
        value={crossover !== undefined}
        onChange={turn}
      />
      {field('crossover', { disabled: crossover === undefined })}
    </div>
  );
}

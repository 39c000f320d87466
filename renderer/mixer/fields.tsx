import { Spline } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { parameterAt } from '../../core/base/parameters/addresses';
import type { Playable } from '../../core/piece/mappings/travel';
import { ParameterField } from '../controls/parameter-field';
import { useLearnable } from '../stage/learning/use-learning';
import { hasLane, move, shown, type Controls } from './controls';

export const LANE_HELP = 'It follows its lane, and shows the value at the playhead.';

interface FieldProps extends Pick<ComponentProps<typeof ParameterField>, 'label' | 'prefix' | 'step'> {
  controls: Controls;
  address: string;
}

export function LaneMark(): ReactElement {
  return <Spline className="mixer-lane-mark" size={11} role="img" aria-label="Follows a lane" />;
}

export function Field({ controls, address, ...look }: FieldProps): ReactElement {
  const parameter = parameterAt(controls.table, address) as Playable;
  const isDrawn = hasLane(controls, address);
  const moving = parameter.kind === 'number' ? 'Moving it moves the whole lane.' : 'Changing it adds a point there.';
  const { attributes } = useLearnable({ kind: 'mix', owner: controls.owner, address });
  return (
    <div className="mixer-field" data-lane={isDrawn} {...attributes}>
      <ParameterField
        {...look}
        parameter={parameter}
        title={isDrawn ? `${parameter.help} ${LANE_HELP} ${moving}` : parameter.help}
        value={shown(controls, address)}
        onChange={(value, gesture) => move(controls, { [address]: value }, gesture)}
      />
      {isDrawn && <LaneMark />}
    </div>
  );
}

/** Rows of a form. A switch carries its own label. */
export function Fields({ controls, addresses }: { controls: Controls; addresses: readonly string[] }): ReactElement[] {
  return addresses.flatMap((address) => {
    const { kind, label } = parameterAt(controls.table, address);
    return [
      <span key={`${address} label`}>{kind !== 'switch' && label}</span>,
      <Field key={address} {...{ controls, address }} />,
    ];
  });
}

import { useContext, useMemo, type ReactElement } from 'react';
import { labelAt } from '../../../core/base/parameters/addresses';
import type { Curve, ParameterTable } from '../../../core/base/parameters/parameters';
import type { FunctionSettings } from '../../../core/generators/kits/locus/function-generator';
import { CurvePad } from '../curves/curve-pad';
import { EditedClip, useChangeSetting, useSetting } from '../parameters/edited-clip';
import { ParameterControl } from '../parameters/parameter-control';

/** A curve as it is stored: heights from 0 to 1. */
function BareCurve({ address }: { address: string }): ReactElement {
  const label = labelAt(useContext(EditedClip).parameters, address);
  const curve = useSetting<Curve>(address);
  const change = useChangeSetting();
  const settings = useMemo<FunctionSettings>(
    () => ({ curve, add: 0, mult: 1, mode: 'linear', invert: false, reverse: false, repeat: 1 }),
    [curve],
  );
  return (
    <CurvePad
      {...{ label, settings }}
      reach={1}
      unit=""
      hue="accent"
      onDraw={(heights, gesture) => change(address, heights, gesture)}
    />
  );
}

function Members({ table, prefix }: { table: ParameterTable; prefix: string }): ReactElement[] {
  return Object.entries(table).map(([name, member]) =>
    member.kind === 'group' ? (
      <details key={name} open={prefix !== ''}>
        <summary>
          {member.label} <span className="dim">{member.help}</span>
        </summary>
        <Members table={member.members} prefix={`${prefix}${name}/`} />
      </details>
    ) : (
      <div key={name} className="plain-setting">
        <span>{member.kind !== 'switch' && member.label}</span>
        <ParameterControl address={prefix + name} />
        {member.kind === 'curve' ? <BareCurve address={prefix + name} /> : <span className="dim">{member.help}</span>}
      </div>
    ),
  );
}

/** Every declared setting with its help: the editor of a generator that has none of its own. */
export function PlainForm(): ReactElement {
  return (
    <div className="plain-form" role="group" aria-label="All settings">
      <Members table={useContext(EditedClip).parameters} prefix="" />
    </div>
  );
}

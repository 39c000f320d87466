import { ChevronDown, Magnet } from 'lucide-react';
import { Fragment, useId, type ReactElement } from 'react';
import { ZONES_PARAMETERS } from '../../../core/generators/kits/locus/declarations';
import { Button } from '../../controls/button';
import { useSetting } from '../parameters/edited-clip';
import { ParameterControl } from '../parameters/parameter-control';

interface ZonesControlsProps {
  address: string;
  /** Of what the zones steer. */
  label: string;
  /** What to do, if they have nothing to steer in. */
  idle?: string;
}

export function ZonesControls({ address, label, idle }: ZonesControlsProps): ReactElement {
  const id = useId();
  const isOn = useSetting<boolean>(`${address}/on`);
  const { on, ...amounts } = ZONES_PARAMETERS.members;
  const advice = isOn ? idle : 'These count once Zones is switched on.';
  return (
    <div className="zones">
      <ParameterControl address={`${address}/on`} icon={Magnet} caption="Zones" />
      <Button icon={ChevronDown} look="quiet" label={`${label} zones settings`} popoverTarget={id} />
      <div id={id} className="settings-popover" popover="auto">
        <h3 className="heading">{label} zones</h3>
        <p className="dim">{ZONES_PARAMETERS.help}</p>
        <div className="form">
          {Object.entries(amounts).map(([name, parameter]) => (
            <Fragment key={name}>
              <span title={parameter.help}>{parameter.label}</span>
              <ParameterControl address={`${address}/${name}`} />
            </Fragment>
          ))}
        </div>
        {advice && <p className="settings-idle">{advice}</p>}
      </div>
    </div>
  );
}

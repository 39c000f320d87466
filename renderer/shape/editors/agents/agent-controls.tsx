/** The controls that the agents' editors share. */
import { Ear, Pause, SprayCan, type LucideIcon } from 'lucide-react';
import { Fragment, useContext, useId, type ReactElement, type ReactNode } from 'react';
import { labelAt } from '../../../../core/base/parameters/addresses';
import { listParameters } from '../../../../core/base/parameters/parameters';
import { GROUPS_PARAMETERS } from '../../../../core/generators/kits/agents/parameters';
import { Button } from '../../../controls/button';
import { EditedClip } from '../../parameters/edited-clip';
import { ParameterControl } from '../../parameters/parameter-control';
import { Captioned } from '../launch';
import { PitchControls } from '../pitches/pitch-controls';
import './agents.css';

interface SettingsPopoverProps {
  icon: LucideIcon;
  label: string;
  /** On the button. Without it, there is only the icon. */
  caption?: string;
  /** Of settings, or of groups of them. */
  addresses: readonly string[];
}

export function SettingsPopover({ icon, label, caption, addresses }: SettingsPopoverProps): ReactElement {
  const id = useId();
  const { parameters } = useContext(EditedClip);
  const all = listParameters(parameters);
  const listed = addresses.flatMap((given) => all.filter(([address]) => `${address}/`.startsWith(`${given}/`)));
  return (
    <div>
      <Button {...{ icon, label }} popoverTarget={id}>
        {caption}
      </Button>
      <div id={id} className="settings-popover agent-settings" popover="auto">
        <h3 className="heading">{label}</h3>
        <div className="form">
          {listed.map(([address, { help }]) => (
            <Fragment key={address}>
              <span title={help}>{labelAt(parameters, address)}</span>
              <ParameterControl address={address} />
            </Fragment>
          ))}
        </div>
      </div>
    </div>
  );
}

export function Amount({ address, caption }: { address: string; caption: string }): ReactElement {
  return (
    <Captioned caption={caption} share={6}>
      <ParameterControl address={address} />
    </Captioned>
  );
}

export function InputControls(): ReactElement {
  return (
    <>
      <Captioned caption="Recording, without a live input" share={20} address="input" />
      <SettingsPopover
        icon={Ear}
        label="Listening"
        caption="Listening"
        addresses={['listening', 'memory', 'spacing', 'wait', 'softness', 'dry', 'tail']}
      />
    </>
  );
}

export function GroupControls({ more }: { more: string }): ReactElement {
  const addresses = [...Object.keys(GROUPS_PARAMETERS), more];
  return <SettingsPopover icon={SprayCan} label="Sound-groups" caption="Groups" addresses={addresses} />;
}

export function AgentsStrip({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className="launch" role="group" aria-label="Agents">
      {children}
      <Amount address="gain" caption="Gain" />
      <PitchControls />
      <ParameterControl address="pause" icon={Pause} caption="Pause" />
    </div>
  );
}

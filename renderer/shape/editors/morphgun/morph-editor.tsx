import type { ReactElement } from 'react';
import { DESCRIPTORS, type DescriptorName } from '../../../../core/base/signal/descriptors';
import { steeredDescriptors } from '../../../../core/generators/morphgun/morph-wiring';
import type { MorphSettings } from '../../../../core/generators/morphgun/parameters';
import { DESCRIPTOR_NAMES } from '../../../../core/sounds/corpus/corpus';
import { Button } from '../../../controls/button';
import { useChangeSetting, useSetting, useSoundGroup } from '../../parameters/edited-clip';
import { ParameterControl } from '../../parameters/parameter-control';
import { hueOf } from '../dimension-editor';
import { FunctionEditor } from '../function-editor';
import { Captioned, Fades, LaunchStrip, WithLocus } from '../launch';
import { ZonesControls } from '../zones-controls';
import { TrajectoryMap } from './trajectory-map';
import './morph.css';

export function MorphLaunch(): ReactElement {
  return (
    <LaunchStrip>
      <Captioned caption="Corpus" share={22} address="corpus" />
      <Captioned caption="Longest" share={9} address="longest" />
      <Fades />
    </LaunchStrip>
  );
}

function ChoiceControls({ steering }: { steering: boolean }): ReactElement {
  const method = useSetting('choice/method');
  return (
    <div className="morph-choice">
      <span className="dim">Move by</span>
      <ParameterControl address="spacing" />
      <span className="dim">Choose by</span>
      <ParameterControl address="choice/method" />
      {method === 'threshold' && <ParameterControl address="choice/threshold" step={0.01} />}
      <ParameterControl address="choice/fewest" caption="at least" />
      <ZonesControls address="choice/zones" label="Choice" idle={steering ? undefined : 'Steer a descriptor first.'} />
    </div>
  );
}

function DescriptorEditor({ name, index }: { name: DescriptorName; index: number }): ReactElement {
  const { hue, style } = hueOf(index);
  return (
    <div className="dimension" style={style}>
      <FunctionEditor address={`${name}/target`} hue={hue}>
        <h3 className="heading clipped">{DESCRIPTORS[name].label.replace('Spectral ', '')}</h3>
        <span className="function-role">target</span>
      </FunctionEditor>
      <FunctionEditor address={`${name}/width`} hue={hue}>
        <span className="function-role">width</span>
      </FunctionEditor>
    </div>
  );
}

export function MorphBody(): ReactElement | undefined {
  const group = useSoundGroup();
  const change = useChangeSetting();
  if (!group) return undefined;
  const settings = group.settings as MorphSettings;
  const steered = steeredDescriptors(settings);
  return (
    <WithLocus part="Timbre" tools={<ChoiceControls steering={steered.length > 0} />}>
      <div className="morph-part">
        <TrajectoryMap settings={settings} wiring={group.wiring} />
        <div className="morph-steer" role="group" aria-label="Descriptors to steer">
          <span className="dim">Steer</span>
          {DESCRIPTOR_NAMES.map((name) => (
            <Button
              key={name}
              look="quiet"
              title={DESCRIPTORS[name].help}
              pressed={settings[name].on}
              onClick={() => change(`${name}/on`, !settings[name].on)}
            >
              {DESCRIPTORS[name].label}
            </Button>
          ))}
        </div>
        <div className="morph-descriptors">
          {steered.map((name, index) => (
            <DescriptorEditor key={name} name={name} index={index} />
          ))}
          {steered.length === 0 && <p className="empty">Any sound may come. Pick a descriptor above to steer by it.</p>}
        </div>
      </div>
    </WithLocus>
  );
}

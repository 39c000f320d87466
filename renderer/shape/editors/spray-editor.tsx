import type { ReactElement } from 'react';
import { useWaveform } from '../../library/waveforms';
import { useSetting } from '../parameters/edited-clip';
import { ParameterControl } from '../parameters/parameter-control';
import { Captioned, Fades, LaunchStrip } from './launch';

function Segment(): ReactElement {
  const waveform = useWaveform(useSetting<string>('sound'));
  const offset = useSetting<number>('segment/offset');
  const length = useSetting<number>('segment/length');
  const rest = typeof waveform === 'object' ? Math.max(0, waveform.duration - offset) : undefined;
  return (
    <Captioned caption={length === 0 ? 'Segment, to the end' : 'Segment'} share={18}>
      <ParameterControl address="segment/offset" caption="from" />
      <ParameterControl address="segment/length" caption="for" most={rest} />
    </Captioned>
  );
}

export function SprayLaunch(): ReactElement {
  return (
    <LaunchStrip>
      <Captioned caption="Sound" share={16} address="sound" />
      <Segment />
      <Fades />
    </LaunchStrip>
  );
}

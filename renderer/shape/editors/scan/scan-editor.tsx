import type { ReactElement } from 'react';
import { ParameterControl } from '../../parameters/parameter-control';
import { DimensionEditor } from '../dimension-editor';
import { Captioned, LaunchStrip, WithLocus } from '../launch';
import { ScanView } from './scan-view';
import './scan.css';

export function ScanLaunch(): ReactElement {
  return (
    <LaunchStrip>
      <Captioned caption="Sound" share={22} address="sound" />
      <Captioned caption="Envelope, as fractions of an event" share={24}>
        <ParameterControl address="envelope/attack" caption="attack" />
        <ParameterControl address="envelope/release" caption="release" />
      </Captioned>
    </LaunchStrip>
  );
}

export function ScanBody(): ReactElement {
  return (
    <WithLocus part="Scan" tools={<span className="dim">Drag across the sound to scan that stretch, either way.</span>}>
      <div className="scan-part">
        <ScanView />
        <DimensionEditor address="scan" index={0} />
        <DimensionEditor address="size" index={1} />
      </div>
    </WithLocus>
  );
}

/** The parts of an editor that all the generators with a locus share. */
import { useState, type ReactElement, type ReactNode } from 'react';
import type { LaunchSettings } from '../../../core/generators/kits/spraying/launch-parameters';
import { dimensionsInUse, type Coordinates } from '../../../core/generators/kits/spraying/locus';
import { Segments } from '../../controls/choices';
import { useSetting } from '../parameters/edited-clip';
import { ParameterControl } from '../parameters/parameter-control';
import { DimensionEditor } from './dimension-editor';
import { PitchControls } from './pitches/pitch-controls';

interface CaptionedProps {
  caption: string;
  /** Of the strip's width. */
  share: number;
  /** Of its one control, in place of children. */
  address?: string;
  children?: ReactNode;
}

export function Captioned({ caption, share, address, children }: CaptionedProps): ReactElement {
  return (
    <div className="launch-item" style={{ flexGrow: share }}>
      <span>{caption}</span>
      <div>{address ? <ParameterControl address={address} /> : children}</div>
    </div>
  );
}

export function Fades(): ReactElement {
  return (
    <Captioned caption="Attack and release" share={14}>
      <ParameterControl address="attack" step={0.005} />
      <ParameterControl address="release" step={0.005} />
    </Captioned>
  );
}

/** The launch window of the thesis's B.3. The children are the controls of the generator's material. */
export function LaunchStrip({ children }: { children: ReactNode }): ReactElement {
  const lengthIn = useSetting<LaunchSettings['lengthIn']>('lengthIn');
  return (
    <div className="launch" role="group" aria-label="Launch">
      {children}
      <Captioned caption="Length" share={17}>
        <ParameterControl key={lengthIn} address={lengthIn} />
        <ParameterControl address="lengthIn" />
      </Captioned>
      <Captioned caption="Gain" share={9} address="gain" />
      <Captioned caption="Coordinates" share={10} address="coordinates" />
      <div className="launch-switch">
        <ParameterControl address="distanceDelay" />
      </div>
      <PitchControls />
    </div>
  );
}

export function LocusDimensions(): ReactElement {
  const coordinates = useSetting<Coordinates>('coordinates');
  return (
    <div className="dimensions">
      {dimensionsInUse(coordinates).map((name, index) => (
        <DimensionEditor key={name} address={name} index={index} />
      ))}
    </div>
  );
}

interface WithLocusProps {
  /** The name of the generator's own part. */
  part: string;
  /** Beside the tabs, while that part is on show. */
  tools: ReactNode;
  children: ReactNode;
}

/** A generator's own dimensions, and its locus behind a second tab. */
export function WithLocus({ part, tools, children }: WithLocusProps): ReactElement {
  const [shown, setShown] = useState(part);
  return (
    <div className="two-part">
      <header>
        <Segments<string> label="Dimensions" value={shown} options={[part, 'Locus']} onChange={setShown} />
        <span className="grow" />
        {shown === part && tools}
      </header>
      {shown === part ? children : <LocusDimensions />}
    </div>
  );
}

import { Music } from 'lucide-react';
import { useId, type ReactElement } from 'react';
import type { Degree } from '../../../../core/generators/kits/fuzzy/sets';
import {
  NOTE_NAMES,
  OWN_TONIC,
  PITCHES_PARAMETERS,
  type PitchesSettings,
} from '../../../../core/generators/kits/pitches/parameters';
import { Button } from '../../../controls/button';
import { Select } from '../../../controls/choices';
import { Slider } from '../../../controls/slider';
import { useChangeSetting, useSetting } from '../../parameters/edited-clip';
import { ParameterControl } from '../../parameters/parameter-control';
import './pitches.css';

const SCALES: Record<string, readonly Degree[]> = {
  major: PITCHES_PARAMETERS.members.scale.default,
  minor: [1, 0, 0.7, 0.8, 0, 0.5, 0, 0.8, 0.3, 0, 0.6, 0],
  pentatonic: [1, 0, 0.7, 0, 0.8, 0, 0, 0.9, 0, 0.7, 0, 0],
  'whole tone': [1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0],
  fifths: [1, 0, 0, 0, 0, 0, 0, 0.7, 0, 0, 0, 0],
  chromatic: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1],
};
const DRAWN = 'drawn';

interface DegreeBarsProps {
  address: string;
  label: string;
  nameOf(index: number): string;
}

function DegreeBars({ address, label, nameOf }: DegreeBarsProps): ReactElement {
  const degrees = useSetting<readonly Degree[]>(address);
  const change = useChangeSetting();
  return (
    <div className="degree-bars" role="group" aria-label={label}>
      {degrees.map((degree, index) => (
        <label key={index} title={`${degree}`}>
          <Slider
            label={`${label} ${nameOf(index)}`}
            min={0}
            max={1}
            step={0.05}
            value={degree}
            onChange={(next, gesture) => change(address, degrees.with(index, next), gesture)}
          />
          {nameOf(index)}
        </label>
      ))}
    </div>
  );
}

/** The pitch selector, behind a button that is lit while it is on. */
export function PitchControls(): ReactElement | undefined {
  const id = useId();
  const pitches = useSetting<PitchesSettings | undefined>('pitches');
  const change = useChangeSetting();
  if (!pitches) return undefined;
  const { on, tonic, scale } = pitches;
  const named = Object.keys(SCALES).find((name) => String(SCALES[name]) === String(scale));
  const noteName = (index: number): string =>
    tonic === OWN_TONIC ? String(index) : NOTE_NAMES[(NOTE_NAMES.indexOf(tonic) + index) % 12];
  return (
    <div className="pitch-controls">
      <Button icon={Music} label="Pitch selector" pressed={on} popoverTarget={id} />
      <div id={id} className="settings-popover" popover="auto">
        <h3 className="heading">Pitch selector</h3>
        <p className="dim">{PITCHES_PARAMETERS.help} It keeps within the rate’s extent or scatter.</p>
        <div className="form">
          <span />
          <ParameterControl address="pitches/on" caption="Choose the rates" />
          <span>Tonic</span>
          <ParameterControl address="pitches/tonic" />
          {tonic !== OWN_TONIC && (
            <>
              <span>Source pitch</span>
              <ParameterControl address="pitches/source" step={1} />
            </>
          )}
          <span>Scale</span>
          <Select
            label="Named scale"
            value={named ?? DRAWN}
            options={[...(named ? [] : [DRAWN]), ...Object.keys(SCALES)]}
            onChange={(name) => change('pitches/scale', SCALES[name])}
          />
        </div>
        <DegreeBars address="pitches/scale" label="Scale degree" nameOf={noteName} />
        <p className="dim">Intervals, in semitones from the last note</p>
        <DegreeBars address="pitches/intervals" label="Interval" nameOf={String} />
      </div>
    </div>
  );
}

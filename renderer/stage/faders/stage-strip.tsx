import type { ReactElement, ReactNode } from 'react';
import { toDecibels, type Gain } from '../../../core/base/units';
import type { Target } from '../../../core/piece/mappings/mapping';
import { Fader } from '../../controls/fader';
import { shortNumber } from '../../controls/number-field';
import { FADER_TRAVEL } from '../../sound/level-scale';
import { LearnButton } from '../learning/learn-button';

interface StripProps {
  name: string;
  /** What the fader moves, for learning. */
  target: Target;
  gain: Gain;
  onChange(gain: Gain): void;
  isSilent?: boolean;
  meter: ReactNode;
  /** Below the fader. */
  children: ReactNode;
}

/** A fader on the Mixer view's scale. It has no double-click, which would be a jump in the hall. */
export function StageStrip({ name, target, gain, onChange, isSilent, meter, children }: StripProps): ReactElement {
  return (
    <section className="stage-control stage-strip" aria-label={name} data-silent={isSilent}>
      <h3 title={name}>{name}</h3>
      <div className="stage-level">
        <Fader
          className="stage-fader"
          keepsPanic
          label={`Fader of ${name}`}
          travel={FADER_TRAVEL}
          value={gain}
          shown={`${shortNumber(Math.round(10 * toDecibels(gain)) / 10)} dB`}
          onChange={(moved) => onChange(moved)}
        />
        {meter}
      </div>
      <div className="row">
        {children}
        <LearnButton target={target} name={`the fader of ${name}`} />
      </div>
    </section>
  );
}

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
  /** `gesture` is set during a drag. */
  onChange(gain: Gain, gesture?: string): void;
  note?: string;
  isSilent?: boolean;
  meter: ReactNode;
  /** Below the fader. */
  children: ReactNode;
}

/** A fader on the Mixer view's scale. It has no double-click, which would be a jump in the hall. */
export function StageStrip(props: StripProps): ReactElement {
  const { name, note, target, gain, onChange, isSilent, meter, children } = props;
  return (
    <section className="stage-control stage-strip" aria-label={name} data-silent={isSilent}>
      <h3 title={name}>
        {note && <small className="stage-problem">{note}</small>}
        <span>{name}</span>
      </h3>
      <div className="stage-level">
        <Fader
          className="stage-fader"
          keepsPanic
          label={`Fader of ${name}`}
          travel={FADER_TRAVEL}
          value={gain}
          shown={`${shortNumber(Math.round(10 * toDecibels(gain)) / 10)} dB`}
          onChange={onChange}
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

import type { ReactElement } from 'react';
import {
  gainSettingsOf,
  MASTERING_PARAMETERS,
  NO_GAIN_SETTING,
  type GainSetting,
  type Mastering,
} from '../../core/piece/mastering';
import { Segments, Switch } from '../controls/choices';
import { parameterFields } from '../controls/parameter-field';
import { changeVenue } from './plan';

const CHOICES = [
  ['none', 'As mixed'],
  ['gain', 'Gain'],
  ['normalize', 'Normalise'],
  ['targetLoudness', 'Loudness'],
] as const;

const FIELD = { style: { width: 96 } };

function choose(choice: GainSetting | 'none', { ceiling }: Mastering): void {
  const { gain, targetLoudness, ceiling: usual } = MASTERING_PARAMETERS;
  const settings = {
    none: {},
    gain: { gain: gain.default },
    normalize: { normalize: true },
    // Nobody knows beforehand how high a target will take the peaks.
    targetLoudness: { targetLoudness: targetLoudness.default, ceiling: ceiling ?? usual.default },
  };
  changeVenue({ ...NO_GAIN_SETTING, ...settings[choice] });
}

/** Two rows of a venue's form: what decides its gain, and its limiter. */
export function VenueLevel({ venue }: { venue: Mastering }): ReactElement {
  const choice = gainSettingsOf(venue).at(0);
  const limited = venue.ceiling !== undefined;
  const field = parameterFields(MASTERING_PARAMETERS, venue, (changes, gesture) =>
    changeVenue(changes as Mastering, gesture),
  );
  return (
    <>
      <span>Level</span>
      <div className="row">
        <Segments
          label="Level"
          value={choice ?? 'none'}
          options={CHOICES}
          onChange={(next) => next !== choice && choose(next, venue)}
        />
        {choice === 'normalize' ? <span className="dim">to −1 dBFS</span> : choice && field(choice, FIELD)}
      </div>
      <span>Limiter</span>
      <div className="row">
        <Switch
          label="Hold true peaks to a ceiling"
          value={limited}
          onChange={(on) => changeVenue({ ceiling: on ? MASTERING_PARAMETERS.ceiling.default : undefined })}
        />
        {limited && field('ceiling', FIELD)}
      </div>
    </>
  );
}

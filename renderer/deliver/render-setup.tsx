import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { LIMITS } from '../../core/base/limits';
import type { Seconds } from '../../core/base/units';
import { shownLength } from '../../core/piece/edits/extent';
import type { TourVenue } from '../../core/piece/tour';
import type { VenueFacts } from '../../core/protocol/subjects/deliver';
import { Button } from '../controls/button';
import { Segments, Switch } from '../controls/choices';
import { NumberField } from '../controls/number-field';
import { useStudio } from '../studio/connection';
import { LayoutPicker } from './layout-picker';
import { changeRange, changeVenue, nameOf, removeVenue, selectVenue, usePlan } from './plan';
import { useFacts } from './use-facts';
import { VenueForm } from './venue-form';

function inBrief({ sampleRate, bits, routing }: TourVenue, { kind, channels }: VenueFacts): string {
  const count = kind === 'ambix' && routing?.order ? (routing.order + 1) ** 2 : channels;
  return `${count} ch · ${sampleRate / 1000} kHz · ${bits === '32f' ? 'float' : `${bits}-bit`}`;
}

function pieceEnd(): Seconds {
  const ends = useStudio.getState().piece.clips.map((clip) => clip.start + shownLength(clip, clip.content.length));
  return Math.min(LIMITS.seconds, Math.ceil(Math.max(1, ...ends)));
}

function RangeFields(): ReactElement {
  const { range } = usePlan();
  const time = { unit: 's', min: 0, max: LIMITS.seconds, style: { width: 104 } };
  return (
    <>
      <Segments
        label="Range"
        value={range ? 'Part' : 'Whole piece'}
        options={['Whole piece', 'Part']}
        onChange={(choice) => changeRange(choice === 'Part' ? (range ?? { from: 0, to: pieceEnd() }) : null)}
      />
      {range && (
        <>
          <NumberField
            label="From"
            prefix="From"
            edge="start"
            {...time}
            max={LIMITS.seconds - 1}
            value={range.from}
            onChange={(from, gesture) => changeRange({ from, to: range.to > from ? range.to : from + 1 }, gesture)}
          />
          <NumberField
            label="To"
            prefix="To"
            edge="end"
            {...time}
            min={0.001}
            value={range.to}
            onChange={(to, gesture) =>
              changeRange({ from: range.from < to ? range.from : Math.max(0, to - 1), to }, gesture)
            }
          />
        </>
      )}
    </>
  );
}

function VenueButton({
  venue,
  pressed,
  onClick,
}: {
  venue: TourVenue;
  pressed: boolean;
  onClick(): void;
}): ReactElement {
  const facts = useFacts(venue);
  return (
    <Button look="quiet" className="render-venue" pressed={pressed} onClick={onClick}>
      <b className="clipped">{nameOf(venue)}</b>
      <small>{inBrief(venue, facts)}</small>
    </Button>
  );
}

export function RenderSetup(): ReactElement {
  const { venues, selected } = usePlan();
  const several = venues.length > 1;
  return (
    <>
      <div className="render-setup">
        <div className="render-venues" role="group" aria-label="Venues">
          <h3 className="heading">Venues</h3>
          <div className="render-venue-list">
            {venues.map((venue, index) => (
              <div key={index} className="row">
                <VenueButton venue={venue} pressed={index === selected} onClick={() => selectVenue(index)} />
                {several && (
                  <Button icon={X} look="quiet" label={`Remove ${nameOf(venue)}`} onClick={() => removeVenue(index)} />
                )}
              </div>
            ))}
          </div>
          <LayoutPicker label="Add a venue" shown="Add a venue…" />
        </div>
        <VenueForm key={selected} venue={venues[selected]} />
      </div>
      <div className="row render-job">
        <RangeFields />
        <span className="grow" />
        <Switch
          label="In a folder, with a channel sheet"
          title="Several venues always get a folder each"
          value={several || venues[0].sheet === true}
          disabled={several}
          onChange={(sheet) => changeVenue({ sheet })}
        />
      </div>
    </>
  );
}

import type { ReactElement } from 'react';
import type { TourVenue } from '../../core/piece/tour';
import { Button } from '../controls/button';
import { Segments, Select, Switch } from '../controls/choices';
import { TextField } from '../controls/text-field';
import { useStudio } from '../studio/connection';
import { LayoutPicker } from './layout-picker';
import { changeVenue, layoutName, nameVenue } from './plan';
import { useFacts } from './use-facts';
import { VenueLevel } from './venue-level';
import { VenueRouting } from './venue-routing';

const SAMPLE_RATES = [44_100, 48_000, 88_200, 96_000, 192_000].map((rate) => [rate, `${rate / 1000} kHz`] as const);

export function VenueForm({ venue }: { venue: TourVenue }): ReactElement {
  const facts = useFacts(venue);
  const studioRouting = useStudio((state) => state.routing);
  const { layout, routing, bits } = venue;
  return (
    <div className="column grow">
      <div className="form">
        <span>Layout</span>
        <div className="row">
          <LayoutPicker
            label="Layout"
            replace
            shown={layout === undefined ? 'The studio’s layout' : layoutName(venue)}
          />
          {layout === undefined && routing && (
            <Button look="quiet" onClick={() => changeVenue({ routing: undefined })}>
              Pan as the studio does
            </Button>
          )}
        </div>
        <span>Name</span>
        <TextField
          label="Name of the venue"
          placeholder={layoutName(venue)}
          maxLength={200}
          value={venue.name ?? ''}
          onChange={(name) => nameVenue(name.trim() || undefined)}
        />
        <VenueRouting
          facts={facts}
          routing={routing ?? studioRouting}
          change={(changes) => changeVenue({ routing: { ...(routing ?? studioRouting), ...changes } })}
        />
        <span>Format</span>
        <div className="row">
          <Select
            label="Sample rate"
            value={venue.sampleRate}
            options={SAMPLE_RATES}
            onChange={(sampleRate) => changeVenue({ sampleRate })}
          />
          <Segments
            label="Sample format"
            value={bits}
            options={[
              ['16', '16-bit'],
              ['24', '24-bit'],
              ['32f', 'Float'],
            ]}
            onChange={(bits) => changeVenue({ bits })}
          />
          {bits === '16' && (
            <Switch label="Dither" value={venue.dither} onChange={(dither) => changeVenue({ dither })} />
          )}
        </div>
        <span>Files</span>
        <div className="row">
          <Segments
            label="Files"
            value={venue.split ? 'Mono files' : 'Interleaved'}
            options={['Interleaved', 'Mono files']}
            onChange={(form) => changeVenue({ split: form === 'Mono files' })}
          />
        </div>
        <VenueLevel venue={venue} />
      </div>
      {facts.warnings.map((warning) => (
        <p key={warning} className="render-warning">
          {warning}
        </p>
      ))}
    </div>
  );
}

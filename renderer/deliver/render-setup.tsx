import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { LIMITS } from '../../core/base/limits';
import type { Seconds } from '../../core/base/units';
import { shownLength } from '../../core/piece/edits/extent';
import type { VenueFacts, VenueOrder } from '../../core/protocol/subjects/deliver';
import { canCrossOver } from '../../core/space/feeds/feed-stages';
import { channelCount, type Layout } from '../../core/space/layout';
import { Button } from '../controls/button';
import { Segments, Switch } from '../controls/choices';
import { NumberField } from '../controls/number-field';
import { useStudio } from '../studio/connection';
import { removeVenue, useDraft } from './draft';
import { LayoutPicker } from './layout-picker';
import { VenueForm } from './venue-form';

function factsOf(layout: Layout): VenueFacts {
  const { name } = layout;
  return {
    name,
    kind: 'loudspeakers',
    channels: channelCount(layout),
    hasSubwoofer: canCrossOver(layout),
    warnings: [],
  };
}

function inBrief({ sampleRate, bits, routing }: VenueOrder, { kind, channels }: VenueFacts): string {
  const count = kind === 'ambix' && routing?.order ? (routing.order + 1) ** 2 : channels;
  return `${count} ch · ${sampleRate / 1000} kHz · ${bits === '32f' ? 'float' : `${bits}-bit`}`;
}

function pieceEnd(): Seconds {
  const ends = useStudio.getState().piece.clips.map((clip) => clip.start + shownLength(clip, clip.content.length));
  return Math.min(LIMITS.seconds, Math.ceil(Math.max(1, ...ends)));
}

function RangeFields(): ReactElement {
  const range = useDraft((draft) => draft.range);
  const time = { unit: 's', min: 0, max: LIMITS.seconds, style: { width: 104 } };
  return (
    <>
      <Segments
        label="Range"
        value={range ? 'Part' : 'Whole piece'}
        options={['Whole piece', 'Part']}
        onChange={(choice) =>
          useDraft.setState({ range: choice === 'Part' ? (range ?? { from: 0, to: pieceEnd() }) : undefined })
        }
      />
      {range && (
        <NumberField
          label="From"
          prefix="From"
          {...time}
          value={range.from}
          onChange={(from) => useDraft.setState({ range: { ...range, from } })}
        />
      )}
      {range && (
        <NumberField
          label="To"
          prefix="To"
          {...time}
          value={range.to}
          onChange={(to) => useDraft.setState({ range: { ...range, to } })}
        />
      )}
    </>
  );
}

export function RenderSetup(): ReactElement {
  const { venues, selected, withSheet } = useDraft();
  const studio = factsOf(useStudio((state) => state.layout));
  const several = venues.length > 1;
  return (
    <>
      <div className="render-setup">
        <div className="render-venues" role="group" aria-label="Venues">
          <h3 className="heading">Venues</h3>
          <div className="render-venue-list">
            {venues.map(({ order, facts = studio }, index) => (
              <div key={index} className="row">
                <Button
                  look="quiet"
                  className="render-venue"
                  pressed={index === selected}
                  onClick={() => useDraft.setState({ selected: index })}
                >
                  <b className="clipped">{order.name ?? facts.name}</b>
                  <small>{inBrief(order, facts)}</small>
                </Button>
                {several && (
                  <Button
                    icon={X}
                    look="quiet"
                    label={`Remove ${order.name ?? facts.name}`}
                    onClick={() => removeVenue(index)}
                  />
                )}
              </div>
            ))}
          </div>
          <LayoutPicker label="Add a venue" shown="Add a venue…" />
        </div>
        <VenueForm key={selected} order={venues[selected].order} facts={venues[selected].facts ?? studio} />
      </div>
      <div className="row render-job">
        <RangeFields />
        <span className="grow" />
        <Switch
          label="In a folder, with a channel sheet"
          title="Several venues always get a folder each"
          value={withSheet || several}
          disabled={several}
          onChange={(withSheet) => useDraft.setState({ withSheet })}
        />
      </div>
    </>
  );
}

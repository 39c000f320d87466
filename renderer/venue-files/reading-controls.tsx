import { ArrowLeftRight, RotateCcw, RotateCw } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { TablePreview, VenuePreview } from '../../core/protocol/subjects/venue-files';
import { wrapAzimuth } from '../../core/space/coordinates';
import {
  AZIMUTH_SIDES,
  LENGTH_UNITS,
  LISTENER_HEIGHTS,
  SIDES,
  withAxis,
  type LayoutReading,
  type TableReading,
} from '../../core/space/formats/reading';
import { SOURCE_WORDS } from '../../core/space/formats/table/describe';
import { Button } from '../controls/button';
import { Segments, Select } from '../controls/choices';
import { NumberField } from '../controls/number-field';
import { SubwooferChoice } from './subwoofer-choice';

type Change = (changes: LayoutReading) => void;

function TableChoices({ table: { reading, sources }, change }: { table: TablePreview; change: Change }): ReactElement {
  const row = (field: keyof TableReading, label: string, control: ReactNode): ReactNode => {
    const source = sources[field];
    return (
      source && (
        <>
          <span>{label}</span>
          <div className="row venue-choice">
            {control}
            <small className={source}>{SOURCE_WORDS[source]}</small>
          </div>
        </>
      )
    );
  };
  const axes = reading.axes.map((side, at) => (
    <Select
      key={at}
      label={`${'xyz'[at]} points`}
      value={side}
      options={SIDES.map((each) => [each, `${'xyz'[at]} ${each}`] as const)}
      onChange={(to) => change({ axes: withAxis(reading.axes, at, to) })}
    />
  ));
  return (
    <>
      {row(
        'azimuth',
        'Azimuth grows',
        <Segments
          label="Azimuth grows to the"
          value={reading.azimuth}
          options={AZIMUTH_SIDES}
          onChange={(azimuth) => change({ azimuth })}
        />,
      )}
      {row('axes', 'Axes', axes)}
      {row(
        'angles',
        'Angles',
        <Segments
          label="Angles"
          value={reading.angles}
          options={[
            ['deg', 'degrees'],
            ['rad', 'radians'],
          ]}
          onChange={(angles) => change({ angles })}
        />,
      )}
      {row(
        'units',
        'Lengths',
        <Segments
          label="Lengths"
          value={reading.units}
          options={LENGTH_UNITS}
          onChange={(units) => change({ units })}
        />,
      )}
      {row(
        'firstChannel',
        'First channel',
        <Segments<0 | 1>
          label="First channel"
          value={reading.firstChannel}
          options={[0, 1]}
          onChange={(firstChannel) => change({ firstChannel })}
        />,
      )}
    </>
  );
}

interface ReadingControlsProps {
  preview: VenuePreview;
  /** What the user has chosen so far. */
  reading: LayoutReading;
  change: Change;
}

/** Rows for a form. */
export function ReadingControls({
  preview: { layout, table, entries, unscaled },
  reading,
  change,
}: ReadingControlsProps): ReactElement {
  const { entry = entries[0], listenerHeight = 0, mirror = false, rotate = 0 } = reading;
  const turn = (angle: number): void => change({ rotate: wrapAzimuth(angle) });
  return (
    <>
      {entries.length > 1 && (
        <>
          <span>Layout</span>
          <Select
            label="Layout in the file"
            value={entry}
            options={entries}
            onChange={(name) => change({ entry: name })}
          />
        </>
      )}
      {table && <TableChoices table={table} change={change} />}
      <span>Ear height</span>
      <div className="row">
        <NumberField
          label="Ear height"
          unit={unscaled ? undefined : 'm'}
          step={0.05}
          {...LISTENER_HEIGHTS}
          value={listenerHeight}
          onChange={(height) => change({ listenerHeight: height })}
        />
        <span className="dim">above the origin</span>
      </div>
      <span>Turn</span>
      <div className="row">
        <NumberField label="Rotate to the right" unit="°" value={rotate} onChange={turn} />
        <Button repeats icon={RotateCcw} label="A quarter turn to the left" onClick={() => turn(rotate - 90)} />
        <Button repeats icon={RotateCw} label="A quarter turn to the right" onClick={() => turn(rotate + 90)} />
        {/* A reading mirrors first, so the turn is reversed to swap the left and right that are on show. */}
        <Button
          icon={ArrowLeftRight}
          pressed={mirror}
          title="Swap left and right"
          onClick={() => change({ mirror: !mirror, rotate: wrapAzimuth(0 - rotate) })}
        >
          Mirror
        </Button>
      </div>
      <SubwooferChoice layout={layout} subs={reading.subs} onChange={(subs) => change({ subs })} />
    </>
  );
}

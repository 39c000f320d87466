import { CircleDashed, Volume2 } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { LIMITS } from '../../core/base/limits';
import { toDecibels, toGain } from '../../core/base/units';
import { toPosition, toVector } from '../../core/space/coordinates';
import type { Speaker } from '../../core/space/layout';
import { Button } from '../controls/button';
import { NumberField, type NumberFieldProps } from '../controls/number-field';
import { TextField } from '../controls/text-field';
import { send } from '../studio/connection';
import { change, rounded, snapped, speakersNow, toggleSolo } from './edits';
import { pickRow, select, useSelection } from './selection';

export const COORDINATES = { Polar: ['Azimuth', 'Elevation', 'Distance'], Cartesian: ['X right', 'Y front', 'Z up'] };

export type Coordinates = keyof typeof COORDINATES;

export const ROW_HEIGHT = 26;

interface RowProps {
  index: number;
  speaker: Speaker;
  coordinates: Coordinates;
  selected: boolean;
  solo: boolean;
  sounding: boolean;
  /** Another loudspeaker is on its channel. */
  shared: boolean;
  /** The layout's distances are in proportion, but not in metres. */
  unscaled: boolean;
}

/** Within the limit on distance, even at a corner. */
const FARTHEST_ALONG_AXIS = LIMITS.metres / 2;

export const SpeakerRow = memo(function SpeakerRow(props: RowProps): ReactElement {
  const { index, speaker, coordinates, selected, solo, sounding, shared, unscaled } = props;
  const { imaginary } = speaker;
  const named = (column: string): string => `${column} of loudspeaker ${index + 1}`;
  const group = (): number[] => (useSelection.getState().includes(index) ? useSelection.getState() : [index]);
  const setOwn = (fields: Partial<Speaker>, gesture?: string): void => change([{ index, ...fields }], gesture);
  /** What loudspeakers commonly share is set on all that are selected. */
  const setAll = (fields: Partial<Speaker>, gesture?: string): void =>
    change(
      group().map((one) => ({ index: one, ...fields })),
      gesture,
    );

  function setAxis(axis: number, value: number, gesture?: string): void {
    const changes = (axis === 2 ? group() : [index]).map((one) => {
      const point: [number, number, number] = [...toVector(speakersNow()[one], speakersNow()[one].distance)];
      point[axis] = value;
      const { distance, ...direction } = toPosition(point);
      return {
        index: one,
        ...snapped({ ...direction, distance }, 1e-4),
        distance: rounded(Math.min(distance, LIMITS.metres), 1e-5),
      };
    });
    change(changes, gesture);
  }

  const place: Omit<NumberFieldProps, 'label'>[] =
    coordinates === 'Polar'
      ? [
          {
            value: rounded(speaker.azimuth, 0.01),
            unit: '°',
            min: -3600,
            max: 3600,
            onChange: (azimuth, gesture) => setOwn({ azimuth }, gesture),
          },
          {
            value: rounded(speaker.elevation, 0.01),
            unit: '°',
            min: -90,
            max: 90,
            onChange: (elevation, gesture) => setAll({ elevation }, gesture),
          },
          {
            value: speaker.distance,
            unit: unscaled ? undefined : 'm',
            title: unscaled ? 'In proportion, not in metres. Once you set one, all count as metres.' : undefined,
            min: 0,
            max: LIMITS.metres,
            step: 0.05,
            onChange: (distance, gesture) => setAll({ distance }, gesture),
          },
        ]
      : toVector(speaker, speaker.distance).map((value, axis) => ({
          value: rounded(value, 0.001),
          unit: unscaled ? undefined : 'm',
          min: -FARTHEST_ALONG_AXIS,
          max: FARTHEST_ALONG_AXIS,
          step: 0.05,
          onChange: (to, gesture) => setAxis(axis, to, gesture),
        }));

  return (
    <div
      role="group"
      aria-label={`Loudspeaker ${index + 1}`}
      className={['speaker-row', selected && 'selected', sounding && 'sounding', shared && 'shared']
        .filter(Boolean)
        .join(' ')}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
      onFocus={({ target }) => target instanceof HTMLInputElement && !selected && select([index])}
    >
      <Button
        look="quiet"
        className="speaker-pick"
        label={`Select loudspeaker ${index + 1}`}
        pressed={selected}
        onClick={(event) => pickRow(index, event)}
      />
      {imaginary ? (
        <span className="speaker-no-channel">–</span>
      ) : (
        <NumberField
          label={named('Channel')}
          title={shared ? 'Another loudspeaker is on this channel too' : 'Output channel'}
          value={speaker.channel}
          min={1}
          max={LIMITS.channels}
          integer
          onChange={(channel, gesture) => setOwn({ channel }, gesture)}
        />
      )}
      <TextField label={named('Label')} value={speaker.label} maxLength={200} onChange={(label) => setOwn({ label })} />
      {place.map((field, column) => (
        <NumberField
          key={COORDINATES[coordinates][column]}
          label={named(COORDINATES[coordinates][column])}
          {...field}
        />
      ))}
      <NumberField
        label={named('Trim')}
        value={speaker.trim > 0 ? rounded(toDecibels(speaker.trim), 0.01) : -Infinity}
        unit="dB"
        min={-60}
        max={24}
        step={0.1}
        disabled={imaginary}
        onChange={(level, gesture) => setAll({ trim: Number(toGain(level).toPrecision(6)) }, gesture)}
      />
      <Button
        look="quiet"
        className="speaker-mute"
        label={named('Mute')}
        pressed={speaker.muted}
        disabled={imaginary}
        onClick={() => setAll({ muted: !speaker.muted })}
      >
        M
      </Button>
      <Button
        look="quiet"
        className="speaker-solo"
        label={named('Solo')}
        pressed={solo}
        disabled={imaginary && !solo}
        onClick={() => toggleSolo(group())}
      >
        S
      </Button>
      <Button
        look="quiet"
        className="speaker-sub"
        label={named('Subwoofer mark')}
        title="Subwoofer: it has a channel, but is not panned to"
        pressed={speaker.sub}
        onClick={() => setAll({ sub: !speaker.sub })}
      >
        Sub
      </Button>
      <Button
        look="quiet"
        icon={CircleDashed}
        label={named('Imaginary mark')}
        title="Imaginary: it is in the triangulation, but has no channel"
        pressed={imaginary}
        onClick={() => setAll({ imaginary: !imaginary })}
      />
      <Button
        look="quiet"
        icon={Volume2}
        label={`Noise burst on loudspeaker ${index + 1}`}
        title="Noise burst (B)"
        disabled={imaginary}
        onClick={() => send('speakers.burst', { index })}
      />
    </div>
  );
});

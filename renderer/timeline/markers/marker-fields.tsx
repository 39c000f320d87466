import { FileAudio, Repeat, Trash2 } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { LIMITS } from '../../../core/base/limits';
import { SHORTEST_CLIP } from '../../../core/piece/edits/extent';
import type { MarkerChange } from '../../../core/piece/edits/markers';
import { LONGEST_MARKER_NAME, type Marker } from '../../../core/piece/markers';
import { Switch } from '../../controls/choices';
import { NumberField, type NumberFieldProps } from '../../controls/number-field';
import { TextField } from '../../controls/text-field';
import { ActionButton } from '../../frame/action-button';
import { useStudio } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { editMarker, MARKER_NAME_FIELD } from './marker-actions';

/** How long a marker becomes as a region, if no other follows it. */
const FIRST_LENGTH = 10;

export function MarkerFields({ index, marker }: { index: number; marker: Marker }): ReactElement {
  const loop = useStudio(({ transport }) => transport.loop);
  const { renderRange, markers = [] } = useStudio(({ piece }) => piece);
  // A drag is only drafted, since the marker's index changes as it passes others.
  const [draft, setDraft] = useState<MarkerChange>();
  const latest = useRef<MarkerChange>({});
  const { name, time, end } = { ...marker, ...draft } as Marker;
  const change = (changes: MarkerChange): void =>
    void editMarker(index, changes)
      .catch(reportFailure)
      .finally(() => setDraft(undefined));
  const field = (
    edge: 'time' | 'end',
  ): Pick<NumberFieldProps, 'unit' | 'step' | 'onChange' | 'onDrop' | 'onCancel'> => ({
    unit: 's',
    step: 0.05,
    onChange: (value, gesture) =>
      gesture ? setDraft((latest.current = { [edge]: value })) : change({ [edge]: value }),
    onDrop: () => change(latest.current),
    onCancel: () => setDraft(undefined),
  });
  const next = markers.find((other) => other.time > time)?.time ?? Math.min(time + FIRST_LENGTH, LIMITS.seconds);
  return (
    <div className="column">
      <div className="timeline-numbers">
        <TextField
          id={MARKER_NAME_FIELD}
          label="Name of the marker"
          maxLength={LONGEST_MARKER_NAME}
          value={name}
          onChange={(typed) => change({ name: typed })}
        />
        <NumberField
          label="Time"
          prefix="Time"
          edge="start"
          min={0}
          max={end === undefined ? LIMITS.seconds : end - SHORTEST_CLIP}
          value={time}
          {...field('time')}
        />
        {end !== undefined && (
          <NumberField
            label="End"
            prefix="End"
            edge="end"
            min={time + SHORTEST_CLIP}
            max={LIMITS.seconds}
            value={end}
            {...field('end')}
          />
        )}
        <Switch label="Region" value={end !== undefined} onChange={(on) => change({ end: on ? next : null })} />
      </div>
      <div className="row">
        {end !== undefined && (
          <>
            <ActionButton
              action="timeline.loop"
              icon={Repeat}
              text="Loop"
              pressed={loop?.[0] === time && loop[1] === end}
            />
            {renderRange?.from === time && renderRange.to === end ? (
              <ActionButton action="timeline.renderWhole" icon={FileAudio} text="Range to render" pressed />
            ) : (
              <ActionButton action="timeline.renderPart" icon={FileAudio} text="Range to render" pressed={false} />
            )}
          </>
        )}
        <ActionButton action="timeline.delete" icon={Trash2} text="Delete" />
      </div>
      <p className="dim">Its name can be typed wherever a time in the piece is asked for.</p>
    </div>
  );
}

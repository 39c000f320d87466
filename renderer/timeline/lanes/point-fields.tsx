import { Plus, Trash2, X } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { LIMITS } from '../../../core/base/limits';
import { labelAt } from '../../../core/base/parameters/addresses';
import { CURVE_RANGE, type Lane } from '../../../core/base/parameters/lanes';
import { findOwned } from '../../../core/piece/mix/owners';
import { NumberField } from '../../controls/number-field';
import { ParameterField } from '../../controls/parameter-field';
import { ActionButton } from '../../frame/action-button';
import { sendLatest, useStudio } from '../../studio/connection';
import { ownerName } from '../rows';
import { bends } from './lane-geometry';
import type { PlacedLane } from './placed-lane';
import { bentPoints, changedPoints, holds, shiftedPoints, type Run } from './point-edits';
import { shownValue } from './value-scale';

/** Times are the timeline's, even in a clip's lane. */
function Fields({ lane, run }: { lane: PlacedLane; run: Run }): ReactElement {
  const { owner, address, points, origin } = lane;
  const chosen = points.filter((_, index) => holds(run, index));
  const [{ time, value, curve = 0 }] = chosen;
  function draw(drawn: Lane, gesture?: string): void {
    sendLatest('points', 'mix.draw', { lanes: [{ owner, address, points: drawn }], gesture });
  }
  return (
    <div className="timeline-numbers timeline-unnamed">
      <NumberField
        {...{ label: 'Time', prefix: 'Time', unit: 's', step: 0.05, min: Math.min(0, origin), max: LIMITS.seconds }}
        edge="start"
        value={time + origin}
        onChange={(wanted, gesture) => draw(shiftedPoints(points, run, wanted - origin - time), gesture)}
      />
      <ParameterField
        {...{ label: 'Value', prefix: 'Value', value }}
        parameter={lane.parameter as ComponentProps<typeof ParameterField>['parameter']}
        mixed={chosen.some((point) => point.value !== value)}
        onChange={(wanted, gesture) =>
          draw(
            changedPoints(points, run, (point) => ({ ...point, value: wanted })),
            gesture,
          )
        }
      />
      {bends(lane) && (
        <NumberField
          {...{ label: 'Curve', prefix: 'Curve', step: 0.1, ...CURVE_RANGE }}
          title="The way to the next point: 0 is straight, a positive number starts slowly, and a negative one quickly."
          value={curve}
          mixed={chosen.some((point) => (point.curve ?? 0) !== curve)}
          onChange={(wanted, gesture) => draw(bentPoints(points, run, wanted), gesture)}
        />
      )}
    </div>
  );
}

export function PointFields({ lane, run }: { lane: PlacedLane; run?: Run }): ReactElement {
  const piece = useStudio((state) => state.piece);
  const { owner, address, points, parameter } = lane;
  const [count, chosen] = [points.length, run ? Math.abs(run[0] - run[1]) + 1 : 0];
  const which =
    chosen === 1
      ? `Point ${(run?.[0] ?? 0) + 1} of ${count}`
      : chosen > 1
        ? `${chosen} of ${count} points`
        : `${count} ${count === 1 ? 'point' : 'points'}`;
  return (
    <div className="column">
      <p>
        <b>
          {ownerName(piece, owner)} · {labelAt(findOwned(piece, owner)?.table ?? {}, address)}
        </b>{' '}
        <span className="dim">{parameter.help}</span>
      </p>
      {run && <Fields {...{ lane, run }} />}
      <div className="row">
        <ActionButton action="point.add" icon={Plus} text="Point" />
        {run && <ActionButton action="timeline.delete" icon={Trash2} text="Delete" />}
        {count > 0 && <ActionButton action="lane.remove" icon={X} text="Remove the lane" />}
      </div>
      <p className="dim" role="status">
        {which}. Click the lane to add one{bends(lane) && ', and drag a ring to bend the line'}. Without the lane, the
        value is {shownValue(parameter, lane.stored)}.
      </p>
    </div>
  );
}

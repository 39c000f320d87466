import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { labelAt } from '../../core/base/parameters/addresses';
import { Button } from '../controls/button';
import { clearLane, type Controls } from './controls';
import { LaneMark } from './fields';

/** Says which parameters follow lanes, and what moving them does. */
export function LaneList({ controls }: { controls: Controls }): ReactElement | null {
  const { held, table } = controls;
  if (!held.lanes) return null;
  return (
    <div className="row mixer-lanes">
      <LaneMark />
      <span className="dim">These follow lanes, and are shown at the playhead. Moving one moves its lane.</span>
      {Object.keys(held.lanes).map((address) => (
        <span key={address} className="mixer-lane">
          {labelAt(table, address)}
          <Button
            icon={X}
            look="quiet"
            label={`Remove the lane of ${labelAt(table, address)}`}
            onClick={() => clearLane(controls, address)}
          />
        </span>
      ))}
    </div>
  );
}

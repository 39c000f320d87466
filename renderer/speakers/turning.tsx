import { RotateCcw, RotateCw } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Mirror } from '../../core/space/layout-edits';
import { Button } from '../controls/button';
import { Select } from '../controls/choices';
import { NumberField } from '../controls/number-field';
import { send } from '../studio/connection';
import { useSelection } from './selection';

const MIRROR_NAMES: [Mirror, string][] = [
  ['left-right', 'Left–right'],
  ['front-back', 'Front–back'],
  ['up-down', 'Up–down'],
];

/** Rotates and mirrors the selection, or with none, the whole layout. */
export function Turning(): ReactElement {
  const selected = useSelection();
  const [degrees, setDegrees] = useState(22.5);
  const [mirror, setMirror] = useState<Mirror>('left-right');
  const indices = selected.length > 0 ? selected : undefined;
  return (
    <div className="row speaker-bar">
      <span className="dim grow clipped">{indices ? `${indices.length} selected` : 'Whole layout'}</span>
      <Button
        icon={RotateCcw}
        label="Rotate anticlockwise"
        onClick={() => send('layout.rotate', { indices, degrees: -degrees })}
      />
      <NumberField
        label="Angle of rotation"
        unit="°"
        value={degrees}
        min={0}
        max={180}
        step={0.5}
        onChange={setDegrees}
      />
      <Button
        repeats
        icon={RotateCw}
        label="Rotate clockwise"
        onClick={() => send('layout.rotate', { indices, degrees })}
      />
      <span />
      <Select<Mirror> label="Way to mirror" value={mirror} options={MIRROR_NAMES} onChange={setMirror} />
      <Button onClick={() => send('layout.mirror', { indices, mirror })}>Mirror</Button>
      <Button
        title="Add the mirror images of those that have none"
        onClick={() => send('layout.mirror', { indices, mirror, copy: true })}
      >
        Add images
      </Button>
    </div>
  );
}

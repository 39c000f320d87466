import { Volume2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { DESCRIPTORS } from '../../../core/base/signal/descriptors';
import { DESCRIPTOR_NAMES } from '../../../core/sounds/corpus/corpus';
import { Button } from '../../controls/button';
import { Segments, Select } from '../../controls/choices';
import { RAMP } from './draw-map';
import type { MapAxes } from './plot';

const OPTIONS = DESCRIPTOR_NAMES.map((name) => [name, DESCRIPTORS[name].label] as const);
const ROLES = [
  ['x', 'Across'],
  ['y', 'Up'],
  ['colour', 'Colour'],
] as const;
const SPACINGS = [
  ['value', 'Value'],
  ['rank', 'Rank'],
] as const;

/** For every map in the window. */
export const usePointingPlays = create<boolean>(() => true);

export function MapBar({ axes, onAxes }: { axes: MapAxes; onAxes(axes: MapAxes): void }): ReactElement {
  const plays = usePointingPlays();
  const gradient = `linear-gradient(to right, ${RAMP.map((name) => `var(--${name})`).join()})`;
  return (
    <div className="corpus-bar">
      {ROLES.map(([role, label]) => (
        <label key={role} className="row">
          <span className="dim">{label}</span>
          <Select
            label={label}
            title={DESCRIPTORS[axes[role]].help}
            value={axes[role]}
            options={OPTIONS}
            onChange={(name) => onAxes({ ...axes, [role]: name })}
          />
          {role === 'colour' && (
            <span className="corpus-ramp" title="From low to high" style={{ background: gradient }} />
          )}
        </label>
      ))}
      <span className="grow" />
      <Segments
        label="Spacing"
        title="By rank, the sounds are spread evenly along each axis"
        value={axes.spacing}
        options={SPACINGS}
        onChange={(spacing) => onAxes({ ...axes, spacing })}
      />
      <Button
        icon={Volume2}
        label="Play sounds when pointed at"
        pressed={plays}
        onClick={() => usePointingPlays.setState(!plays, true)}
      />
    </div>
  );
}

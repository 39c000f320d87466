import type { ReactElement } from 'react';
import { ACOUSTICS_PARAMETERS, type Acoustics, type Zone } from '../../../../../core/generators/soundscape/scene';
import { withSource, withZone } from '../../../../../core/generators/soundscape/scene-edits';
import { SCENE_RANGES } from '../../../../../core/generators/soundscape/scene-schema';
import { Button } from '../../../../controls/button';
import { GainField, parameterFields } from '../../../../controls/parameter-field';
import { TextField } from '../../../../controls/text-field';
import type { Editing } from '../use-scene';
import { addedSource } from '../view/tools';
import { BoxRows, NumberRow, Row } from './fields';

export function ZoneForm({ zone, editing }: { zone: Zone; editing: Editing }): ReactElement {
  const { settings, change, choose } = editing;
  const { scene } = settings;
  const { acoustics, walls } = zone;
  const set = (changes: Partial<Zone>, gesture?: string): void =>
    change(withZone(scene, { ...zone, ...changes }), gesture);
  const field = parameterFields(ACOUSTICS_PARAMETERS, acoustics, (changes, gesture) =>
    set({ acoustics: { ...acoustics, ...changes } }, gesture),
  );

  function addAtmosphere(): void {
    const added = addedSource(scene, { kind: 'atmosphere', zone: zone.id }, 'palette:ambience/wind');
    const [source] = added.scene.sources.slice(-1);
    change(withSource(scene, { ...source, waits: 0, crossfade: 2, fade: 'equal-power', amplitude: 0.2 }));
    choose(added.chosen);
  }

  return (
    <>
      <Row name="Name">
        <TextField label="Zone name" value={zone.name} onChange={(name) => set({ name })} />
      </Row>
      <BoxRows box={zone.box} onChange={(box, gesture) => set({ box }, gesture)} />
      <h3 className="heading">Acoustics</h3>
      {Object.entries(ACOUSTICS_PARAMETERS).map(([name, { label, help }]) => (
        <Row key={name} name={label} help={help}>
          {field(name as keyof Acoustics)}
        </Row>
      ))}
      <h3 className="heading">Walls</h3>
      <Row name="Let through" help="The gain of a sound on its way in or out.">
        <GainField
          label="Let through"
          value={walls.gain}
          onChange={(gain, gesture) => set({ walls: { ...walls, gain } }, gesture)}
        />
      </Row>
      <NumberRow
        label="Cutoff"
        help="The walls take out what is higher."
        unit="Hz"
        step={20}
        {...SCENE_RANGES.cutoff}
        value={walls.cutoff}
        onChange={(cutoff, gesture) => set({ walls: { ...walls, cutoff } }, gesture)}
      />
      <Button onClick={addAtmosphere}>Add an atmosphere</Button>
    </>
  );
}

import type { ReactElement } from 'react';
import { ACOUSTICS_PARAMETERS, WALL_PARAMETERS, type Zone } from '../../../../../core/generators/soundscape/scene';
import { withSource, withZone } from '../../../../../core/generators/soundscape/scene-edits';
import { Button } from '../../../../controls/button';
import { TextField } from '../../../../controls/text-field';
import type { Editing } from '../use-scene';
import { addedSource } from '../view/tools';
import { BoxRows, parameterRows, Row } from './fields';

export function ZoneForm({ zone, editing }: { zone: Zone; editing: Editing }): ReactElement {
  const { settings, change, choose } = editing;
  const { scene } = settings;
  const set = (changes: Partial<Zone>, gesture?: string): void =>
    change(withZone(scene, { ...zone, ...changes }), gesture);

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
      {parameterRows(ACOUSTICS_PARAMETERS, zone.acoustics, (acoustics, gesture) => set({ acoustics }, gesture))}
      <h3 className="heading">Walls</h3>
      {parameterRows(WALL_PARAMETERS, zone.walls, (walls, gesture) => set({ walls }, gesture))}
      <Button onClick={addAtmosphere}>Add an atmosphere</Button>
    </>
  );
}

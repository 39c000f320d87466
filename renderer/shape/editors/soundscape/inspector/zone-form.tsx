import type { ReactElement } from 'react';
import { ROOM_RANGES } from '../../../../../core/events/room';
import type { Acoustics, Zone } from '../../../../../core/generators/soundscape/scene';
import { withSource, withZone } from '../../../../../core/generators/soundscape/scene-edits';
import { SCENE_RANGES } from '../../../../../core/generators/soundscape/scene-schema';
import { Button } from '../../../../controls/button';
import { TextField } from '../../../../controls/text-field';
import type { Editing } from '../use-scene';
import { addedSource } from '../view/tools';
import { BoxRows, GainField, NumberRow, Row } from './fields';

const ACOUSTICS: [
  field: Exclude<keyof Acoustics, 'reverb'>,
  label: string,
  unit: string,
  step: number,
  help: string,
][] = [
  ['decay', 'Decay', 's', 0.1, 'How long the reverberation takes to fall by 60 dB.'],
  ['damping', 'Damping', '', 0.01, 'How much sooner its treble dies.'],
  ['resonance', 'Resonance', '', 0.01, 'How much it booms at the frequency below.'],
  ['frequency', 'Frequency', 'Hz', 5, 'Of the resonance.'],
];

export function ZoneForm({ zone, editing }: { zone: Zone; editing: Editing }): ReactElement {
  const { settings, change, choose } = editing;
  const { scene } = settings;
  const { acoustics, walls } = zone;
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
      <Row name="Reverb" help="How much of each sound in the zone reverberates.">
        <GainField
          label="Reverb"
          max={SCENE_RANGES.reverb.max}
          value={acoustics.reverb}
          onChange={(reverb, gesture) => set({ acoustics: { ...acoustics, reverb } }, gesture)}
        />
      </Row>
      {ACOUSTICS.map(([field, label, unit, step, help]) => (
        <NumberRow
          key={field}
          {...{ label, unit, step, help }}
          min={ROOM_RANGES[field].min}
          max={ROOM_RANGES[field].max}
          value={acoustics[field]}
          onChange={(value, gesture) => set({ acoustics: { ...acoustics, [field]: value } }, gesture)}
        />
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

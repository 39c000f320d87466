import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { SCENE_RANGES, type Walk } from '../../../../../core/generators/soundscape/scene';
import { paced } from '../../../../../core/generators/soundscape/scene-edits';
import { Button } from '../../../../controls/button';
import { Select, Switch } from '../../../../controls/choices';
import { NumberField } from '../../../../controls/number-field';
import { withPath, withWaypointAfter } from '../chosen';
import type { Editing } from '../use-scene';
import { NumberRow, PlaceRow, Row } from './fields';

export const END_NAMES = [
  ['hold', 'Stay'],
  ['loop', 'Go round again'],
  ['bounce', 'Turn back'],
] as const;

/** The pace of a path, and one of its waypoints. */
export function PathForm({ path, editing }: { path: Walk['path']; editing: Editing }): ReactElement {
  const { settings, chosen, choose, change } = editing;
  const index = chosen.point ?? 0;
  const { time, position, yaw } = path[index];
  const setPath = (next: Walk['path'], gesture?: string): void =>
    change(withPath(settings.scene, chosen, next), gesture);
  const set = (changes: Partial<Walk['path'][number]>, gesture?: string): void =>
    setPath(path.with(index, { ...path[index], ...changes }), gesture);
  const last = path.length - 1;

  function add(): void {
    change(withWaypointAfter(settings.scene, chosen, index));
    choose({ ...chosen, point: index + 1 });
  }

  return (
    <>
      <NumberRow
        label="Speed"
        help="The mean. A change makes it the same all the way."
        unit="m/s"
        step={0.1}
        {...SCENE_RANGES.speed}
        value={Number((paced(path, 1)[last].time / path[last].time || 0).toPrecision(3))}
        onChange={(speed, gesture) => setPath(paced(path, speed), gesture)}
      />
      <Row name="Waypoint">
        <Select
          label="Waypoint"
          value={index}
          options={path.map((_, at) => [at, `${at + 1} of ${path.length}`] as const)}
          onChange={(point) => choose({ ...chosen, point })}
        />
        <Button icon={Plus} label="Add a waypoint after this one" onClick={add} />
      </Row>
      <NumberRow
        label="Reached at"
        unit="s"
        step={0.1}
        min={path[index - 1]?.time ?? 0}
        max={path[index + 1]?.time ?? SCENE_RANGES.seconds.max}
        value={time}
        onChange={(at, gesture) => set({ time: at }, gesture)}
      />
      <PlaceRow name="Place" value={position} onChange={(at, gesture) => set({ position: at }, gesture)} />
      {chosen.kind === 'walk' && (
        <Row name="Facing">
          <Switch label="Ahead" value={yaw === undefined} onChange={(ahead) => set({ yaw: ahead ? undefined : 0 })} />
          {yaw !== undefined && (
            <NumberField
              label="Facing"
              unit="°"
              min={-180}
              max={180}
              value={yaw}
              onChange={(to, gesture) => set({ yaw: to }, gesture)}
            />
          )}
        </Row>
      )}
    </>
  );
}

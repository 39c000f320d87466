/** What a stroke of the mouse adds to a scene. */
import { Box, CloudRain, Footprints, MapPin, MousePointer2, Spline, type LucideIcon } from 'lucide-react';
import type { Metres } from '../../../../../core/base/units';
import type { Placement, Scene } from '../../../../../core/generators/soundscape/scene';
import {
  boxBetween,
  moved,
  newSource,
  newZone,
  paced,
  simplified,
  withSource,
  withZone,
} from '../../../../../core/generators/soundscape/scene-edits';
import type { Vector } from '../../../../../core/space/coordinates';
import { withPath, type Chosen } from '../chosen';

export interface Added {
  scene: Scene;
  chosen: Chosen;
}

export interface Tool {
  name: string;
  key: string;
  icon: LucideIcon;
  hint: string;
  /** At which it draws. */
  height: Metres;
  /** The stroke has two points or more. `slack` is a few pixels' worth. */
  add?(scene: Scene, stroke: readonly Vector[], slack: Metres): Added;
}

export const EAR_HEIGHT: Metres = 1.6;
const ZONE_HEIGHT: Metres = 8;
/** In m/s. */
const [WALKING, FLYING] = [1.4, 3];

export function addedSource(scene: Scene, placement: Placement, sound: string): Added {
  const source = newSource(scene, placement, sound);
  return { scene: withSource(scene, source), chosen: { kind: 'source', id: source.id } };
}

function spanned(stroke: readonly Vector[], height: Metres): ReturnType<typeof boxBetween> {
  return boxBetween(stroke[0], moved(stroke[stroke.length - 1], [0, 0, height]));
}

function waypoints(stroke: readonly Vector[], slack: Metres): { position: Vector }[] {
  return simplified(stroke, slack).map((point) => ({ position: moved(point) }));
}

export const TOOLS: readonly Tool[] = [
  {
    name: 'Move',
    key: 'V',
    icon: MousePointer2,
    hint: 'Drag to move, with Alt for height. Turn the listener by the nose.',
    height: 0,
  },
  {
    name: 'Zone',
    key: 'Z',
    icon: Box,
    hint: 'Drag from corner to corner of a new zone.',
    height: 0,
    add(scene, stroke) {
      const zone = newZone(scene, spanned(stroke, ZONE_HEIGHT));
      return { scene: withZone(scene, zone), chosen: { kind: 'zone', id: zone.id } };
    },
  },
  {
    name: 'Fixed source',
    key: 'P',
    icon: MapPin,
    hint: 'Click where the source is to be, or drop a sound there.',
    height: EAR_HEIGHT,
    add: (scene, [point]) => addedSource(scene, { kind: 'fixed', position: moved(point) }, 'palette:chime'),
  },
  {
    name: 'Moving source',
    key: 'M',
    icon: Spline,
    hint: 'Draw the path of a new source.',
    height: EAR_HEIGHT,
    add: (scene, stroke, slack) =>
      addedSource(
        scene,
        { kind: 'moving', path: paced(waypoints(stroke, slack), FLYING), end: 'bounce' },
        'palette:wing',
      ),
  },
  {
    name: 'Cloud',
    key: 'C',
    icon: CloudRain,
    hint: 'Drag from corner to corner of a new cloud.',
    height: 0,
    add: (scene, stroke) =>
      addedSource(scene, { kind: 'cloud', box: spanned(stroke, 2), density: 5 }, 'palette:droplet'),
  },
  {
    name: 'Walk',
    key: 'W',
    icon: Footprints,
    hint: "Draw the listener's walk.",
    height: EAR_HEIGHT,
    add(scene, stroke, slack) {
      const chosen = { kind: 'walk' } as const;
      return { scene: withPath(scene, chosen, paced(waypoints(stroke, slack), WALKING)), chosen };
    },
  },
];

/** The points of a scene that can be taken hold of. */
import type { SoundscapeSettings } from '../../../../../core/generators/soundscape/parameters';
import { handledAt } from '../../../../../core/generators/soundscape/playing/emitter';
import { anchorOf } from '../../../../../core/generators/soundscape/scene-edits';
import { distanceTo, volumeOf } from '../../../../../core/generators/soundscape/space/boxes';
import type { Pose } from '../../../../../core/generators/soundscape/space/listener';
import { toVector, type Vector } from '../../../../../core/space/coordinates';
import { minus } from '../../../../../core/space/vectors';
import type { Pixel } from '../../../../space/geometry/projection';
import { chosenBox, LISTENER, pointsOf, type Chosen } from '../chosen';
import type { Lens } from './lens';

export interface Grip {
  chosen: Chosen;
  position: Vector;
  /** It is the listener's nose. */
  turns?: true;
}

/** In pixels. */
const REACH = 10;
const NOSE = 30;

export function noseOf({ position, yaw }: Pose, lens: Lens): Vector {
  return minus(position, toVector({ azimuth: yaw, elevation: 0 }, -NOSE / lens.pixelsPerMetre));
}

export function sourceGrips(settings: SoundscapeSettings, seed: number): Grip[] {
  return settings.scene.sources.flatMap((source) => {
    const position = source.kind === 'handled' ? handledAt(source, settings) : anchorOf(source, settings.scene, seed);
    return position ? { chosen: { kind: 'source', id: source.id }, position } : [];
  });
}

export function pointGrips({ scene }: SoundscapeSettings, chosen: Chosen, lens: Lens): Grip[] {
  const points = pointsOf(scene, chosen).map((position, point) => ({ chosen: { ...chosen, point }, position }));
  // From above, the ceiling's corner would hide the floor's.
  return lens.isPlan && chosenBox(scene, chosen) ? points.slice(0, -1) : points;
}

/** The nearest in reach. Of two in one place, the listener comes first and then a point of what is chosen. */
export function gripAt(
  pixel: Pixel,
  lens: Lens,
  { settings, chosen, pose, sources }: { settings: SoundscapeSettings; chosen: Chosen; pose: Pose; sources: Grip[] },
): Grip | undefined {
  const grips: Grip[] = [
    { chosen: LISTENER, position: pose.position },
    { chosen: LISTENER, position: noseOf(pose, lens), turns: true },
    ...pointGrips(settings, chosen, lens),
    ...sources,
    ...pointGrips(settings, { kind: 'walk' }, lens),
  ];
  let [nearest, least]: [Grip | undefined, number] = [undefined, REACH];
  for (const grip of grips) {
    const { x, y } = lens.pixel(grip.position);
    const away = Math.hypot(x - pixel.x, y - pixel.y);
    if (away < least) [nearest, least] = [grip, away];
  }
  return nearest;
}

/** The smallest zone whose floor is under the pixel. */
export function floorAt(pixel: Pixel, lens: Lens, { scene }: SoundscapeSettings): Grip | undefined {
  return scene.zones
    .toSorted((a, b) => volumeOf(a.box) - volumeOf(b.box))
    .map(({ id, box }) => ({ chosen: { kind: 'zone', id } as const, position: lens.pointAt(pixel, box.min[2]), box }))
    .find(({ box, position }) => distanceTo(box, position) === 0);
}

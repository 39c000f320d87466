import type { PointerEvent } from 'react';
import { LIMITS } from '../../core/base/limits';
import { normalDirection, toPosition, type Position } from '../../core/space/coordinates';
import { minus } from '../../core/space/vectors';
import { followDrag, type DragEnds } from '../controls/drag';
import { fromScene, type DistanceScale } from '../space/geometry/distance-scale';
import { pointOnPlane, pointOnSphere } from '../space/geometry/picking';
import type { Projection } from '../space/geometry/projection';
import type { SpeakerScene } from '../space/geometry/speaker-scene';
import { change, rounded, snapped } from './edits';
import { useSelection } from './selection';

interface Grip {
  view: Projection;
  scale: DistanceScale;
  scene: SpeakerScene;
  /** The loudspeaker under the pointer. The rest of the selection goes with it. */
  held: number;
}

/** In 3D they turn about the listener, at their distances. In a flat view they slide, and keep the unseen coordinate. */
export function dragSpeakers(down: PointerEvent, { view, scale, scene, held }: Grip, ends: DragEnds): void {
  const indices = useSelection.getState();
  const { speakers } = scene.layout;
  const anchor = scene.points[held];
  const start = view.project(anchor);
  followDrag(
    down,
    ({ dx, dy, event, gesture }) => {
      const at = { x: start.x + dx, y: start.y + dy };
      const turned = (index: number): Position => {
        const to = snapped(toPosition(pointOnSphere(view, at, anchor)), event.shiftKey ? 5 : 0.5);
        const { azimuth, elevation, distance } = speakers[index];
        const direction = normalDirection(
          azimuth + to.azimuth - speakers[held].azimuth,
          elevation + to.elevation - speakers[held].elevation,
        );
        return { azimuth: direction.azimuth, elevation: rounded(direction.elevation, 1e-6), distance };
      };
      const slid = (index: number): Position => {
        const to = fromScene(scale, minus(scene.points[index], minus(anchor, pointOnPlane(view, at, anchor))));
        const distance = Math.min(rounded(to.distance, event.shiftKey ? 0.1 : 0.01), LIMITS.metres);
        return snapped({ ...to, distance }, event.shiftKey ? 5 : 0.1);
      };
      change(
        indices.map((index) => ({ index, ...(view.camera.perspective > 0 ? turned : slid)(index) })),
        gesture,
      );
    },
    ends,
  );
}

import { clamp } from '../../../core/base/units';
import { toVector, type Vector } from '../../../core/space/coordinates';
import type { Layout } from '../../../core/space/layout';
import { triangulate } from '../../../core/space/mesh/triangulation';
import { chord, scaled } from '../../../core/space/vectors';
import { domeRadius, toScene, type DistanceScale } from './distance-scale';
import type { Reach } from './projection';

/** A layout, placed in the scene. */
export interface SpeakerScene {
  layout: Layout;
  /** One for each loudspeaker. */
  points: Vector[];
  /** Half a cabinet's height, which is less where they stand closer. */
  size: number;
  /** The radius of the floor. */
  rim: number;
  /** The triangulation that the panner uses. */
  corners: { point: Vector; real: boolean }[];
  faces: number[][];
}

export function speakerScene(layout: Layout, scale: DistanceScale): SpeakerScene {
  const dome = domeRadius(layout);
  // At 0 m a loudspeaker still has its direction, which is all that panning uses.
  const points = layout.speakers.map((one) =>
    toScene(scale, { ...one, distance: one.distance < 0.001 ? dome : one.distance }),
  );
  const { corners, faces } = triangulate(layout);
  // One that was added to close a hole has only a direction, and is drawn close in, where it takes no room.
  const imaginaryPoint = (direction: Vector): Vector =>
    points[layout.speakers.findIndex((one) => one.imaginary && chord(toVector(one), direction) < 0.01)] ??
    scaled(direction, scale.radius(dome) / 3);
  return {
    layout,
    points,
    size: clamp(0.3 / Math.sqrt(points.length), 0.016, 0.062) * scale.radius(dome),
    rim: scale.rim,
    corners: corners.map(({ direction, speakers: [first] }) =>
      first === undefined ? { point: imaginaryPoint(direction), real: false } : { point: points[first], real: true },
    ),
    faces,
  };
}

/** Room for the floor and these points. Heights go in steps, so that small edits do not move the picture. */
export function reachOf(scale: DistanceScale, points: readonly Vector[]): Reach {
  const radius = scale.rim;
  let [above, below] = [0.7, 0.25];
  for (const [x, y, z] of points) {
    const cap = Math.abs(z) / Math.sqrt(Math.max(0.1, 1 - (x * x + y * y) / radius ** 2));
    if (z > 0) above = Math.max(above, cap);
    else below = Math.max(below, cap);
  }
  const stepped = (height: number): number => Math.min(radius, Math.ceil(height * 4) / 4);
  return { radius, above: stepped(above), below: stepped(below) };
}

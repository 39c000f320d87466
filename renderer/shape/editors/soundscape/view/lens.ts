/** From the scene's metres to the screen and back. */
import type { Metres } from '../../../../../core/base/units';
import type { SoundscapeSettings } from '../../../../../core/generators/soundscape/parameters';
import { anchorOf } from '../../../../../core/generators/soundscape/scene-edits';
import type { Vector } from '../../../../../core/space/coordinates';
import { minus, scaled } from '../../../../../core/space/vectors';
import type { Size } from '../../../../controls/canvas';
import { Projection, type Camera, type Pixel } from '../../../../space/geometry/projection';

/** The ground that is in the picture before it is zoomed. */
export interface Frame {
  centre: Vector;
  radius: Metres;
}

const SMALLEST_RADIUS: Metres = 15;

export function frameOf({ scene, listener }: SoundscapeSettings, seed: number): Frame {
  const points: Vector[] = [
    [listener.x, listener.y, 0],
    ...scene.zones.flatMap(({ box }) => [box.min, box.max]),
    ...(scene.walk?.path ?? []).map(({ position }) => position),
    ...scene.sources.flatMap((source): Vector[] => {
      if (source.kind === 'cloud') return [source.box.min, source.box.max];
      if (source.kind === 'moving') return source.path.map(({ position }) => position);
      return [anchorOf(source, scene, seed) ?? [listener.x, listener.y, 0]];
    }),
  ];
  const [[west, east], [south, north]] = [0, 1].map((axis) =>
    [Math.min, Math.max].map((pick) => points.reduce((most, point) => pick(most, point[axis]), points[0][axis])),
  );
  const radius = Math.max(SMALLEST_RADIUS, (east - west) / 2, (north - south) / 2);
  return { centre: [(west + east) / 2, (south + north) / 2, 0], radius };
}

export class Lens {
  /** At the frame's centre. */
  readonly pixelsPerMetre: number;
  readonly isPlan: boolean;
  private readonly projection: Projection;

  constructor(
    camera: Camera,
    size: Size,
    readonly frame: Frame,
  ) {
    this.isPlan = camera.perspective === 0;
    this.projection = new Projection(camera, size, { radius: this.isPlan ? 1 : 1.4, above: 0.3, below: 0 });
    this.pixelsPerMetre = this.projection.unit / frame.radius;
  }

  pixel(point: Vector): Pixel {
    return this.projection.project(scaled(minus(point, this.frame.centre), 1 / this.frame.radius));
  }

  /** The point at this height that is seen at a pixel. Towards the horizon it goes no further than a few frames. */
  pointAt(pixel: Pixel, height: Metres): Vector {
    const { centre, radius } = this.frame;
    const { through, along } = this.projection.sightLine(pixel);
    const far = (height / radius - through[2]) / Math.max(along[2], 0.05);
    const at = (axis: number): Metres => centre[axis] + radius * (through[axis] + far * along[axis]);
    return [at(0), at(1), height];
  }
}

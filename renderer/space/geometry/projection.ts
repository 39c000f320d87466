/** From the scene to the screen and back. The scene has the axes of `coordinates.ts`, and its dome a radius near 1. */
import type { Degrees } from '../../../core/base/units';
import { RADIANS_PER_DEGREE, toVector, type Vector } from '../../../core/space/coordinates';
import { cross, dot, minus, scaled } from '../../../core/space/vectors';

export interface Camera {
  /** The azimuth that it looks towards, and how far down. */
  yaw: Degrees;
  pitch: Degrees;
  /** One over its distance from the listener, so that 0 is a parallel projection. */
  perspective: number;
  /** A magnification of the picture. The camera comes no nearer, so nothing is ever behind it. */
  zoom: number;
  /** In pixels. */
  panX: number;
  panY: number;
}

const FITTED = { zoom: 1, panX: 0, panY: 0 };

export const VIEWS = {
  '3D': { yaw: -6, pitch: 45, perspective: 0.18, ...FITTED },
  Plan: { yaw: 0, pitch: 90, perspective: 0, ...FITTED },
  Side: { yaw: -90, pitch: 0, perspective: 0, ...FITTED },
} satisfies Record<string, Camera>;

export type ViewName = keyof typeof VIEWS;

/** What must be in the picture at zoom 1: a disc at ear height, with a cap above it and one below. */
export interface Reach {
  radius: number;
  above: number;
  below: number;
}

/** In CSS pixels from the top left. */
export interface Pixel {
  x: number;
  y: number;
}

export interface Projected extends Pixel {
  /** How much nearer to the camera it is than the listener. */
  near: number;
  /** How much perspective enlarges things there. */
  growth: number;
}

/** Pixels left round the scene for labels. */
const MARGIN = 26;
const LEAST_MARGIN = 10;

export class Projection {
  /** Pixels to a unit of the scene, at the listener. */
  readonly unit: number;
  /** The unit vector from the listener to the camera. */
  readonly towards: Vector;
  private readonly right: Vector;
  private readonly up: Vector;
  private readonly origin: Pixel;

  constructor(
    readonly camera: Camera,
    { width, height }: { width: number; height: number },
    reach: Reach,
  ) {
    this.right = toVector({ azimuth: camera.yaw + 90, elevation: 0 });
    this.towards = toVector({ azimuth: camera.yaw + 180, elevation: camera.pitch });
    this.up = cross(this.towards, this.right);
    const heights = Array.from({ length: 72 }, (_, step) => {
      const [out, , z] = toVector({ azimuth: 90, elevation: 5 * step });
      const [x, y] = toVector({ azimuth: camera.yaw, elevation: 0 }, out * reach.radius);
      const point: Vector = [x, y, z * (z > 0 ? reach.above : reach.below)];
      return dot(point, this.up) * this.growthAt(dot(point, this.towards));
    });
    const [top, bottom] = [Math.max(...heights), Math.min(...heights)];
    const across = (2 * reach.radius) / Math.cos(Math.min(60 * RADIANS_PER_DEGREE, camera.perspective * reach.radius));
    // In perspective, the floor's names fall inside its outline or beside it, so a low box can be filled.
    const headroom = camera.perspective > 0 && height < 300 ? LEAST_MARGIN : MARGIN;
    const fit = Math.min((width - 2 * MARGIN) / across, (height - 2 * headroom) / (top - bottom));
    this.unit = Math.max(1, fit) * camera.zoom;
    this.origin = { x: width / 2 + camera.panX, y: height / 2 + camera.panY + (this.unit * (top + bottom)) / 2 };
  }

  project(point: Vector): Projected {
    const near = dot(point, this.towards);
    const growth = this.growthAt(near);
    return {
      x: this.origin.x + dot(point, this.right) * growth * this.unit,
      y: this.origin.y - dot(point, this.up) * growth * this.unit,
      near,
      growth,
    };
  }

  /** The line of sight through a pixel. It passes `through` level with the listener, and runs towards the camera. */
  sightLine({ x, y }: Pixel): { through: Vector; along: Vector } {
    const through = minus(
      scaled(this.right, (x - this.origin.x) / this.unit),
      scaled(this.up, (y - this.origin.y) / this.unit),
    );
    return { through, along: minus(this.towards, scaled(through, this.camera.perspective)) };
  }

  private growthAt(near: number): number {
    return 1 / Math.max(0.2, 1 - this.camera.perspective * near);
  }
}

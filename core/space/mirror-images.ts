/** The early reflections of a box, as mirror images of a source (Allen and Berkley 1979). */

import { clamp, SPEED_OF_SOUND, type Gain, type Metres, type Seconds } from '../base/units';
import type { Vector } from './coordinates';

/** How often a reflection has crossed the box along x, y and z, and towards which side. */
export type MirrorImage = Vector;

export function imageOrder([x, y, z]: MirrorImage): number {
  return Math.abs(x) + Math.abs(y) + Math.abs(z);
}

/** The lowest orders come first: 6, 24 and 62 images up to orders 1, 2 and 3. */
export function imagesUpTo(order: number): MirrorImage[] {
  const steps = Array.from({ length: 2 * order + 1 }, (_, index) => index - order);
  const all = steps.flatMap((x) => steps.flatMap((y) => steps.map((z): MirrorImage => [x, y, z])));
  return all
    .filter((image) => imageOrder(image) > 0 && imageOrder(image) <= order)
    .sort((a, b) => imageOrder(a) - imageOrder(b));
}

/** Sources and listeners are kept this far inside the walls. */
const CLEARANCE: Metres = 0.1;

export interface BoxShape {
  /** Its width, depth and height. */
  sides: Vector;
  /** From its centre. */
  listener: Vector;
}

function inside(coordinate: Metres, side: Metres): Metres {
  return clamp(coordinate, CLEARANCE - side / 2, side / 2 - CLEARANCE);
}

/** Both are from the listener. A source outside the box is taken to be at its wall, and image 0 is the source itself. */
export function imagePosition({ sides, listener }: BoxShape, source: Vector, image: MirrorImage): Vector {
  function along(axis: number): Metres {
    const ear = inside(listener[axis], sides[axis]);
    const place = inside(ear + source[axis], sides[axis]);
    return image[axis] * sides[axis] + (image[axis] % 2 === 0 ? place : -place) - ear;
  }
  return [along(0), along(1), along(2)];
}

/** The mean way from one wall to the next: 4 V / S. */
export function meanFreePath([width, depth, height]: Vector): Metres {
  return (2 * width * depth * height) / (width * depth + depth * height + height * width);
}

/** What a wall gives back, if the box is to lose 60 dB in `decay` (Eyring). So reflections fall as the tail does. */
export function wallGain(sides: Vector, decay: Seconds): Gain {
  return 10 ** ((-3 * meanFreePath(sides)) / (SPEED_OF_SOUND * decay));
}

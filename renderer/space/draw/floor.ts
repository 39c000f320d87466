/** The plane of the ears, with its distances, its sides and the listener. */
import type { Degrees, Metres } from '../../../core/base/units';
import { toVector, type Vector } from '../../../core/space/coordinates';
import { colour } from '../../controls/canvas';
import type { DistanceScale } from '../geometry/distance-scale';
import type { Pixel, Projection } from '../geometry/projection';
import { blend, circle, fill, font, stroke, tint, trace, type Context } from './ink';

const SIDES = { FRONT: 0, RIGHT: 90, LEFT: -90 };

const onFloor = (azimuth: Degrees, radius: number): Vector => toVector({ azimuth, elevation: 0 }, radius);
const around = (step: Degrees): Degrees[] => Array.from({ length: 360 / step + 1 }, (_, index) => index * step);
const ring = (radius: number): Vector[] => around(4).map((azimuth) => onFloor(azimuth, radius));

function distanceText(distance: Metres): string {
  return distance >= 1000 ? `${Number((distance / 1000).toPrecision(2))} km` : `${Number(distance.toPrecision(2))} m`;
}

function drawDistances(context: Context, view: Projection, scale: DistanceScale, flat: boolean): void {
  context.font = font(10);
  context.fillStyle = colour('faint');
  let last = { x: Infinity, y: Infinity };
  for (const mark of scale.marks.toReversed()) {
    const at = view.project(onFloor(view.camera.yaw + (flat ? 90 : 186), scale.radius(mark)));
    if (Math.abs(at.x - last.x) < 36 && Math.abs(at.y - last.y) < 18) continue;
    context.fillText(distanceText(mark), at.x, at.y + (flat ? 24 : -6));
    last = at;
  }
}

/** Where a side's name is written, and how it is turned. A side that is seen end on has none. */
export function sideLabel(view: Projection, edge: number, azimuth: Degrees): (Pixel & { turn: number }) | undefined {
  const middle = view.project([0, 0, 0]);
  const { x, y } = view.project(onFloor(azimuth, edge));
  const out = Math.hypot(x - middle.x, y - middle.y);
  if (out < 0.3 * edge * view.unit) return undefined;
  const [dx, dy] = [(x - middle.x) / out, (y - middle.y) / out];
  return { x: x + 17 * dx, y: y + 17 * dy, turn: Math.abs(dx) > 0.9 ? (Math.sign(dx) * Math.PI) / 2 : 0 };
}

function drawSides(context: Context, view: Projection, edge: number): void {
  context.font = font(9, 600);
  context.letterSpacing = '1px';
  for (const [name, azimuth] of Object.entries(SIDES)) {
    const label = sideLabel(view, edge, azimuth);
    if (!label) continue;
    context.save();
    context.translate(label.x, label.y);
    context.rotate(label.turn);
    context.fillStyle = azimuth === 0 ? colour('accent') : tint('faint', 0.8);
    context.fillText(name, 0, 0);
    context.restore();
  }
  context.letterSpacing = '0px';
}

export function drawFloor(context: Context, view: Projection, scale: DistanceScale): void {
  const radii = scale.marks.map((mark) => scale.radius(mark));
  const edge = scale.rim;
  const flat = Math.abs(view.camera.pitch) < 8;
  trace(context, view, [ring(edge)]);
  const { x, y } = view.project([0, 0, 0]);
  const light = context.createRadialGradient(x, y, 0, x, y, edge * view.unit);
  light.addColorStop(0, tint('hue-2', 0.085));
  light.addColorStop(1, tint('hue-2', 0.02));
  fill(context, light);
  stroke(context, tint('faint', 0.5));
  trace(context, view, radii.filter((radius) => radius < 0.99 * edge).map(ring));
  stroke(context, tint('faint', 0.24));
  const rays = (step: Degrees, from: number): Vector[][] =>
    around(step).map((azimuth) => [onFloor(azimuth, from), onFloor(azimuth, edge)]);
  trace(context, view, rays(45, 0.1 * edge).slice(1));
  stroke(context, tint('faint', 0.14));
  trace(context, view, rays(5, 0.982 * edge));
  stroke(context, tint('faint', 0.4));
  if (flat) {
    // Edge on, the floor is a line, so its distances are shown by upright circles.
    const upright = (radius: number): Vector[] =>
      around(4).map((elevation) => toVector({ azimuth: view.camera.yaw + 90, elevation }, radius));
    trace(context, view, radii.map(upright));
    stroke(context, tint('faint', 0.18));
  }
  trace(context, view, [[onFloor(0, 0.1 * edge), onFloor(0, edge)]]);
  stroke(context, tint('accent', 0.3), 1, [2, 4]);
  trace(context, view, [[onFloor(-1.8, 0.95 * edge), onFloor(0, edge), onFloor(1.8, 0.95 * edge)]]);
  fill(context, colour('accent'));
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  drawDistances(context, view, scale, flat);
  drawSides(context, view, edge);
}

/** A head with its nose and ears. It stays small under zoom, so that it hides nothing that is close to it. */
export function drawListener(context: Context, view: Projection): void {
  const pixels = Math.min(9, Math.max(4, 0.045 * view.unit));
  const size = pixels / view.unit;
  const middle = view.project([0, 0, 0]);
  trace(context, view, [[onFloor(-60, size), onFloor(0, 2 * size), onFloor(60, size), [0, 0, 0]]]);
  fill(context, colour('accent'));
  trace(context, view, [[[0, 0, size / 2], onFloor(0, 2 * size), [0, 0, -size / 2]]]);
  fill(context, colour('accent'));
  for (const side of [-90, 90]) {
    circle(context, view.project(onFloor(side, size)), 0.32 * pixels);
    fill(context, colour('faint'));
  }
  const shade = context.createRadialGradient(
    middle.x - pixels / 3,
    middle.y - pixels / 2,
    0,
    middle.x,
    middle.y,
    pixels,
  );
  shade.addColorStop(0, colour('text'));
  shade.addColorStop(1, blend('faint', 'edge', 0.3));
  circle(context, middle, pixels);
  fill(context, shade);
}

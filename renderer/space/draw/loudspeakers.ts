/** Cabinets that face the listener, with their channel numbers. */
import type { Gain } from '../../../core/base/units';
import { toVector, type Vector } from '../../../core/space/coordinates';
import type { Speaker } from '../../../core/space/layout';
import { cross, dot, minus, scaled } from '../../../core/space/vectors';
import { colour } from '../../controls/canvas';
import type { Projection } from '../geometry/projection';
import type { SpeakerScene } from '../geometry/speaker-scene';
import { drawNumbers } from './channel-numbers';
import { blend, brightness, circle, fill, glow, stroke, tint, trace, type Context } from './ink';

/** `selected` and `solo` are indices of loudspeakers; `meters` has a peak for each channel. */
export interface SpeakerMarks {
  meters?: readonly Gain[];
  selected?: readonly number[];
  solo?: readonly number[];
  /** The one that has the test noise. */
  tested?: number | null;
  /** Imaginary loudspeakers are shown too. */
  editing?: boolean;
}

const LIGHT: Vector = [-0.3, -0.3, 0.9];
const SQUARE = [-1, 1].flatMap((a) => [a, -a].map((b) => [a, b]));
/** Half a cabinet's height on the screen. Below the least, it is a dot. */
const [LEAST_PIXELS, LARGEST_PIXELS] = [3, 15];

function drawCabinet(
  context: Context,
  view: Projection,
  one: Speaker,
  at: Vector,
  size: number,
  ink: string,
  lit: number,
): void {
  const out = toVector(one);
  const across = toVector({ azimuth: one.azimuth + 90, elevation: 0 });
  const axes = [across, cross(across, out), out];
  const halves = (one.sub ? [1.05, 0.85, 0.9] : [0.68, 1, 0.62]).map((half) => half * size);
  // The back is narrower than the baffle, so that even from above it is plain which way it points.
  const corner = (place: number[]): Vector =>
    place.reduce<Vector>(
      (sum, share, axis) =>
        minus(sum, scaled(axes[axis], -share * halves[axis] * (axis < 2 && place[2] > 0 ? 0.7 : 1))),
      at,
    );
  const sight = view.sightLine(view.project(at)).along;
  for (const axis of [0, 1, 2]) {
    const side = dot(axes[axis], sight) > 0 ? 1 : -1;
    trace(context, view, [SQUARE.map((pair) => corner(pair.toSpliced(axis, 0, side)))]);
    context.closePath();
    fill(context, blend('ground', ink, 0.3 + 0.17 * side * dot(axes[axis], LIGHT) + 0.45 * lit));
    stroke(context, tint(ink, 0.7 + 0.3 * lit), 0.75);
  }
  if (dot(out, sight) > 0 || size * view.unit < 5) return;
  for (const [height, radius] of one.sub
    ? [[0, 0.62]]
    : [
        [-0.3, 0.46],
        [0.58, 0.2],
      ]) {
    const rim = Array.from({ length: 13 }, (_, step) => {
      const [x, y] = toVector({ azimuth: 30 * step, elevation: 0 }, radius * size);
      return corner([x / halves[0], height + y / halves[1], -1]);
    });
    trace(context, view, [rim]);
    fill(context, blend('well', 'sounding', lit));
    stroke(context, tint(ink, 0.6), 0.75);
  }
}

export function drawLoudspeakers(context: Context, view: Projection, scene: SpeakerScene, marks: SpeakerMarks): void {
  const { meters = [], selected = [], solo = [], tested, editing } = marks;
  const size = Math.min(scene.size, LARGEST_PIXELS / view.unit);
  const shown = scene.layout.speakers
    .map((one, index) => {
      const at = view.project(scene.points[index]);
      const silent = one.muted || (solo.length > 0 && !solo.includes(index));
      const lit = index === tested ? 1 : silent ? 0 : brightness(meters[one.channel - 1] ?? 0) ** 2;
      return { one, index, at, silent, lit, chosen: selected.includes(index), pixels: size * view.unit * at.growth };
    })
    .filter(({ one }) => editing || !one.imaginary)
    .sort((a, b) => a.at.near - b.at.near);
  for (const { at, lit, pixels } of shown) if (lit > 0) glow(context, at, pixels * (2.5 + 4 * lit), 1.2 * lit);
  for (const { one, index, at, silent, lit, chosen, pixels } of shown) {
    const ink = lit > 0.05 ? 'sounding' : chosen ? 'accent' : one.muted ? 'danger' : one.sub ? 'hue-3' : 'dim';
    context.globalAlpha = silent && !chosen ? 0.5 : 1;
    if (one.imaginary) {
      circle(context, at, 0.8 * pixels);
      stroke(context, colour(ink), 1.25, [3, 2]);
    } else if (size * view.unit < LEAST_PIXELS) {
      circle(context, at, Math.max(1.5, 0.8 * pixels));
      fill(context, blend('edge', ink, 0.6 + 0.4 * lit));
    } else drawCabinet(context, view, one, scene.points[index], size, ink, lit);
    context.globalAlpha = 1;
    if (!chosen) continue;
    circle(context, at, 1.45 * pixels + 2);
    stroke(context, tint('accent', 0.7));
  }
  const numbers = shown
    .filter(({ one }) => !one.imaginary)
    .sort((a, b) => Number(b.chosen) - Number(a.chosen) || b.at.near - a.at.near)
    .map(({ one, at, silent, lit, chosen, pixels }) => ({
      text: String(one.channel),
      at,
      radius: chosen ? 1.45 * pixels + 3 : 1.2 * pixels,
      ink: chosen
        ? colour('accent')
        : silent
          ? colour('faint')
          : blend(at.near < -0.2 ? 'dim' : 'text', 'sounding', lit),
    }));
  drawNumbers(context, view, numbers, scene.rim);
}

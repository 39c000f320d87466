import type { Descriptors } from '../../../../core/base/signal/descriptors';
import { clamp } from '../../../../core/base/units';
import { traceDimension } from '../../../../core/generators/kits/locus/trace';
import type { Wiring } from '../../../../core/generators/kits/locus/wiring';
import type { DescriptorScale } from '../../../../core/sounds/corpus/descriptor-scale';
import { colour } from '../../../controls/canvas';
import type { MapPlot } from '../../../corpus/map/plot';
import { tint } from '../../../space/draw/ink';

export interface Trajectory {
  wiring: Wiring;
  /** The scales that the targets lie on, where the map is spaced in the other way. */
  scales?: Record<'x' | 'y', DescriptorScale>;
  /** The part of each width within which a sound can be chosen: less than 1 under a threshold. */
  reach: number;
  chosen: readonly Descriptors[];
  /** How far the group has been heard. */
  progress?: number;
}

const STEPS = 240;
const ARROW = 10;
type Pixels = [low: number, target: number, high: number];

/** A rule along one axis of the map. A descriptor that is not steered spans the whole axis. */
function ruleAlong(axis: 'x' | 'y', plot: MapPlot, { wiring, scales, reach }: Trajectory): (x: number) => Pixels {
  const name = plot.axes[axis];
  if (!(`${name}/target` in wiring)) return () => [0, 0.5, 1].map(plot[axis]) as Pixels;
  const [targetAt, widthAt] = [traceDimension(wiring, `${name}/target`), traceDimension(wiring, `${name}/width`)];
  const pixel = (place: number): number =>
    plot[axis](scales ? plot.scales[axis].placeOf(scales[axis].valueAt(place)) : place);
  return (x) => {
    const [{ low, centre, high }, half] = [targetAt(x), (reach * widthAt(x).high) / 2];
    return [low - half, centre, high + half].map((place) => pixel(clamp(place, 0, 1))) as Pixels;
  };
}

function ring(context: CanvasRenderingContext2D, [x, y]: number[], radius: number): void {
  context.moveTo(x + radius, y);
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

/** At the end of a line, unless it has no length. */
function arrowhead(context: CanvasRenderingContext2D, line: number[][]): void {
  const [x, y] = line[line.length - 1];
  const before = line.findLast((point) => Math.hypot(point[0] - x, point[1] - y) > ARROW / 2);
  if (!before) return;
  const heading = Math.atan2(y - before[1], x - before[0]);
  const corner = (turn: number, length: number): [number, number] => [
    x + length * Math.cos(heading + turn),
    y + length * Math.sin(heading + turn),
  ];
  context.moveTo(...corner(0, ARROW / 3));
  for (const side of [-1, 1]) context.lineTo(...corner(side * 2.5, ARROW));
}

/** The band that the rule sweeps, the way of its target, and the sounds that were chosen, joined in order. */
export function drawTrajectory(context: CanvasRenderingContext2D, plot: MapPlot, trajectory: Trajectory): void {
  const { chosen, progress } = trajectory;
  const [across, up] = [ruleAlong('x', plot, trajectory), ruleAlong('y', plot, trajectory)];
  const rules = Array.from({ length: STEPS + 1 }, (_, step) => [across(step / STEPS), up(step / STEPS)]);
  const box = ([[left, , right], [bottom, , top]]: Pixels[]): void =>
    context.rect(left, top, right - left, bottom - top);
  context.beginPath();
  rules.forEach(box);
  context.fillStyle = tint('accent', 0.08);
  context.fill();

  const points = chosen.map((descriptors) =>
    (['x', 'y'] as const).map((axis) => plot[axis](plot.scales[axis].placeOf(descriptors[plot.axes[axis]]))),
  );
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
  context.strokeStyle = tint('text', 0.16);
  context.stroke();
  context.beginPath();
  for (const point of new Map(points.map((place) => [String(place), place])).values()) ring(context, point, 5.5);
  context.strokeStyle = tint('text', 0.7);
  context.stroke();

  const targets = rules.map(([[, x], [, y]]) => [x, y]);
  context.beginPath();
  for (const [x, y] of targets) context.lineTo(x, y);
  context.strokeStyle = context.fillStyle = colour('accent');
  context.lineWidth = 2;
  context.lineJoin = 'round';
  context.stroke();
  context.beginPath();
  ring(context, targets[0], 4);
  arrowhead(context, targets);
  context.fill();

  if (progress === undefined) return;
  context.beginPath();
  box([across(progress), up(progress)]);
  context.strokeStyle = colour('text');
  context.lineWidth = 1;
  context.stroke();
}

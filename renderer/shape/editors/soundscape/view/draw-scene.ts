import type { Metres, Seconds } from '../../../../../core/base/units';
import type { SoundscapeSettings } from '../../../../../core/generators/soundscape/parameters';
import { ownMotion } from '../../../../../core/generators/soundscape/playing/emitter';
import type { Box, Source } from '../../../../../core/generators/soundscape/scene';
import { pointIn } from '../../../../../core/generators/soundscape/space/boxes';
import type { Motion } from '../../../../../core/generators/soundscape/space/motion';
import { toVector, type Vector } from '../../../../../core/space/coordinates';
import { minus } from '../../../../../core/space/vectors';
import { colour, type Size } from '../../../../controls/canvas';
import { circle, fill, font, glow, stroke, tint, type Context } from '../../../../space/draw/ink';
import type { Chosen } from '../chosen';
import type { Heard } from '../use-scene';
import { noseOf, pointGrips, type Grip } from './grips';
import type { Lens } from './lens';

export interface Picture {
  settings: SoundscapeSettings;
  seed: number;
  chosen: Chosen;
  heard: Heard;
  sources: Grip[];
  lens: Lens;
}

const ZONE_HUES = ['hue-2', 'hue-6', 'hue-3', 'hue-5', 'hue-4'];
/** Beyond this many, only the chosen source has its name and its path drawn. */
const CROWD = 24;
const FORESEEN_LEGS = 16;

function line(context: Context, lens: Lens, points: readonly Vector[]): void {
  for (const [index, point] of points.entries()) {
    const { x, y } = lens.pixel(point);
    if (index === 0) context.moveTo(x, y);
    else context.lineTo(x, y);
  }
}

function lines(context: Context, lens: Lens, all: readonly (readonly Vector[])[]): void {
  context.beginPath();
  for (const points of all) line(context, lens, points);
}

function ring(centre: Vector, radius: Metres): Vector[] {
  return Array.from({ length: 73 }, (_, step) => minus(centre, toVector({ azimuth: 5 * step, elevation: 0 }, radius)));
}

function label(context: Context, text: string, x: number, y: number, style: string): void {
  context.fillStyle = style;
  context.fillText(text.length > 28 ? `${text.slice(0, 27)}…` : text, x, y);
}

function drawGround(context: Context, lens: Lens, { width, height }: Size): void {
  const least = 44 / lens.pixelsPerMetre;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
  const middle = lens.isPlan ? lens.pointAt({ x: width / 2, y: height / 2 }, 0) : lens.frame.centre;
  const reach = lens.isPlan ? Math.max(width, height) / lens.pixelsPerMetre / 2 + step : 1.1 * lens.frame.radius;
  const count = Math.min(60, Math.ceil(reach / step));
  const [x, y] = middle.map((at) => step * Math.round(at / step));
  const end = count * step;
  context.beginPath();
  for (let index = -count; index <= count; index++) {
    line(context, lens, [
      [x + index * step, y - end, 0],
      [x + index * step, y + end, 0],
    ]);
    line(context, lens, [
      [x - end, y + index * step, 0],
      [x + end, y + index * step, 0],
    ]);
  }
  stroke(context, tint('line', 0.7));
  label(
    context,
    `Squares of ${Number(step.toPrecision(1))} m${lens.isPlan ? ', north up' : ''}`,
    8,
    15,
    colour('faint'),
  );
}

function drawBox(context: Context, lens: Lens, box: Box, hue: string, isChosen: boolean, dashes: number[] = []): void {
  const level = (z: number): Vector[] =>
    [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
      [0, 0],
    ].map(([x, y]) => pointIn(box, [x, y, z]));
  const [floor, ceiling] = [level(0), level(1)];
  lines(context, lens, [floor]);
  if (dashes.length === 0 || isChosen) fill(context, tint(hue, isChosen ? 0.14 : 0.07));
  stroke(context, tint(hue, isChosen ? 1 : 0.55), isChosen ? 1.5 : 1, dashes);
  if (lens.isPlan) return;
  lines(context, lens, [ceiling, ...floor.slice(1).map((corner, index) => [corner, ceiling[index + 1]])]);
  stroke(context, tint(hue, isChosen ? 0.7 : 0.25), 1, dashes);
}

/** A line down to the ground, which shows how high something is. */
function drawStalk(context: Context, lens: Lens, point: Vector, style: string): void {
  if (lens.isPlan) return;
  lines(context, lens, [[point, [point[0], point[1], 0]]]);
  stroke(context, style);
}

const motions = new WeakMap<Source, { seed: number; asked: Seconds; motion: Motion | undefined }>();

/** Where a source that moves by itself has got to. One whose path restarts is shown only by its sound. */
function placeAt(source: Source, seed: number, time: Seconds): Vector | undefined {
  if (source.muted || time < source.from || (source.kind === 'moving' && source.end === 'restart')) return undefined;
  const known = motions.get(source);
  const motion = known && known.seed === seed && known.asked <= time ? known.motion : ownMotion(source, seed);
  motions.set(source, { seed, asked: time, motion });
  return motion?.at(time - source.from);
}

function wayOf(source: Source, seed: number, isChosen: boolean): Vector[] {
  if (source.kind === 'moving') return source.path.map(({ position }) => position);
  const motion = isChosen ? ownMotion(source, seed) : undefined;
  const way: Vector[] = [];
  for (let time = 0; motion && way.length <= FORESEEN_LEGS; time = motion.corner(time)) way.push(motion.at(time));
  return way;
}

function drawSources(context: Context, { settings, seed, chosen, heard, sources, lens }: Picture): void {
  const byId = new Map(settings.scene.sources.map((source) => [source.id, source]));
  for (const { chosen: own, position } of sources) {
    const source = byId.get(own.id ?? '') as Source;
    const isChosen = chosen.kind === 'source' && chosen.id === source.id;
    const hue = isChosen ? 'accent' : source.muted ? 'faint' : 'dim';
    const inFull = isChosen || sources.length <= CROWD;
    if (source.kind === 'cloud') drawBox(context, lens, source.box, hue, isChosen, [2, 4]);
    if (inFull) {
      lines(context, lens, [wayOf(source, seed, isChosen)]);
      stroke(context, tint(hue, 0.6), 1, source.kind === 'roaming' ? [2, 4] : []);
      drawStalk(context, lens, position, tint(hue, 0.4));
    }
    if (source.size > 0 && source.kind !== 'atmosphere') {
      lines(context, lens, [ring(position, source.size / 2)]);
      fill(context, tint(hue, 0.13));
    }
    const pixel = lens.pixel(position);
    circle(context, pixel, 4);
    if (source.kind === 'atmosphere' || source.kind === 'cloud') stroke(context, colour(hue), 1.5);
    else fill(context, colour(hue));
    if (inFull) label(context, source.name || source.id, pixel.x + 8, pixel.y + 3, colour(hue));
    const now = heard.time === undefined ? undefined : placeAt(source, seed, heard.time);
    if (!now) continue;
    circle(context, lens.pixel(now), 2.5);
    fill(context, colour('sounding'));
  }
}

function drawListener(context: Context, { settings, chosen, heard: { pose }, lens }: Picture): void {
  const style = colour(chosen.kind === 'listener' ? 'accent' : 'text');
  const [head, nose] = [pose.position, noseOf(pose, lens)];
  const { radius } = settings.listener;
  // In perspective, a wider ring would pass behind the camera.
  if (lens.isPlan || radius < 2 * lens.frame.radius) {
    lines(context, lens, [ring([head[0], head[1], 0], radius)]);
    stroke(context, tint('accent', 0.3), 1, [6, 6]);
  }
  drawStalk(context, lens, head, style);
  lines(context, lens, [[head, nose]]);
  stroke(context, style, 1.5);
  circle(context, lens.pixel(nose), 3.5);
  fill(context, style);
  circle(context, lens.pixel(head), 7);
  fill(context, colour('well'));
  stroke(context, style, 2.5);
}

export function drawScene(context: Context, size: Size, picture: Picture): void {
  const { settings, chosen, heard, lens } = picture;
  const { zones, walk } = settings.scene;
  drawGround(context, lens, size);
  context.font = font(11, 600);
  for (const [index, { id, name, box }] of zones.entries()) {
    const hue = ZONE_HUES[index % ZONE_HUES.length];
    drawBox(context, lens, box, hue, chosen.kind === 'zone' && chosen.id === id);
    const { x, y } = lens.pixel(pointIn(box, [0, 0, 0]));
    label(context, name || id, x + 6, y - 6, colour(hue));
  }
  context.font = font(10);
  if (walk) {
    const way = walk.path.map(({ position }) => position);
    const style = tint(chosen.kind === 'walk' ? 'accent' : 'text', settings.listener.walk ? 0.7 : 0.3);
    lines(context, lens, [way]);
    stroke(context, style, 1.5, [7, 4]);
    for (const point of way) {
      circle(context, lens.pixel(point), 2);
      fill(context, style);
    }
  }
  for (const sound of heard.sounds) glow(context, lens.pixel(sound), 13, 0.7);
  drawSources(context, picture);
  for (const grip of pointGrips(settings, chosen, lens)) {
    const { x, y } = lens.pixel(grip.position);
    context.beginPath();
    context.rect(x - 3.5, y - 3.5, 7, 7);
    fill(context, colour(grip.chosen.point === chosen.point ? 'accent' : 'well'));
    stroke(context, colour('accent'));
  }
  drawListener(context, picture);
}

/** A clip's events, coloured by onset. They are written straight into pixels, so they need no graphics card. */
import { clamp, type Seconds } from '../../../core/base/units';
import type { Vector } from '../../../core/space/coordinates';
import type { Projection } from '../geometry/projection';
import { rgbOf, type Context } from './ink';

export interface Cloud {
  points: Vector[];
  /** One for each point, rising. */
  onsets: readonly Seconds[];
}

const RAMP = ['hue-1', 'hue-2', 'hue-3', 'hue-4'];

/** More than this make a glow of their own. */
const MOST_HALOES = 1500;

const images = new WeakMap<Context, ImageData>();

function blankImage(context: Context): ImageData {
  const { width, height } = context.canvas;
  const last = images.get(context);
  const image = last?.width === width && last.height === height ? last : context.createImageData(width, height);
  images.set(context, image);
  image.data.set([...rgbOf('well'), 255]);
  const words = new Uint32Array(image.data.buffer);
  words.fill(words[0]);
  return image;
}

/** A soft dot. Light is screened onto what is there, so a crowd grows brighter without burning out at once. */
function addDot(image: ImageData, x: number, y: number, radius: number, rgb: number[], strength: number): void {
  const { data, width, height } = image;
  const [left, right] = [Math.max(0, Math.ceil(x - radius)), Math.min(width - 1, Math.floor(x + radius))];
  const [top, bottom] = [Math.max(0, Math.ceil(y - radius)), Math.min(height - 1, Math.floor(y + radius))];
  const [red, green, blue] = rgb;
  const fall = 1 / (radius * radius);
  for (let row = top; row <= bottom; row++) {
    for (let column = left, at = 4 * (row * width + left); column <= right; column++, at += 4) {
      const inside = 1 - ((column - x) * (column - x) + (row - y) * (row - y)) * fall;
      if (inside <= 0) continue;
      const share = strength * inside * inside;
      data[at] += (red - 0.86 * data[at]) * share;
      data[at + 1] += (green - 0.86 * data[at + 1]) * share;
      data[at + 2] += (blue - 0.86 * data[at + 2]) * share;
    }
  }
}

/** It covers whatever was on the canvas, so it is drawn first. */
export function drawCloud(context: Context, view: Projection, { points, onsets }: Cloud): void {
  if (points.length === 0) return;
  const image = blankImage(context);
  const ramp = RAMP.map(rgbOf);
  const density = context.getTransform().a;
  const radius = density * clamp((10 * Math.sqrt(Math.min(view.unit, 400) / 200)) / points.length ** 0.18, 1.5, 5);
  const strength = clamp(3.4 / points.length ** 0.18, 0.5, 1);
  const end = onsets[onsets.length - 1] || 1;
  const rgb = [0, 0, 0];
  points.forEach((point, index) => {
    const along = (onsets[index] / end) * (ramp.length - 1);
    const stop = clamp(Math.floor(along), 0, ramp.length - 2);
    for (let part = 0; part < 3; part++)
      rgb[part] = ramp[stop][part] + (ramp[stop + 1][part] - ramp[stop][part]) * (along - stop);
    const { x, y, near, growth } = view.project(point);
    const haze = clamp(0.9 + 0.25 * near, 0.6, 1);
    const [column, row] = [x * density - 0.5, y * density - 0.5];
    if (points.length <= MOST_HALOES) addDot(image, column, row, 2.8 * radius * growth, rgb, 0.09 * haze);
    addDot(image, column, row, radius * growth, rgb, strength * haze);
  });
  context.putImageData(image, 0, 0);
}

/** A function generator as a picture: time runs across, and its values run upwards, whatever the sign of mult. */
import { clamp } from '../../../core/base/units';
import { createEnvelope } from '../../../core/generators/kits/locus/curves';
import {
  FunctionGenerator,
  isRandom,
  type FunctionSettings,
} from '../../../core/generators/kits/locus/function-generator';
import { colour, type Size } from '../../controls/canvas';

/** Pixels above and below the curve's reach, so that its ends can be seen and drawn. */
const MARGIN = 5;

/** How far up the plot, from 0 to 1, a height of the curve lies. `rand2` grows both ways from the middle. */
function levelOf({ mode, mult }: FunctionSettings, height: number): number {
  return mode === 'rand2' ? (1 + height) / 2 : mult < 0 ? 1 - height : height;
}

export function heightAt({ mode, mult }: FunctionSettings, y: number, plotHeight: number): number {
  const level = clamp(1 - (y - MARGIN) / (plotHeight - 2 * MARGIN), 0, 1);
  return mode === 'rand2' ? Math.abs(2 * level - 1) : mult < 0 ? 1 - level : level;
}

export function figure(value: number, unit: string): string {
  const digits = Math.abs(value) >= 1000 ? Math.round(value) : Number(Number(value.toFixed(9)).toPrecision(3));
  return `${digits}${/^[a-z]/i.test(unit) ? ' ' : ''}${unit}`.replace(/^-/, '−');
}

/** The value, or the range of values, at a height of the curve. */
export function describeHeight(settings: FunctionSettings, height: number, unit: string): string {
  const generator = new FunctionGenerator(settings);
  generator.setHeight(height);
  const { low, high } = generator;
  return low === high ? figure(low, unit) : `${figure(low, '')} to ${figure(high, unit)}`;
}

/** The values at the top, the middle and the bottom of the plot. */
export function scaleMarks(settings: FunctionSettings): [top: number, middle: number, bottom: number] {
  const { add, mult, mode } = settings;
  if (mode === 'rand2') return [add + Math.abs(mult), add, add - Math.abs(mult)];
  const halfway = new FunctionGenerator({ ...settings, mode: mode === 'rand' ? 'linear' : mode });
  halfway.setHeight(0.5);
  return [Math.max(add, add + mult), halfway.low, Math.min(add, add + mult)];
}

export function drawPlot(
  context: CanvasRenderingContext2D,
  { width, height }: Size,
  settings: FunctionSettings,
  hue: string,
): void {
  const yOf = (level: number): number => MARGIN + (1 - level) * (height - 2 * MARGIN);
  context.fillStyle = colour('line');
  context.globalAlpha = 0.6;
  for (const level of [0, 0.5, 1]) context.fillRect(0, Math.round(yOf(level)), width, 1);
  for (const x of [0.25, 0.5, 0.75]) context.fillRect(Math.round(x * width), 0, 1, height);

  const steady = settings.mult === 0;
  const envelope = steady ? () => 0 : createEnvelope(settings);
  const count = Math.ceil(2 * width);
  const levels = Array.from({ length: count + 1 }, (_, index) => levelOf(settings, envelope(index / count)));
  const base = yOf(levelOf(settings, 0));
  context.strokeStyle = context.fillStyle = colour(hue);
  context.lineWidth = 1.5;
  context.lineJoin = 'round';
  for (const side of settings.mode === 'rand2' && !steady ? [levels, levels.map((level) => 1 - level)] : [levels]) {
    context.beginPath();
    side.forEach((level, index) => context.lineTo((index / count) * width, yOf(level)));
    context.globalAlpha = steady ? 0.55 : 1;
    context.stroke();
    context.lineTo(width, base);
    context.lineTo(0, base);
    context.globalAlpha = isRandom(settings) ? 0.24 : 0.08;
    context.fill();
  }
}

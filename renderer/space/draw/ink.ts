/** Colours, lines and light, for all that is drawn in the scene. */
import { clamp, toDecibels, type Gain } from '../../../core/base/units';
import type { Vector } from '../../../core/space/coordinates';
import { colour } from '../../controls/canvas';
import type { Pixel, Projection } from '../geometry/projection';

export type Context = CanvasRenderingContext2D;

export function rgbOf(name: string): number[] {
  return [1, 3, 5].map((start) => parseInt(colour(name).slice(start, start + 2), 16));
}

export function tint(name: string, opacity: number): string {
  return colour(name) + (256 + Math.round(255 * clamp(opacity, 0, 1))).toString(16).slice(1);
}

export function blend(from: string, to: string, share: number): string {
  const target = rgbOf(to);
  return `rgb(${rgbOf(from).map((part, index) => Math.round(part + (target[index] - part) * share))})`;
}

export function font(size: number, weight = 400): string {
  return `${weight} ${size}px Inter, system-ui, sans-serif`;
}

/** 0 at -60 dB and below, and 1 at full scale. */
export function brightness(level: Gain): number {
  return clamp(1 + toDecibels(level) / 60, 0, 1);
}

/** Begins a path that follows these lines. */
export function trace(context: Context, view: Projection, lines: readonly (readonly Vector[])[]): void {
  context.beginPath();
  for (const line of lines) {
    line.forEach((point, index) => {
      const { x, y } = view.project(point);
      if (index === 0) context.moveTo(x, y);
      else context.lineTo(x, y);
    });
  }
}

export function stroke(context: Context, style: string, width = 1, dashes: number[] = []): void {
  context.strokeStyle = style;
  context.lineWidth = width;
  context.setLineDash(dashes);
  context.stroke();
}

export function fill(context: Context, style: string | CanvasGradient): void {
  context.fillStyle = style;
  context.fill();
}

export function circle(context: Context, { x, y }: Pixel, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

const HALO_PIXELS = 64;
let halo: HTMLCanvasElement | undefined;

function makeHalo(): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: HALO_PIXELS, height: HALO_PIXELS });
  const context = canvas.getContext('2d') as Context;
  const middle = HALO_PIXELS / 2;
  const fade = context.createRadialGradient(middle, middle, 0, middle, middle, middle);
  for (let out = 0; out <= 1; out += 1 / 8)
    fade.addColorStop(out, tint(out < 0.2 ? 'sounding' : 'warning', (1 - out) ** 2.5));
  context.fillStyle = fade;
  context.fillRect(0, 0, HALO_PIXELS, HALO_PIXELS);
  return canvas;
}

/** The light of something that sounds. */
export function glow(context: Context, { x, y }: Pixel, radius: number, strength: number): void {
  context.globalAlpha = clamp(strength, 0, 1);
  context.drawImage((halo ??= makeHalo()), x - radius, y - radius, 2 * radius, 2 * radius);
  context.globalAlpha = 1;
}

/** Places on an EQ's plot are shares of its width and height, from the top left. */
import { clamp, toDecibels, toGain, type Decibels, type Gain, type Hertz } from '../../../core/base/units';
import { eqResponse } from '../../../core/piece/mix/eq';
import type { Band } from '../../../core/piece/mix/mix';
import { BAND_PARAMETERS } from '../../../core/piece/mix/parameters';
import { bandFrequency } from '../../../core/piece/mix/strip-spectrum';
import { colour, type Size } from '../../controls/canvas';

const [LOWEST, HIGHEST] = BAND_PARAMETERS.frequency.usual;
/** Above and below the middle. */
const REACH: Decibels = 21;
/** The spectrum's own scale, from the top down. */
const SPECTRUM = { top: -12, range: 84 };

export const acrossOf = (frequency: Hertz): number => Math.log(frequency / LOWEST) / Math.log(HIGHEST / LOWEST);
export const downOf = (gain: Gain): number => 0.5 - toDecibels(gain) / (2 * REACH);
const exactFrequency = (across: number): Hertz => LOWEST * (HIGHEST / LOWEST) ** across;

export function frequencyAt(across: number): Hertz {
  return Number(exactFrequency(clamp(across, 0, 1)).toPrecision(3));
}

export function gainAt(down: number): Gain {
  return toGain(Math.round(20 * REACH * (0.5 - clamp(down, 0, 1))) / 10);
}

export const isCut = ({ type }: Band): boolean => type === 'highpass' || type === 'lowpass';

/** A cut's gain at its corner is its Q, so that is what its handle's height stands for. */
export const heightName = (band: Band): 'q' | 'gain' => (isCut(band) ? 'q' : 'gain');

export function drawCurve(
  context: CanvasRenderingContext2D,
  { width, height }: Size,
  bands: readonly Band[],
  sampleRate: Hertz,
): void {
  context.beginPath();
  for (let x = 0; x <= width; x++) {
    const down = downOf(eqResponse(bands, exactFrequency(x / width), sampleRate));
    context.lineTo(x, height * clamp(down, -0.1, 1.1));
  }
  context.strokeStyle = colour(bands.length > 0 ? 'accent' : 'edge');
  context.lineWidth = 1.5;
  context.stroke();
  context.lineTo(width, height / 2);
  context.lineTo(0, height / 2);
  context.fillStyle = colour('accent');
  context.globalAlpha = 0.1;
  context.fill();
}

export function drawGrid(context: CanvasRenderingContext2D, { width, height }: Size): void {
  function line(x: number, y: number, isUpright: boolean): void {
    context.fillStyle = colour('line');
    context.fillRect(Math.round(x), Math.round(y), isUpright ? 1 : width, isUpright ? height : 1);
    context.fillStyle = colour('faint');
  }
  for (const frequency of [50, 100, 200, 500, 1000, 2000, 5000, 10_000]) {
    const x = width * acrossOf(frequency);
    line(x, 0, true);
    context.fillText(frequency < 1000 ? `${frequency} Hz` : `${frequency / 1000} kHz`, x + 3, height - 4);
  }
  for (const level of [18, 12, 6, 0, -6, -12]) {
    const y = height * downOf(toGain(level));
    line(0, y, false);
    context.fillText(`${level > 0 ? '+' : level < 0 ? '−' : ''}${Math.abs(level)} dB`, 4, y - 3);
  }
}

export function drawSpectrum(context: CanvasRenderingContext2D, size: Size, levels: readonly Decibels[]): void {
  const { width, height } = size;
  context.beginPath();
  context.moveTo(0, height + 2);
  for (const [band, level] of levels.entries()) {
    const y = (height * (SPECTRUM.top - level)) / SPECTRUM.range;
    context.lineTo(width * acrossOf(bandFrequency(band)), clamp(y, 0, height + 2));
  }
  context.lineTo(width, height + 2);
  context.fillStyle = context.strokeStyle = colour('sounding');
  context.globalAlpha = 0.13;
  context.fill();
  context.globalAlpha = 0.45;
  context.stroke();
}

/** The sound runs across. Under its waveform the group runs downwards, and covers the parts that it plays. */
import type { Seconds } from '../../../../core/base/units';
import { traceDimension } from '../../../../core/generators/kits/locus/trace';
import type { Wiring } from '../../../../core/generators/kits/locus/wiring';
import { segmentAt } from '../../../../core/generators/scan/scan';
import type { Waveform } from '../../../../core/protocol/subjects/library';
import { colour, type Size } from '../../../controls/canvas';
import { tint } from '../../../space/draw/ink';
import { figure } from '../../curves/plot';

/** As fractions of the sound. */
export interface Reach {
  from: number;
  middle: number;
  to: number;
}

const WAVE_SHARE = 0.42;
const RULER = 16;
const TICK_SPACING = 80;

/** What of the sound can be played at each x. */
export function traceReach(wiring: Wiring, duration: Seconds): (x: number) => Reach {
  const [scanAt, sizeAt] = [traceDimension(wiring, 'scan'), traceDimension(wiring, 'size')];
  return (x) => {
    const { low, centre, high } = scanAt(x);
    const [first, last] = [low, high].map((scan) => segmentAt(scan, sizeAt(x).high, duration));
    return { from: first.offset / duration, middle: centre, to: (last.offset + last.length) / duration };
  };
}

function drawRuler(context: CanvasRenderingContext2D, { width, height }: Size, top: number, duration: Seconds): void {
  const least = (duration * TICK_SPACING) / width;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
  for (let tick = 0; tick * step < duration; tick++) {
    const x = Math.round((tick * step * width) / duration);
    context.fillStyle = tint('line', 0.7);
    context.fillRect(x, top, 1, height - top);
    context.fillStyle = colour('dim');
    context.fillText(figure(tick * step, 's'), x + 4, top + 11);
  }
}

export function drawScan(
  context: CanvasRenderingContext2D,
  size: Size,
  { peaks, duration }: Waveform,
  wiring: Wiring,
): void {
  const { width, height } = size;
  const waveHeight = Math.round(height * WAVE_SHARE);
  const top = waveHeight + RULER;
  const reachAt = traceReach(wiring, duration);
  const rows = Math.max(1, Math.round(2 * (height - top)));
  const reaches = Array.from({ length: rows + 1 }, (_, row) => reachAt(row / rows));
  const yOf = (row: number): number => top + (row / rows) * (height - top - 4);

  const played = new Uint8Array(Math.ceil(width));
  for (const { from, to } of reaches) played.fill(1, Math.floor(from * width), Math.ceil(to * width));
  played.forEach((isPlayed, column) => {
    const [first, next] = [column, column + 1].map((edge) => Math.floor((edge * peaks.length) / played.length));
    const reach = Math.max(0.5, (Math.max(peaks[first], ...peaks.slice(first, next)) / 100) * (waveHeight / 2 - 4));
    context.fillStyle = isPlayed ? tint('hue-1', 0.8) : tint('faint', 0.6);
    context.fillRect(column, waveHeight / 2 - reach, 1, 2 * reach);
  });
  drawRuler(context, size, waveHeight, duration);

  context.beginPath();
  reaches.forEach(({ from }, row) => context.lineTo(from * width, yOf(row)));
  for (let row = rows; row >= 0; row--) context.lineTo(reaches[row].to * width, yOf(row));
  context.fillStyle = tint('hue-2', 0.28);
  context.fill();
  context.beginPath();
  reaches.forEach(({ middle }, row) => context.lineTo(middle * width, yOf(row)));
  context.strokeStyle = colour('hue-1');
  context.lineWidth = 1.5;
  context.stroke();
  context.fillStyle = colour('faint');
  // Each label takes the side that the scan is not on.
  for (const [label, row, y] of [
    ['start of the group', 0, top + 12],
    ['end', rows, height - 6],
  ] as const) {
    const atRight = reaches[row].middle < 0.5;
    context.textAlign = atRight ? 'right' : 'left';
    context.fillText(label, atRight ? width - 4 : 4, y);
  }
}

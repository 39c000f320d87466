import type { EvolutionInsight } from '../../../../core/generators/evolution/cycle';
import type { Genotype, Output } from '../../../../core/generators/evolution/field';
import { colour, type Size } from '../../../controls/canvas';
import { fieldMap, type FieldMap } from './field-map';

type Context = CanvasRenderingContext2D;

/** Each ring's label, from the innermost, and each spoke's by its localisation. */
const GRIDS: Record<Output, { rings: string[]; spokes: [number, string][] }> = {
  stereo: {
    rings: ['I 0.25', '0.5', '0.75', ''],
    spokes: [
      [-1, 'left'],
      [-0.5, 'L −0.5'],
      [0, 'front'],
      [0.5, 'L 0.5'],
      [1, 'right'],
    ],
  },
  dome: {
    rings: ['60°', '30°', ''],
    spokes: [
      [-0.5, 'left'],
      [0, 'front'],
      [0.5, 'right'],
      [1, 'back'],
    ],
  },
};

function drawGrid(context: Context, output: Output, { centre: [x, y], radius, sweep }: FieldMap): void {
  const { rings, spokes } = GRIDS[output];
  Object.assign(context, { strokeStyle: colour('edge'), fillStyle: colour('dim'), textBaseline: 'middle' });
  rings.forEach((label, at) => {
    const out = (radius * (at + 1)) / rings.length;
    context.beginPath();
    context.arc(x, y, out, -Math.PI / 2 - sweep, -Math.PI / 2 + sweep);
    context.stroke();
    context.fillText(label, x + 4, y - out + 9);
  });
  context.textAlign = 'center';
  for (const [localisation, label] of spokes) {
    const [across, up] = [Math.sin(sweep * localisation), Math.cos(sweep * localisation)];
    context.beginPath();
    context.moveTo(x, y);
    context.lineTo(x + radius * across, y - radius * up);
    context.stroke();
    context.fillText(label, x + (radius + 15) * across, y - (radius + 13) * up);
  }
}

function circle(context: Context, [x, y]: [number, number], radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

export interface FieldPicture {
  output: Output;
  gesture: readonly Genotype[];
  insight?: EvolutionInsight;
}

export function drawField(context: Context, size: Size, { output, gesture, insight }: FieldPicture): void {
  const map = fieldMap(output, size);
  drawGrid(context, output, map);

  Object.assign(context, { strokeStyle: colour('hue-4'), lineWidth: 1.5, lineJoin: 'round', globalAlpha: 0.45 });
  context.beginPath();
  for (const point of gesture) context.lineTo(...map.pixel(point));
  context.stroke();
  if (!insight) return;

  Object.assign(context, { fillStyle: colour('accent'), globalAlpha: 0.7 });
  for (const genes of insight.population) {
    circle(context, map.pixel(genes), 1.5 + 2 * genes.intensity);
    context.fill();
  }

  Object.assign(context, { globalAlpha: 1, lineWidth: 2 });
  context.beginPath();
  for (const [x, y] of insight.targets.map(map.pixel)) {
    context.moveTo(x - 7, y);
    context.lineTo(x + 7, y);
    context.moveTo(x, y - 7);
    context.lineTo(x, y + 7);
  }
  context.stroke();

  if (!insight.best) return;
  context.strokeStyle = colour('sounding');
  circle(context, map.pixel(insight.best), 8);
  context.stroke();
}

import type { DescriptorName } from '../../../../core/base/signal/descriptors';
import { clamp } from '../../../../core/base/units';
import type { AgentsInsight, TableInsight } from '../../../../core/generators/kits/agents/insight';
import { colour, type Size } from '../../../controls/canvas';
import { describeValue } from '../../../corpus/wording';
import { circle, type Context } from '../../../space/draw/ink';
import { hueOf } from '../dimension-editor';

const MARGIN = { side: 14, bottom: 24 };

const agentColour = (agent: number): string => colour(hueOf(agent).hue);

/** The newest sound is lit, those beyond the limit are hollow, and those that sound bear their agent's number. */
export function drawCorpus(
  context: Context,
  { width, height }: Size,
  { corpus, agents, input }: AgentsInsight,
  [across, up]: [DescriptorName, DescriptorName],
): void {
  const x = (place: number): number => MARGIN.side + (place / 100) * (width - 2 * MARGIN.side);
  const y = (place: number): number => height - MARGIN.bottom - (place / 100) * (height - 2 * MARGIN.bottom);
  const count = corpus.places[across].length;
  for (let entry = 0; entry < count; entry++) {
    context.fillStyle = context.strokeStyle = colour(input && entry === count - 1 ? 'sounding' : 'dim');
    circle(context, { x: x(corpus.places[across][entry]), y: y(corpus.places[up][entry]) }, count > 100 ? 1.6 : 2.6);
    if (entry < (input?.admitted ?? count)) context.fill();
    else context.stroke();
  }
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  agents.forEach(({ sound, action }, agent) => {
    if (!sound) return;
    context.fillStyle = agentColour(agent);
    circle(context, { x: x(sound[across]), y: y(sound[up]) }, 7.5);
    context.fill();
    if (action) context.fillText(action, clamp(x(sound[across]), 30, width - 30), y(sound[up]) + 14, 60);
    context.fillStyle = colour('well');
    context.fillText(String(agent + 1), x(sound[across]), y(sound[up]) + 0.5);
  });

  const rangeOf = (name: DescriptorName): string =>
    corpus.extremes[name].map((value) => describeValue(name, value)).join(' to ');
  context.fillStyle = colour('faint');
  context.textAlign = 'left';
  context.fillText(`↑ ${rangeOf(up)}`, 6, 8);
  context.textAlign = 'right';
  context.fillText(`${rangeOf(across)} →`, width - 6, height - 8);
}

/** Degrees in hundredths, side by side. */
export function drawBars(context: Context, { width, height }: Size, degrees: readonly number[], hue: string): void {
  const each = width / degrees.length;
  context.fillStyle = colour(hue);
  context.beginPath();
  degrees.forEach((degree, index) =>
    context.rect(index * each, height, each > 4 ? each - 1 : each, (-degree / 100) * height),
  );
  context.fill();
}

/** What the zones have cut from the table is left pale. */
export function drawTable(context: Context, size: Size, { favoured, table, zones }: TableInsight): void {
  drawBars(context, size, favoured, 'raised');
  context.globalAlpha = 0.45;
  drawBars(context, size, table, 'dim');
  context.globalAlpha = 1;
  for (const { agent, place } of zones) {
    context.fillStyle = agentColour(agent);
    context.fillRect((place / 100) * (size.width - 2), 0, 2, size.height);
  }
}

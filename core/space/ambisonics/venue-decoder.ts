/** A hall's own decoder, as the IEM Plug-in Suite and SPARTA store it. */
import * as v from 'valibot';
import { InputError } from '../../base/input-error';
import { LIMITS } from '../../base/limits';
import { checked, choiceOf, isRecord, numberIn, parseJson } from '../../base/stored-document';
import { channelLevels } from '../feeds/levels';
import { channelCount, isPannedTo, type Layout } from '../layout';
import type { Decoder } from './allrad';
import { degreeOf, harmonicCount, MAX_ORDER, maxReWeights, writeHarmonics } from './harmonics';

export interface VenueDecoder {
  order: number;
  /** The weights that are to go with it, at whatever order it is played. */
  weights: keyof typeof WEIGHTS;
  /** Each row takes AmbiX channels, and holds no weights. Channels count from 1. */
  rows: { channel: number; gains: number[] }[];
}

/** Daniel's in-phase weights, N!·(N + 1)! / ((N + n + 1)!·(N - n)!), by their recurrence. */
function inPhaseWeights(order: number): number[] {
  const weights = [1];
  for (let n = 1; n <= order; n++) weights.push((weights[n - 1] * (order - n + 1)) / (order + n + 1));
  return weights;
}

const WEIGHTS = {
  none: (order: number): number[] => new Array<number>(order + 1).fill(1),
  maxre: maxReWeights,
  inphase: inPhaseWeights,
};

function wordOf<const Word extends string>(words: Word[]): v.GenericSchema<string, Word> {
  return v.pipe(v.string(), v.toLowerCase(), choiceOf(words));
}

const fileSchema = v.object({
  Decoder: v.object({
    ExpectedInputNormalization: wordOf(['n3d', 'sn3d']),
    Weights: v.nullish(wordOf(['none', 'maxre', 'inphase']), 'none'),
    WeightsAlreadyApplied: v.nullish(v.boolean(), false),
    Matrix: v.pipe(v.array(v.array(numberIn({ min: -1e6, max: 1e6 }))), v.nonEmpty(), v.maxLength(LIMITS.channels)),
    Routing: v.nullish(v.array(numberIn({ min: 1, max: LIMITS.channels, integer: true }))),
  }),
});

function matrixOrder(matrix: number[][]): number {
  const columns = matrix[0].length;
  const ragged = matrix.findIndex((row) => row.length !== columns);
  if (ragged >= 0) {
    throw new InputError(
      `Decoder.Matrix[${ragged}]: it has ${matrix[ragged].length} numbers, and the first row ${columns}. Export the decoder again.`,
    );
  }
  const order = Math.sqrt(columns) - 1;
  if (Number.isInteger(order) && order >= 1 && order <= MAX_ORDER) return order;
  throw new InputError(
    `Decoder.Matrix: its rows have ${columns} numbers. Export one of order 1 to ${MAX_ORDER}, which has 4, 9, 16 and so on to 64.`,
  );
}

export function parseVenueDecoder(json: string): VenueDecoder {
  const document = json.includes('Decoder') ? parseJson(json) : undefined;
  if (!isRecord(document) || document.Decoder === undefined) {
    throw new InputError('it holds no IEM decoder. Ask the hall to export JSON from AllRADecoder with the decoder in.');
  }
  const { Decoder: stored } = checked(fileSchema, document);
  const { Matrix: matrix, Routing: routing, Weights: weights } = stored;
  const order = matrixOrder(matrix);
  if (routing && routing.length !== matrix.length) {
    throw new InputError(
      `Decoder.Routing: it has ${routing.length} channels for ${matrix.length} rows. Give one each.`,
    );
  }
  const applied = WEIGHTS[stored.WeightsAlreadyApplied ? weights : 'none'](order);
  const factors = applied.map(
    (weight, n) => Math.sqrt(stored.ExpectedInputNormalization === 'n3d' ? 2 * n + 1 : 1) / weight,
  );
  const rows = matrix.map((row, index) => ({
    channel: routing?.[index] ?? index + 1,
    gains: row.map((gain, acn) => gain * factors[degreeOf(acn)]),
  }));
  return { order, weights, rows };
}

/** The mean power for sounds in the directions of the loudspeakers. */
function meanPower(layout: Layout, rows: number[][], order: number): number {
  const harmonics = new Float64Array(harmonicCount(order));
  const speakers = layout.speakers.filter(isPannedTo);
  let power = 0;
  for (const { azimuth, elevation } of speakers) {
    writeHarmonics(order, azimuth, elevation, harmonics);
    for (const row of rows) power += row.reduce((sum, gain, acn) => sum + gain * harmonics[acn], 0) ** 2;
  }
  return power / speakers.length;
}

/** The matrix keeps its own balance. One gain on the whole makes it as loud as our panners. */
export function adoptDecoder(venue: VenueDecoder, layout: Layout, order: number): Decoder {
  const weights = WEIGHTS[venue.weights](order);
  const rows = new Map<number, number[]>();
  for (const { channel, gains } of venue.rows.filter((row) => row.gains.some((gain) => gain !== 0))) {
    if (!layout.speakers.some((speaker) => speaker.channel === channel && isPannedTo(speaker))) {
      throw new InputError(
        `the decoder feeds channel ${channel}, where the layout has no loudspeaker to pan to. Use the layout that it was made for.`,
      );
    }
    const earlier = rows.get(channel - 1);
    const row = gains.slice(0, harmonicCount(order));
    rows.set(
      channel - 1,
      row.map((gain, acn) => gain * weights[degreeOf(acn)] + (earlier?.[acn] ?? 0)),
    );
  }
  const power = meanPower(layout, [...rows.values()], order);
  if (power < 1e-20) throw new InputError('the decoder is silent. Export it again, after calculating it.');
  return {
    order,
    channels: channelCount(layout),
    outputs: Int32Array.from(rows.keys()),
    matrix: Float64Array.from([...rows.values()].flat(), (gain) => gain / Math.sqrt(power)),
    levels: channelLevels(layout),
    fromVenue: true,
  };
}

import { BadBits, type BitReader } from './bit-reader';

const FIXED_PREDICTORS = [[], [1], [2, -1], [3, -3, 1], [4, -6, 4, -1]];
const TYPE = { constant: 0, verbatim: 1, fixed: 8, linear: 32 };

const weights = new Float64Array(32);

function readPlain(bits: BitReader, width: number, out: Float64Array, from: number, to: number): void {
  for (let i = from; i < to; i++) out[i] = bits.signed(width);
}

function readResidual(bits: BitReader, order: number, out: Float64Array): void {
  const method = bits.unsigned(2);
  const partitionSize = out.length / (1 << bits.unsigned(4));
  if (method > 1 || !Number.isInteger(partitionSize) || partitionSize < order) throw new BadBits();
  const parameterBits = 4 + method;
  const escape = (1 << parameterBits) - 1;
  for (let from = order, to = partitionSize | 0; to <= out.length; from = to, to += partitionSize | 0) {
    const parameter = bits.unsigned(parameterBits);
    if (parameter === escape) readPlain(bits, bits.unsigned(5), out, from, to);
    else bits.rice(parameter, out, from, to);
  }
}

/** Doubles are exact here: 32 products of a 33-bit sample and a 15-bit weight need under 53 bits. */
function addPrediction(order: number, shift: number, out: Float64Array): void {
  const scale = 1 / (1 << shift);
  for (let i = order; i < out.length; i++) {
    let sum = 0;
    // The newest sample comes last, so that the rest of the sum need not wait for it.
    for (let lag = order; lag > 0; lag--) sum += weights[lag - 1] * out[i - lag];
    out[i] += Math.floor(sum * scale);
  }
}

function readPredicted(bits: BitReader, type: number, width: number, out: Float64Array): void {
  const isLinear = type >= TYPE.linear;
  const order = isLinear ? type - TYPE.linear + 1 : type - TYPE.fixed;
  if (order > out.length || (!isLinear && !FIXED_PREDICTORS[order])) throw new BadBits();
  readPlain(bits, width, out, 0, order);
  let shift = 0;
  if (isLinear) {
    const precision = bits.unsigned(4) + 1;
    shift = bits.signed(5);
    if (precision > 15 || shift < 0) throw new BadBits();
    readPlain(bits, precision, weights, 0, order);
  } else {
    weights.set(FIXED_PREDICTORS[order]);
  }
  readResidual(bits, order, out);
  addPrediction(order, shift, out);
}

/** Decodes one channel of a FLAC frame, whose samples have `depth` bits, into all of `out`. */
export function readSubframe(bits: BitReader, depth: number, out: Float64Array): void {
  const type = bits.unsigned(7);
  const wastedBits = bits.unsigned(1) ? bits.unary() + 1 : 0;
  const width = depth - wastedBits;
  if (type >= 64 || width < 1) throw new BadBits();
  if (type === TYPE.constant) out.fill(bits.signed(width));
  else if (type === TYPE.verbatim) readPlain(bits, width, out, 0, out.length);
  else readPredicted(bits, type, width, out);
  if (wastedBits === 0) return;
  const factor = 2 ** wastedBits;
  for (let i = 0; i < out.length; i++) out[i] *= factor;
}

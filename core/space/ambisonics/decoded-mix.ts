/**
 * An ambisonic mix for loudspeakers. Each event is scaled so that it leaves our decoder at unit power. Besides the
 * harmonics there is one even channel, which feeds all loudspeakers alike and takes over from W as spread grows: W
 * alone would favour the loudspeakers at the rim of a hole.
 */
import type { Degrees } from '../../base/units';
import type { Place } from '../coordinates';
import type { Panner, Route, Spatialiser, SignalStage } from '../spatialiser';
import type { Decoder } from './allrad';
import { degreeOf, harmonicCount, writeHarmonics, writeTaper } from './harmonics';
import { recordingWeights } from './recording-weights';

export class DecodedPanner implements Panner {
  readonly channels: number;
  readonly usesDistance = false;
  private readonly harmonics: Float64Array;
  private readonly taper: Float64Array;
  private readonly decoded: Float64Array;
  private readonly evenGain: number;
  /** By the order of a recording. */
  private readonly waveWeights: number[][] = [];

  /** A folded panner gives the loudspeakers' gains. Otherwise it gives the harmonics, then the even channel. */
  constructor(
    private readonly decoder: Decoder,
    private readonly folded: boolean,
  ) {
    this.harmonics = new Float64Array(harmonicCount(decoder.order));
    this.taper = new Float64Array(decoder.order + 1);
    this.decoded = new Float64Array(decoder.outputs.length);
    this.evenGain = evenGain(decoder);
    this.channels = folded ? decoder.channels : this.harmonics.length + 1;
  }

  pan({ azimuth, elevation, spread }: Place, gains: Float32Array): void {
    const { harmonics, taper } = this;
    const { order, fromVenue } = this.decoder;
    const columns = harmonics.length;
    writeHarmonics(order, azimuth, elevation, harmonics);
    const pointPower = fromVenue ? this.decode(0) : 1;
    writeTaper(spread, taper);
    for (let n = 1, acn = 1; n <= order; n++) for (; acn < (n + 1) * (n + 1); acn++) harmonics[acn] *= taper[n];
    const even = (1 - taper[1]) * (1 - taper[1]);
    for (let acn = 0; acn < columns; acn++) harmonics[acn] *= 1 - even;

    const power = fromVenue && spread === 0 ? pointPower : this.decode(even);
    const scale = power > 0 ? Math.sqrt((even + (1 - even) * pointPower) / power) : 0;
    this.write(scale, even, gains);
  }

  panWave(azimuth: Degrees, elevation: Degrees, order: number, gains: Float32Array): void {
    const { harmonics, decoder } = this;
    const weights = (this.waveWeights[order] ??= recordingWeights(decoder, order));
    writeHarmonics(decoder.order, azimuth, elevation, harmonics);
    for (let acn = 0; acn < harmonics.length; acn++) harmonics[acn] *= weights[degreeOf(acn)];
    if (this.folded) this.decode(0);
    this.write(1, 0, gains);
  }

  private write(scale: number, even: number, gains: Float32Array): void {
    const { harmonics, decoded } = this;
    const { outputs, levels } = this.decoder;
    const columns = harmonics.length;
    if (this.folded) {
      gains.fill(0, 0, this.channels);
      for (let row = 0; row < outputs.length; row++) gains[outputs[row]] = decoded[row] * scale * levels[outputs[row]];
    } else {
      for (let acn = 0; acn < columns; acn++) gains[acn] = harmonics[acn] * scale;
      gains[columns] = even * scale;
    }
  }

  /** Decodes the harmonics and this much of the even channel, and returns the power. */
  private decode(even: number): number {
    const { harmonics, decoded } = this;
    const { matrix } = this.decoder;
    const columns = harmonics.length;
    let power = 0;
    for (let row = 0; row < decoded.length; row++) {
      let sum = even * this.evenGain;
      for (let acn = 0, at = row * columns; acn < columns; acn++, at++) sum += matrix[at] * harmonics[acn];
      decoded[row] = sum;
      power += sum * sum;
    }
    return power;
  }
}

/** The mean of W's gains. */
function evenGain({ order, outputs, matrix }: Decoder): number {
  return outputs.reduce((sum, _, row) => sum + matrix[row * harmonicCount(order)], 0) / outputs.length;
}

function decoderStage(decoder: Decoder): SignalStage {
  const { order, channels, outputs, matrix, levels } = decoder;
  const columns = harmonicCount(order);
  const even = evenGain(decoder);
  const routes = [...outputs].flatMap((to, row) =>
    [...matrix.subarray(row * columns, (row + 1) * columns), even].flatMap((gain, from): Route[] =>
      Math.abs(gain * levels[to]) > 1e-9 ? [{ from, to, taps: Float32Array.of(gain * levels[to]) }] : [],
    ),
  );
  return { channels, routes };
}

/** Events are mixed into the loudspeakers or into the harmonics, whichever are fewer. It sounds the same. */
export function decodedMix(decoder: Decoder): Spatialiser {
  const folded = decoder.outputs.length <= harmonicCount(decoder.order);
  return { panner: new DecodedPanner(decoder, folded), stages: folded ? [] : [decoderStage(decoder)] };
}

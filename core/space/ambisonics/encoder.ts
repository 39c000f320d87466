import type { Degrees } from '../../base/units';
import type { Place } from '../coordinates';
import type { Panner } from '../spatialiser';
import { harmonicCount, writeHarmonics, writeTaper } from './harmonics';

/**
 * Pans into AmbiX channels. `loudness` has an entry for each degree from 0 to the order: its share of what is heard
 * in the end. As spread takes the higher degrees away, the rest rise to keep the total.
 */
export class AmbisonicEncoder implements Panner {
  readonly channels: number;
  readonly usesDistance = false;
  private readonly harmonics: Float64Array;
  private readonly taper: Float64Array;

  constructor(private readonly loudness: Float64Array) {
    this.channels = harmonicCount(loudness.length - 1);
    this.harmonics = new Float64Array(this.channels);
    this.taper = new Float64Array(loudness.length);
  }

  pan({ azimuth, elevation, spread }: Place, gains: Float32Array): void {
    this.encode(azimuth, elevation, spread, gains);
  }

  private encode(azimuth: Degrees, elevation: Degrees, spread: number, gains: Float32Array): void {
    const { harmonics, taper, loudness } = this;
    writeHarmonics(taper.length - 1, azimuth, elevation, harmonics);
    writeTaper(spread, taper);
    let whole = 0;
    let left = 0;
    for (let n = 0; n < taper.length; n++) {
      whole += loudness[n];
      left += loudness[n] * taper[n] * taper[n];
    }
    const makeUp = Math.sqrt(whole / left);
    for (let n = 0, acn = 0; n < taper.length; n++) {
      for (; acn < (n + 1) * (n + 1); acn++) gains[acn] = harmonics[acn] * taper[n] * makeUp;
    }
  }

  panWave(azimuth: Degrees, elevation: Degrees, order: number, gains: Float32Array): void {
    this.encode(azimuth, elevation, 0, gains);
    gains.fill(0, harmonicCount(order), this.channels);
  }
}

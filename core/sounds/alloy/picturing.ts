/** Spectrograms from a fixed number of frames, so that they are as quick for an hour as for a second. */
import type { Signal, SoundShape } from '../../base/signal/blocks';
import { Stft, stftFrameCount, unpack } from '../../base/signal/stft';
import { Automaton } from './automaton';
import { alloyShape, alloySources, blendBand } from './blend';
import { bandEdges, createMask, stepCount } from './mask';
import { matched, type Pair } from './material';
import { levelCode, PICTURED_DECIBELS, type AlloyPictures, type Picture } from './pictures';
import { ALLOY_DEFAULTS, type AlloySettings } from './settings';

const [MOST_COLUMNS, ROWS] = [480, 160];

function pictureOf(columns: ArrayLike<number>[], level: (value: number) => number): Picture {
  const text = (column: ArrayLike<number>): string => {
    const levels = [];
    for (let row = 0; row < column.length; row++) levels.push(levelCode(level(column[row])));
    return String.fromCharCode(...levels);
  };
  return { columns: columns.length, rows: columns[0].length, levels: columns.map(text).join('') };
}

/** Up to MOST_COLUMNS of so many things, evenly chosen. */
function sampled(count: number): number[] {
  const length = Math.min(count, MOST_COLUMNS);
  return Array.from({ length }, (_, column) => Math.floor(((column + 0.5) * count) / length));
}

function spectraOf(sounds: Pair<Signal>, frames: number[], window: number): Pair<Float32Array>[] {
  const stft = new Stft(window);
  const inputs = sounds.map(() => new Float32Array(2 * window));
  return frames.map((frame) => {
    sounds.forEach((sound, index) => sound.read((frame * window) / 2 - window, inputs[index]));
    stft.analyse(inputs[0], inputs[1], 0);
    const pair = [new Float32Array(2 * window + 2), new Float32Array(2 * window + 2)] as const;
    unpack(stft.spectrum, ...pair);
    return pair;
  });
}

/** Gives the greatest power in each row of a spectrum. */
function rowPowers(edges: number[]): (spectrum: Float32Array) => Float32Array {
  const cells = edges.length - 1;
  const bins = Array.from({ length: ROWS + 1 }, (_, row) => {
    const cell = Math.min(cells - 1, Math.floor((row * cells) / ROWS));
    return Math.floor(edges[cell] + ((row * cells) / ROWS - cell) * (edges[cell + 1] - edges[cell]));
  });
  return (spectrum) => {
    const powers = new Float32Array(ROWS);
    for (let row = 0; row < ROWS; row++) {
      for (let bin = bins[row]; bin === bins[row] || bin < bins[row + 1]; bin++) {
        powers[row] = Math.max(powers[row], spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2);
      }
    }
    return powers;
  };
}

function spectrograms(
  spectra: Float32Array[][],
  settings: AlloySettings,
  { frames, sampleRate }: SoundShape,
): Omit<AlloyPictures, 'automaton'> {
  const edges = bandEdges(settings, sampleRate);
  const powers = spectra.map((columns) => columns.map(rowPowers(edges)));
  const top = powers.flat().reduce((most, column) => Math.max(most, ...column), 1e-20);
  const [a, b, result] = powers.map((columns) =>
    pictureOf(columns, (power) => 1 + (10 * Math.log10(power / top)) / PICTURED_DECIBELS),
  );
  const hertz = edges.map((bin) => Math.min(bin / settings.window, 1) * (sampleRate / 2));
  return { duration: frames / sampleRate, edges: hertz, a, b, result };
}

/** The very frames that an alloy is blended from, in mono. They serve for any settings with this window and length. */
export class SourceSpectra {
  private readonly shape: SoundShape;
  private readonly frames: number[];
  private readonly spectra: Pair<Float32Array>[];

  constructor(sounds: Pair<Signal>, settings: AlloySettings) {
    this.shape = alloyShape(sounds, settings);
    this.frames = sampled(stftFrameCount(this.shape.frames, settings.window));
    this.spectra = spectraOf(alloySources(sounds, settings), this.frames, settings.window);
  }

  pictures(settings: AlloySettings): AlloyPictures {
    const { shape, spectra } = this;
    const [edges, mask] = [bandEdges(settings, shape.sampleRate), createMask(settings, shape)];
    const shares = this.frames.map((frame) => mask(frame).slice());
    const blends = spectra.map((pair, column) => {
      const blend = new Float32Array(pair[0].length);
      shares[column].forEach((share, cell) => blendBand(pair, share, edges[cell], edges[cell + 1], blend));
      return blend;
    });
    const steps = stepCount(settings, shape);
    const automaton = new Automaton(settings, steps);
    const grid = sampled(steps).map((step) => automaton.generation(step).slice());
    return {
      ...spectrograms([spectra.map(([a]) => a), spectra.map(([, b]) => b), blends], settings, shape),
      automaton: { steps, grid: pictureOf(grid, Number), mask: pictureOf(shares, Number) },
    };
  }
}

export function convolutionPictures(sounds: Pair<Signal>, result: Signal): AlloyPictures {
  const settings: AlloySettings = { ...ALLOY_DEFAULTS, bands: 'log', window: 2048 };
  const frames = sampled(stftFrameCount(result.frames, settings.window));
  const sources = spectraOf(matched(sounds), frames, settings.window);
  const made = spectraOf([result, result], frames, settings.window);
  const spectra = [sources.map(([a]) => a), sources.map(([, b]) => b), made.map(([spectrum]) => spectrum)];
  return { ...spectrograms(spectra, settings, result), automaton: null };
}

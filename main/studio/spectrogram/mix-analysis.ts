import { PowerSpectrum } from '../../../core/base/signal/power-spectrum';
import { clamp, type Frames, type Seconds } from '../../../core/base/units';
import { SPECTROGRAM } from '../../../core/protocol/subjects/spectrogram';
import { ambixRecipe, createSpatialiser } from '../../../core/space/recipe';
import { createProcessor } from '../../../native-audio/kernels/processor';
import { Mixer } from '../../../native-audio/mixer/mixer';
import type { Sequencer } from '../../engine/playback/sequencer';
import { loadKernels } from '../../io/files/kernels';
import { createLocalStore } from '../../material/sounds/local-store';
import type { SoundShelf } from '../../material/sounds/sound-shelf';

export const ANALYSIS_RATE = 48_000;
const HOP: Frames = 2048;
/** In a longer piece, a column holds the highest levels of several spectra. */
const MOST_COLUMNS = 16_384;
/** How long rooms are followed after the last clip. */
const LONGEST_TAIL: Seconds = 30;
const CACHE_BYTES = 128 << 20;
const RUN = 0;

/**
 * Mixes a piece from its beginning, column by column, and measures the sound pressure at the listener: the W of an
 * ambisonic mix, which depends on no layout.
 */
export class MixAnalysis {
  readonly step: Seconds;
  readonly levels: Uint8Array;
  columns = 0;
  problem: string | null = null;
  private readonly hopsPerColumn: number;
  private readonly mixer: Mixer;
  private readonly spectrum = new PowerSpectrum(2 * HOP, ANALYSIS_RATE);
  private readonly frame = new Float32Array(2 * HOP);
  /** The first bin of each band, and the one after the last band. */
  private readonly edges: number[];
  private sequenced: Frames = 0;

  constructor(
    private readonly sequencer: Sequencer,
    private readonly shelf: SoundShelf,
    private readonly length: Seconds,
  ) {
    const { bands, lowest, highest } = SPECTROGRAM;
    const hops = ((length + LONGEST_TAIL) * ANALYSIS_RATE) / HOP;
    this.hopsPerColumn = Math.ceil(hops / MOST_COLUMNS);
    this.step = (this.hopsPerColumn * HOP) / ANALYSIS_RATE;
    this.levels = new Uint8Array(bands * Math.ceil(hops / this.hopsPerColumn));
    this.edges = Array.from({ length: bands + 1 }, (_, band) =>
      Math.round((lowest * (highest / lowest) ** (band / bands)) / this.spectrum.binWidth),
    );
    const processor = createProcessor(loadKernels());
    const store = createLocalStore(processor, shelf, CACHE_BYTES);
    const spatialiser = createSpatialiser(ambixRecipe(1));
    this.mixer = new Mixer({ processor, store, spatialiser, sampleRate: ANALYSIS_RATE, blockFrames: HOP });
    sequencer.answer({ kind: 'close', run: RUN });
    // Half a hop ahead, each frame is centred on its own hop.
    this.mix(HOP / 2);
  }

  get progress(): number {
    const done = this.columns * this.step;
    const isFull = this.columns * SPECTROGRAM.bands === this.levels.length;
    return isFull || (done >= this.length && this.mixer.idle) ? 1 : Math.min(done / this.length, 0.99);
  }

  addColumn(): void {
    const { bands, floor } = SPECTROGRAM;
    const column = this.levels.subarray(bands * this.columns, bands * ++this.columns);
    for (let hop = 0; hop < this.hopsPerColumn; hop++) {
      this.mix(HOP);
      if (this.frame.every((sample) => sample === 0)) continue;
      const power = this.spectrum.measure(this.frame);
      for (let band = 0; band < bands; band++) {
        let sum = power[this.edges[band]];
        for (let bin = this.edges[band] + 1; bin < this.edges[band + 1]; bin++) sum += power[bin];
        column[band] = clamp(Math.round(255 * (1 - (10 * Math.log10(sum)) / floor)), column[band], 255);
      }
    }
  }

  private mix(frames: Frames): void {
    const { mixer, frame } = this;
    const until = mixer.clock + frames;
    while (this.sequenced < until) {
      const batch = this.sequencer.answer({ kind: 'more', run: RUN, player: 'piece', from: 0, until: until + HOP });
      if (!batch) break;
      for (const [sound, file] of batch.sounds) this.shelf.files.set(sound, file);
      if (batch.mix) mixer.follow(batch.mix);
      for (const event of batch.events) mixer.add(event);
      this.problem ??= batch.fault ?? null;
      this.sequenced = batch.reached;
    }
    mixer.mix(frames);
    frame.copyWithin(0, frames).set(mixer.output.samples[0].subarray(0, frames), frame.length - frames);
  }
}

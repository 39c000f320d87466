import type { Frames, Gain, Hertz } from '../../../../core/base/units';
import type { SoundId } from '../../../../core/events/sound-event';
import type { Mix } from '../../../../core/piece/mix/mix';
import { createSpatialiser, type SpatialiserRecipe } from '../../../../core/space/recipe';
import { Mixer } from '../../../../native-audio/mixer/mixer';
import type { PageBank } from '../../../../native-audio/samples/page-bank';
import type { SoundFile } from '../../../io/sound-files/sound-file';
import type { WavTarget } from '../../../io/sound-files/wav-output';
import { createLocalStore, createWideProcessor } from '../../../material/sounds/local-store';
import { SoundShelf } from '../../../material/sounds/sound-shelf';
import { meterRunUp, type SliceMeter } from '../metering/slice-meter';
import type { MasterGains } from './master-gains';
import { THREAD_CACHE_BYTES } from './page-plan';
import { SliceWriter, type SliceReport } from './slice-writer';
import { BLOCK_FRAMES, type Slice } from './slicer';

/** All that a thread needs for one pass over a piece. It can be sent to a worker. */
export interface RenderPass {
  kernels: WebAssembly.Module;
  recipe: SpatialiserRecipe;
  mix?: Mix;
  masterGains?: MasterGains;
  sounds: Map<SoundId, SoundFile>;
  sampleRate: Hertz;
  bank?: PageBank;
  /** The frames of the piece at which the file begins and ends. */
  from: Frames;
  to: Frames;
  gain: Gain;
  /** With no targets, the pass only measures. */
  targets: WavTarget[];
  sampleBytes: number;
  dither: boolean;
  /** With them, loudness and true peaks are measured. */
  loudnessWeights?: number[];
  /** For a forecast, the meter reads in steps of this length. */
  meterStep?: Frames;
  /** With it, slices are finished in order, through the limiter, and go on past `to` by its look-ahead. */
  ceiling?: Gain;
}

/** Mixes slices, which must come in time order, and writes each to its own place in the output. */
export class SliceRenderer {
  private readonly mixer: Mixer;
  private readonly writer: SliceWriter;

  constructor(private readonly pass: RenderPass) {
    const processor = createWideProcessor(pass.kernels, pass.bank);
    this.mixer = new Mixer({
      processor,
      store: createLocalStore(processor, new SoundShelf(pass.sounds), THREAD_CACHE_BYTES, pass.bank),
      spatialiser: createSpatialiser(pass.recipe),
      sampleRate: pass.sampleRate,
      blockFrames: BLOCK_FRAMES,
    });
    this.writer = new SliceWriter(pass, processor, this.mixer.output);
  }

  render(slice: Slice): SliceReport {
    const { mixer, writer } = this;
    if (writer.meter) this.runUp(writer.meter, slice);
    this.cue(slice, slice.start);
    return writer.write(slice, (count) => mixer.mix(count));
  }

  private cue({ events, afresh }: Slice, frame: Frames): void {
    const { mixer } = this;
    if (afresh) mixer.dropVoices();
    for (const event of events) mixer.add(event);
    mixer.skipTo(frame);
  }

  /** The slice itself is cued again afterwards, so that measuring changes no bit of the audio. */
  private runUp(meter: SliceMeter, slice: Slice): void {
    const { mixer } = this;
    const { from, sampleRate } = this.pass;
    meter.forget();
    this.cue(slice, Math.max(from, slice.start - meterRunUp(sampleRate)));
    while (mixer.clock < slice.start) {
      const count = Math.min(BLOCK_FRAMES, slice.start - mixer.clock);
      mixer.mix(count);
      meter.settle(mixer.output, count);
    }
  }
}

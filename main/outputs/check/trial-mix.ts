/** Mixes a piece as the live engine would, in its blocks and on one thread, to find its peak and its load. */
import type { Steps } from '../../../core/base/steps';
import type { Frames, Gain, Hertz, Seconds } from '../../../core/base/units';
import type { Piece } from '../../../core/piece/piece';
import { mixedEvents } from '../../../core/piece/piece-events';
import { FittedPanner, type Fit } from '../../../core/space/fit';
import { createSpatialiser, type SpatialiserRecipe } from '../../../core/space/recipe';
import { createProcessor } from '../../../native-audio/kernels/processor';
import { Mixer } from '../../../native-audio/mixer/mixer';
import type { Voice } from '../../../native-audio/mixer/voice';
import { checkPlayable } from '../../engine/offline/survey';
import { loadKernels } from '../../io/files/kernels';
import { createLocalStore } from '../../material/sounds/local-store';
import type { SoundShelf } from '../../material/sounds/sound-shelf';

const CACHE_BYTES = 512 << 20;
/** The load is the median of the blocks of a window, and counts once it has held for so many windows in a row, or
 * if one window takes as long as they all last. */
const WINDOW: Seconds = 0.1;
const WINDOWS_HELD = 4;
/** Rooms can peak a little after what feeds them. */
const RING: Seconds = 0.5;

export interface TrialSetup {
  recipe: SpatialiserRecipe;
  sampleRate: Hertz;
  blockFrames: Frames;
}

export interface TrialOrder extends TrialSetup {
  fit?: Fit;
  /** Where on the timeline it begins and ends. */
  from: Seconds;
  seconds: Seconds;
}

export interface Trial {
  peak: Gain;
  peakAt: Seconds;
  load: number;
  loadAt: Seconds;
  /** It is given up where it is slower than the clock, so that it never takes longer than the piece. */
  givenUp: boolean;
}

export function* trialMix(
  piece: Piece,
  shelf: SoundShelf,
  order: TrialOrder,
  progress: (fraction: number) => void,
): Steps<Trial> {
  const { sampleRate, blockFrames, fit, seconds } = order;
  const processor = createProcessor(loadKernels());
  const spatialiser = createSpatialiser(order.recipe);
  const panner = fit ? new FittedPanner(spatialiser.panner, fit) : spatialiser.panner;
  const store = createLocalStore(processor, shelf, CACHE_BYTES);
  const mixer = new Mixer({ processor, store, spatialiser: { ...spatialiser, panner }, sampleRate, blockFrames });
  const events = mixedEvents(piece, shelf, { seconds });
  if (events.mix) mixer.follow(events.mix);
  mixer.clock = Math.round(order.from * sampleRate);
  const times = new Float64Array(Math.ceil((WINDOW * sampleRate) / blockFrames));
  const trial = { peak: 0, peakAt: 0, load: 0, loadAt: 0, givenUp: false };
  const loads = Array<number>(WINDOWS_HELD).fill(0);
  let voices: Voice[] = [];
  while (mixer.clock < (seconds + RING) * sampleRate && !trial.givenUp) {
    const [from, to] = [mixer.clock, mixer.clock + times.length * blockFrames];
    const began = performance.now();
    voices = voices.filter(({ end }) => end > from);
    for (let event; (event = events.next(to / sampleRate));) {
      checkPlayable(event, shelf.file(event.sound), sampleRate);
      const voice = mixer.prepare(event);
      if (voice.end <= from) continue;
      mixer.start(voice);
      voices.push(voice);
    }
    const making = (performance.now() - began) / times.length;
    // Live, sounds are read on another thread, so that is not timed.
    for (const voice of voices) voice.prefetch(from, to);
    for (let block = 0; block < times.length; block++) {
      const before = performance.now();
      mixer.mix(blockFrames);
      times[block] = performance.now() - before;
      for (let channel = 0; channel < mixer.output.channels; channel++) {
        const peak = processor.kernels.peak(mixer.output.address(channel), blockFrames);
        if (peak > trial.peak) Object.assign(trial, { peak, peakAt: from / sampleRate });
      }
    }
    loads.shift();
    loads.push(((times.sort()[times.length >> 1] + making) * sampleRate) / (1000 * blockFrames));
    const latest = loads[WINDOWS_HELD - 1];
    const load = latest > WINDOWS_HELD ? latest : Math.min(...loads);
    if (load > trial.load) Object.assign(trial, { load, loadAt: from / sampleRate, givenUp: load > 1 });
    yield progress(Math.min(1, (to / sampleRate - order.from) / (seconds - order.from)));
  }
  return trial;
}

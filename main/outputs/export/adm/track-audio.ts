/** The tracks are mixed by the ordinary engine, with each event on its object's channel and the rooms on the bed's. */
import type { Gain } from '../../../../core/base/units';
import type { EventStream } from '../../../../core/events/event-stream';
import type { MixedStream } from '../../../../core/piece/piece-events';
import { objectsRecipe } from '../../../../core/space/recipe';
import { highestPeak } from '../../../engine/offline/metering/levels';
import type { MasterGains } from '../../../engine/offline/slices/master-gains';
import { runPass } from '../../../engine/offline/slices/run-pass';
import { Slicer } from '../../../engine/offline/slices/slicer';
import { loadKernels } from '../../../io/files/kernels';
import type { WavTarget } from '../../../io/sound-files/wav-output';
import { threadsFor } from '../compression';
import type { ExportJob } from '../export-job';
import { hear } from '../heard-events';
import { BIT_DEPTH, type TrackGains } from './axml';
import { BED } from './bed';
import { Packer } from './packer';
import type { PackingPlan } from './plan';

/** Distances and passages are kept, so that their effect is in the audio. */
function onTracks(events: MixedStream, plan: PackingPlan, job: ExportJob): EventStream {
  const packer = new Packer(plan.rule);
  return {
    next(until) {
      const event = events.next(until);
      if (!event || event.reflected) return event;
      const heard = hear(event, job, events.mix);
      const { sub, ...placed } = event;
      return { ...placed, directOut: 1 + (heard.end > heard.start ? packer.assign(heard).track : 0) };
    },
    get finished() {
      return events.finished;
    },
  };
}

export interface TrackAudio {
  events(): MixedStream;
  plan: PackingPlan;
  target: WavTarget;
  masterGains?: MasterGains;
}

/** The audio is divided by `gains`. It resolves to the highest peaks, after that and before any clipping. */
export async function writeTracks(audio: TrackAudio, gains: TrackGains, job: ExportJob): Promise<TrackGains> {
  const { plan, target, masterGains } = audio;
  const { shelf, sampleRate, signal, inBackground } = job;
  const { tracksUsed: objects, hasRooms } = plan;
  const bedGain: Gain = gains.objects / gains.bed;
  const recipe = { ...objectsRecipe(objects, hasRooms ? BED : undefined, bedGain), fit: plan.rule.fit };
  const events = audio.events();
  const { mix } = events;
  const span = { sampleRate, from: 0, to: plan.end };
  const sources = { kernels: loadKernels(), sounds: shelf.files, recipe, mix, masterGains };
  const peaks = { objects: 0, bed: 0 };
  let done = 0;
  await runPass(
    { ...span, ...sources, gain: 1 / gains.objects, targets: [target], sampleBytes: BIT_DEPTH / 8, dither: false },
    new Slicer({ ...span, events: onTracks(events, plan, job), shelf, tail: 0 }),
    {
      ...{ threads: threadsFor(job), inBackground, inOrder: hasRooms || mix !== undefined, signal },
      onSlice({ frames, levels }) {
        peaks.objects = Math.max(peaks.objects, highestPeak(levels.slice(0, objects)));
        if (hasRooms) peaks.bed = Math.max(peaks.bed, highestPeak(levels.slice(objects)));
        job.onProgress?.((done += frames) / plan.end);
      },
    },
  );
  return peaks;
}

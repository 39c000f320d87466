/** The tracks are mixed by the ordinary engine, as the loudspeakers of a ring with each event placed exactly on one. */
import type { Degrees, Gain } from '../../../../core/base/units';
import type { EventStream } from '../../../../core/events/event-stream';
import { wrapAzimuth } from '../../../../core/space/coordinates';
import { speaker } from '../../../../core/space/layout';
import { layoutRecipe } from '../../../../core/space/recipe';
import { highestPeak } from '../../../engine/offline/metering/levels';
import { runPass } from '../../../engine/offline/slices/run-pass';
import { Slicer } from '../../../engine/offline/slices/slicer';
import { loadKernels } from '../../../io/files/kernels';
import type { WavTarget } from '../../../io/sound-files/wav-output';
import { usableCores } from '../../../io/threads/cores';
import type { ExportJob } from '../export-job';
import { hear } from '../heard-events';
import { BIT_DEPTH } from './axml';
import { Packer } from './packer';
import type { PackingPlan } from './plan';

/** Each thread holds a slice of every track, so more of them would cost memory, and the disk is the limit anyway. */
const MOST_THREADS = 4;

function azimuthOf(track: number, { tracksUsed }: PackingPlan): Degrees {
  return wrapAzimuth((360 * track) / tracksUsed);
}

/** Distances and passages are kept, so that their effect is in the audio. Rooms have no track. */
function onTracks(events: EventStream, plan: PackingPlan, job: ExportJob): EventStream {
  const packer = new Packer(plan.rule);
  return {
    next(until) {
      const event = events.next(until);
      if (!event) return undefined;
      const heard = hear(event, job);
      const track = heard.end > heard.start ? packer.assign(heard).track : 0;
      const place = { azimuth: azimuthOf(track, plan), elevation: 0, spread: 0 };
      const { ambisonicOrder, bus, ...panned } = event;
      return { ...panned, ...place, path: event.path?.map((point) => ({ ...point, ...place })) };
    },
    get finished() {
      return events.finished;
    },
  };
}

export interface TrackAudio {
  events(): EventStream;
  plan: PackingPlan;
  target: WavTarget;
}

/** Resolves to the highest peak, after the gain and before any clipping. */
export async function writeTracks(audio: TrackAudio, gain: Gain, job: ExportJob): Promise<Gain> {
  const { plan, target } = audio;
  const { shelf, sampleRate, signal } = job;
  const speakers = Array.from({ length: plan.tracksUsed }, (_, track) =>
    speaker({ channel: track + 1, azimuth: azimuthOf(track, plan) }),
  );
  const recipe = layoutRecipe({ name: 'tracks', description: '', speakers }, 'vbap');
  const threads = job.threads ?? Math.min(usableCores(job), MOST_THREADS);
  const sources = { kernels: loadKernels(), sounds: shelf.files };
  let [peak, done] = [0, 0];
  await runPass(
    {
      ...sources,
      recipe,
      sampleRate,
      from: 0,
      to: plan.end,
      gain,
      targets: [target],
      sampleBytes: BIT_DEPTH / 8,
      dither: false,
    },
    new Slicer({ events: onTracks(audio.events(), plan, job), shelf, sampleRate, from: 0, to: plan.end, tail: 0 }),
    {
      threads,
      inBackground: job.inBackground,
      signal,
      onSlice({ frames, levels }) {
        peak = Math.max(peak, highestPeak(levels));
        job.onProgress?.((done += frames) / plan.end);
      },
    },
  );
  return peak;
}

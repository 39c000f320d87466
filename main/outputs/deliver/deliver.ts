import { InputError, located, within } from '../../../core/base/input-error';
import type { MixedStream } from '../../../core/piece/piece-events';
import { loudnessWeights } from '../../../core/space/loudness-weights';
import { describeOutput } from '../../engine/offline/describe-output';
import { usualPasses } from '../../engine/offline/mastering/find-gain';
import { render } from '../../engine/offline/render';
import type { RenderControl, RenderJob } from '../../engine/offline/render-job';
import { planRender } from '../../engine/offline/render-plan';
import { surveyInTurns, type Survey } from '../../engine/offline/survey';
import { earlierFiles } from '../../io/files/earlier-files';
import { createPendingText, type PendingFile } from '../../io/files/pending-file';
import type { SoundShelf } from '../../material/sounds/sound-shelf';
import { channelList } from './channel-list';
import { checkDelivery } from './check-delivery';
import { figuresJson } from './figures-file';
import { channelSheet } from './sheet/channel-sheet';
import { venueName, type Delivery, type Venue, type VenuePaths } from './venue';
import { venuePaths } from './venue-paths';

export interface DeliveryJob extends Omit<RenderControl, 'onProgress'> {
  title: string;
  /** Text for a file beside each venue's audio. */
  credits?: string;
  /** What the files are called. */
  name: string;
  /** The file that the piece came from, to blame and to spare. */
  input?: string;
  /** Gives the same events each time that it is called. */
  events(): MixedStream;
  shelf: SoundShelf;
  venues: readonly Venue[];
  folder: string;
  onSurveyed?(survey: Survey): void;
  /** Of the whole job. */
  onProgress?(fraction: number): void;
  onDelivered?(delivery: Delivery): void;
}

/** What a render for a venue is, wherever it goes. */
export function venueRender({
  spatialiser,
  ...settings
}: Venue): Omit<RenderJob, 'events' | 'survey' | 'shelf' | 'output'> {
  return {
    ...settings,
    recipe: spatialiser.recipe,
    comment: describeOutput(spatialiser),
    channelNames: channelList(spatialiser).map(({ name }) => name),
    loudnessWeights: loudnessWeights(spatialiser),
  };
}

async function renderJobs(job: DeliveryJob, paths: VenuePaths[], made: Date): Promise<RenderJob[]> {
  const { title, credits, events, shelf, threads, inBackground, signal } = job;
  const surveys = new Map<string, Survey>();
  const jobs: RenderJob[] = [];
  for (const [index, venue] of job.venues.entries()) {
    const asked = [venue.sampleRate, venue.from, venue.to].join();
    const survey =
      surveys.get(asked) ??
      (await surveyInTurns(events(), shelf, venue.sampleRate, signal, venue).catch((error) => {
        throw located(job.input ?? job.name, error);
      }));
    surveys.set(asked, survey);
    const output = paths[index].audio;
    jobs.push({
      ...venueRender(venue),
      title,
      credits,
      events,
      shelf,
      survey,
      output,
      made,
      threads,
      inBackground,
      signal,
    });
  }
  return jobs;
}

async function deliverOne(job: RenderJob, about: Omit<Delivery, 'result'>): Promise<Delivery> {
  const papers: PendingFile[] = [];
  const earlierPapers = earlierFiles([about.paths.sheet, about.paths.figures]).replaced;
  try {
    const result = await render({
      ...job,
      companions(result) {
        papers.push(createPendingText(about.paths.sheet, channelSheet({ ...about, result })));
        papers.push(createPendingText(about.paths.figures, figuresJson({ ...about, result })));
        return papers;
      },
    });
    const earlier = { ...result.earlier, replaced: [...result.earlier.replaced, ...earlierPapers] };
    return { ...about, result: { ...result, earlier } };
  } finally {
    for (const paper of papers) paper.discard();
  }
}

/**
 * Renders a piece for each venue in turn, into a folder of its own. Whatever can be refused is refused before the first.
 * If the job stops, each venue has either all of its new files or all of its earlier ones.
 */
export async function deliver(job: DeliveryJob): Promise<Delivery[]> {
  const { title, folder, venues } = job;
  if (folder === '') throw new InputError('The name of the folder to deliver to is empty. Name a folder.');
  const made = new Date();
  const paths = venuePaths(folder, job.name, venues);
  const jobs = await renderJobs(job, paths, made);
  job.onSurveyed?.(jobs[0].survey);
  const planned = jobs.map((each, i) => ({ ...within(venueName(venues[i]), () => planRender(each)), paths: paths[i] }));
  const works = planned.map(({ work }, i) => work * usualPasses(venues[i]));
  const sum = (count: number): number => works.slice(0, count).reduce((total, work) => total + work, 0);

  const deliveries: Delivery[] = [];
  const inputs = [
    ...job.shelf.paths,
    ...venues.flatMap(({ source }) => source ?? []),
    ...(job.input ? [job.input] : []),
  ];
  checkDelivery(folder, planned, inputs);
  for (const [i, venue] of venues.entries()) {
    const onProgress = (fraction: number): void => job.onProgress?.((sum(i) + fraction * works[i]) / sum(works.length));
    const { events, eventsInPart = events } = jobs[i].survey;
    const about = { title: title || job.name, venue, paths: paths[i], made, events: eventsInPart };
    deliveries.push(await deliverOne({ ...jobs[i], onProgress }, about));
    job.onDelivered?.(deliveries[i]);
  }
  return deliveries;
}

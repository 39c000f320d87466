import { resolve } from 'node:path';
import { alike } from '../../../core/base/alike';
import { InputError } from '../../../core/base/input-error';
import type { Seconds } from '../../../core/base/units';
import type { DELIVER_COMMANDS, Rendering, VenueOrder } from '../../../core/protocol/subjects/deliver';
import { render } from '../../engine/offline/render';
import type { RenderControl } from '../../engine/offline/render-job';
import { emptyEventWarnings, surveyInTurns, type Survey } from '../../engine/offline/survey';
import { builtInLayouts } from '../../material/layouts/load-layout';
import { deliver, venueRender } from '../../outputs/deliver/deliver';
import { venueName, type Venue } from '../../outputs/deliver/venue';
import { venuePaths } from '../../outputs/deliver/venue-paths';
import type { Service } from '../service';
import { describeFailure, type Workbench } from '../workbench';
import { pieceToRender, type PieceToRender } from './piece-to-render';
import { orderedVenue, replacement, venueFacts, venueOutcome } from './venues';

const PROGRESS_STEPS = 200;

type Task = (job: PieceToRender & RenderControl, venues: Venue[]) => Promise<unknown>;

export function openDeliverService(bench: Workbench): Service<typeof DELIVER_COMMANDS> {
  let running: { stopper: AbortController; ended: Promise<void> } | undefined;
  bench.publish({ rendering: null });

  function update(change: (rendering: Rendering) => Partial<Rendering>): void {
    const { rendering } = bench.state;
    if (rendering) bench.publish({ rendering: { ...rendering, ...change(rendering) } });
  }

  const addOutcome = (...facts: Parameters<typeof venueOutcome>): void =>
    update(({ outcomes }) => ({ outcomes: [...outcomes, venueOutcome(...facts)] }));
  const onSurveyed = (survey: Survey): void =>
    update(({ warnings }) => ({ warnings: [...warnings, ...emptyEventWarnings(survey)] }));

  function onProgress(fraction: number): void {
    const progress = Math.floor(fraction * PROGRESS_STEPS) / PROGRESS_STEPS;
    if (progress !== bench.state.rendering?.progress) update(() => ({ progress }));
  }

  async function start(
    orders: VenueOrder[],
    { from, to }: { from?: Seconds; to?: Seconds },
    task: Task,
  ): Promise<void> {
    await bench.soundsReady();
    if (running) throw new InputError('A render is under way. Wait for it, or cancel it.');
    if (to !== undefined && to <= (from ?? 0)) throw new InputError('The range must end later than it begins.');
    const venues = orders.map((order) => ({ ...orderedVenue(bench, order), from, to }));
    const piece = pieceToRender(bench, to);
    const warnings = [...new Set(venues.flatMap(({ spatialiser }) => spatialiser.warnings))];
    const names = venues.map(venueName);
    bench.publish({
      rendering: { status: 'running', progress: 0, venues: names, outcomes: [], warnings, problem: null },
    });

    const stopper = new AbortController();
    const { signal } = stopper;
    const ended = task({ ...piece, inBackground: true, signal, onProgress }, venues)
      .then(
        (): Partial<Rendering> => ({ status: 'done', progress: 1 }),
        (error): Partial<Rendering> =>
          signal.aborted ? { status: 'cancelled' } : { status: 'failed', problem: describeFailure(error) },
      )
      .then((ending) => {
        running = undefined;
        update(() => ending);
      });
    running = { stopper, ended };
  }

  async function cancel(): Promise<void> {
    running?.stopper.abort();
    await running?.ended;
  }

  return {
    handlers: {
      'render.layouts': () => builtInLayouts().map(({ name }) => name),
      'render.inspect': (venue) => venueFacts(bench, venue),
      'render.file': ({ path, venue: order, ...range }) =>
        start([order], range, async (job, [venue]) => {
          const survey = await surveyInTurns(job.events(), job.shelf, venue.sampleRate, job.signal);
          onSurveyed(survey);
          addOutcome(venue, await render({ ...job, ...venueRender(venue), survey, output: resolve(path) }));
        }),
      'render.deliver': ({ folder, name, venues: orders, ...range }) =>
        start(orders, range, (job, venues) =>
          deliver({
            ...job,
            name,
            venues,
            folder: resolve(folder),
            onSurveyed,
            onDelivered: (delivery) => addOutcome(delivery.venue, delivery.result, delivery),
          }),
        ),
      'render.fileReplaces': ({ path, venue }) => replacement(bench, orderedVenue(bench, venue), resolve(path)),
      'render.deliverReplaces'({ folder, name, venues: orders }) {
        const venues = orders.map((order) => orderedVenue(bench, order));
        return venuePaths(resolve(folder), name, venues).flatMap((paths, index) =>
          replacement(bench, venues[index], paths.audio, paths),
        );
      },
      'render.plan'({ tour, range, gesture }) {
        const { piece } = bench.work;
        const plan = {
          tour: tour ?? piece.tour,
          renderRange: range === undefined ? piece.renderRange : (range ?? undefined),
        };
        if (alike(plan, { tour: piece.tour, renderRange: piece.renderRange })) return;
        bench.edit(
          tour ? 'change the venues' : 'change the range to render',
          { piece: { ...piece, ...plan } },
          gesture,
        );
      },
      'render.cancel': cancel,
      'render.dismiss'() {
        if (!running) bench.publish({ rendering: null });
      },
    },
    close: cancel,
  };
}

import type { Command } from 'commander';
import { InputError, within } from '../../../../core/base/input-error';
import { loudnessWeights } from '../../../../core/space/loudness-weights';
import { describeOutput } from '../../../engine/offline/describe-output';
import { clippingReport } from '../../../engine/offline/metering/clipping-report';
import { render } from '../../../engine/offline/render';
import { startWorkersEarly } from '../../../engine/offline/slices/run-pass';
import { renderFacts, renderSummary, renderWarnings } from '../../../engine/offline/summary';
import { emptyEventWarnings, survey } from '../../../engine/offline/survey';
import { loadKernels } from '../../../io/files/kernels';
import { refuseOverwriting } from '../../../io/files/same-file';
import { heardCredits } from '../../../material/pieces/credits-file';
import { addInputOptions, prepareInput, type InputOptions } from '../options/input-options';
import { addLayoutOptions, chosenSpatialiser, type LayoutOptions } from '../options/layout-options';
import { addRenderOptions, checkRenderOptions, clippingRemedy, type RenderOptions } from '../options/render-options';
import { clearProgress, printable, progressReporter, warn } from '../terminal';

type Options = InputOptions & LayoutOptions & RenderOptions & { loudness?: boolean };

async function renderInput(input: string, options: Options): Promise<void> {
  const { sampleRate, bits } = options;
  if (options.output === '-') throw new InputError('a render cannot go to standard output. Name a WAV file after -o.');
  checkRenderOptions(options);
  startWorkersEarly(options.threads);
  loadKernels();
  const venue = chosenSpatialiser(options);
  const [recipe, comment] = [venue.recipe, describeOutput(venue)];
  const { path, piece, shelf, events } = await prepareInput(input, options);
  refuseOverwriting([options.output], [path, options.layout]);
  const found = within(path, () => survey(events(), shelf, sampleRate, options));
  for (const warning of emptyEventWarnings(found)) warn(`${path}: ${warning}`);

  const onProgress = progressReporter('Rendering');
  const result = await render({
    ...options,
    events,
    survey: found,
    shelf,
    recipe,
    title: piece.title,
    comment,
    credits: heardCredits(piece),
    loudnessWeights: options.loudness || options.targetLoudness !== undefined ? loudnessWeights(venue) : undefined,
    onProgress,
  });
  clearProgress();
  const clipping = clippingReport(result.levels, sampleRate, bits);
  if (clipping) warn(`${clipping}\n  ${clippingRemedy(options)}`);
  for (const warning of renderWarnings(result)) warn(`${options.output}: ${warning}`);
  console.log(
    printable([renderSummary(result, found.eventsInPart ?? found.events), ...renderFacts(result)].join('\n  ')),
  );
  if (result.credits) console.log(printable(`${result.credits}: the credits`));
}

export function addRenderCommand(program: Command): void {
  const command = addLayoutOptions(addInputOptions(program.command('render')))
    .description('render a piece or an event list for a loudspeaker layout')
    .requiredOption('-o, --output <file>', 'the WAV file to write');
  addRenderOptions(command).option('--loudness', 'measure loudness and true peak (BS.1770)').action(renderInput);
}

import { parse } from 'node:path';
import type { Command } from 'commander';
import { InputError, within } from '../../../../core/base/input-error';
import { gainSettingsOf, NO_GAIN_SETTING } from '../../../../core/piece/mastering';
import { clippingReport } from '../../../engine/offline/metering/clipping-report';
import { renderSummary } from '../../../engine/offline/summary';
import { emptyEventWarnings } from '../../../engine/offline/survey';
import { heardCredits } from '../../../material/pieces/credits-file';
import { deliveryRemarks, type Delivery, type Venue } from '../../../outputs/deliver/venue';
import { addInputOptions, prepareInput, type InputOptions } from '../options/input-options';
import { addLayoutOptions, chosenSpatialiser, type LayoutOptions } from '../options/layout-options';
import { addRenderOptions, checkRenderOptions, clippingRemedy, type RenderOptions } from '../options/render-options';
import { withMarkedTimes } from '../options/time-option';
import { ownOptions, type VenueOptions } from '../options/venue-options';
import { clearProgress, printable, progressReporter, warn } from '../terminal';

type Options = InputOptions & LayoutOptions & RenderOptions;

/** A `--layout`, and the text of each `--with` that follows it. */
interface NamedVenue {
  layout: string;
  own: string[];
}

const HELP = `
Give --layout once for each venue. Every other option applies to all venues, wherever it stands.
--with gives the venue before it options of its own, and name= names its folder:

  spindrift deliver piece.spindrift -o tour --normalize \\
    --layout hall.xml --with method=hoa,order=5,split \\
    --layout binaural --with bits=16,sample-rate=44100,name=Preview`;

function loadVenue({ layout, own }: NamedVenue, input: string, shared: Options): Venue {
  const changes = own.map((text) =>
    within(`--layout ${layout} --with ${text}`, () => withMarkedTimes(ownOptions(text), input, shared.madeFor)),
  );
  const chosen: Partial<VenueOptions> = Object.assign({}, ...changes);
  const replaced = gainSettingsOf(chosen).length > 0 && NO_GAIN_SETTING;
  const options: VenueOptions = { ...shared, layout, ...replaced, ...chosen };
  within(layout, () => checkRenderOptions(options));
  return { ...options, source: layout, spatialiser: chosenSpatialiser(options) };
}

function report(delivery: Delivery): void {
  const { venue, paths, events, result } = delivery;
  clearProgress();
  const clipping = clippingReport(result.levels, venue.sampleRate, venue.bits);
  if (clipping) warn(`${paths.folder}: ${clipping}\n  ${clippingRemedy(venue)}`);
  const { facts, warnings } = deliveryRemarks(delivery);
  for (const warning of warnings) warn(`${paths.folder}: ${warning}`);
  console.log(
    printable(`${[renderSummary(result, events), ...facts].join('\n  ')}\n${paths.sheet}: the channel sheet`),
  );
  if (result.credits) console.log(printable(`${result.credits}: the credits`));
}

async function deliverInput(input: string, named: NamedVenue[], options: Options): Promise<void> {
  const venues = named.map((venue) => loadVenue(venue, input, options));
  const { path, piece, shelf, events } = await prepareInput(input, options);
  const { deliver } = await import('../../../outputs/deliver/deliver');
  await deliver({
    title: piece.title,
    credits: heardCredits(piece),
    name: parse(path).name,
    input: path,
    events,
    shelf,
    venues,
    folder: options.output,
    threads: options.threads,
    onSurveyed: (survey) => emptyEventWarnings(survey).forEach((warning) => warn(`${path}: ${warning}`)),
    onProgress: progressReporter('Delivering'),
    onDelivered: report,
  });
}

export function addDeliverCommand(program: Command): void {
  const named: NamedVenue[] = [];
  const command = addLayoutOptions(addInputOptions(program.command('deliver')))
    .description('render for several venues, each with a channel sheet and loudness figures')
    .option('--with <options>', 'for the last --layout alone, as in method=hoa,bits=16,split')
    .requiredOption('-o, --output <folder>', 'the folder in which each venue gets its own');
  addRenderOptions(command)
    .addHelpText('after', HELP)
    .on('option:layout', (layout: string) => named.push({ layout, own: [] }))
    .on('option:with', (text: string) => {
      const venue = named.at(-1);
      if (!venue)
        throw new InputError(`--with ${text}: no venue has been named yet. Put it after the --layout that it is for.`);
      venue.own.push(text);
    })
    .action((input: string, options: Options) => deliverInput(input, named, options));
}

import { Option, type Command } from 'commander';
import { LIMITS } from '../../../../core/base/limits';
import { MAX_ORDER } from '../../../../core/space/ambisonics/harmonics';
import { FIT_PARAMETERS } from '../../../../core/space/fit';
import { DEFAULT_METHOD, METHODS, PANNING_METHODS } from '../../../../core/space/methods';
import { FEED_PARAMETERS } from '../../../../core/space/routing';
import {
  loadSpatialiser,
  type LoadedSpatialiser,
  type SpatialiserOptions,
} from '../../../material/layouts/load-spatialiser';
import { warn } from '../terminal';
import { numberIn } from './number-option';
import { addGroup, parameterOptions } from './parameter-options';
import { addReadingOptions, readingOf, type ReadingOptions } from './reading-options';

export interface LayoutOptions extends SpatialiserOptions, ReadingOptions {
  layout: string;
}

export function orderOption(help: string): Option {
  return new Option('--order <n>', help).argParser(numberIn({ min: 1, max: MAX_ORDER, integer: true }));
}

/** The options that suit the feeds to a hall's loudspeakers. */
export function addHallOptions(command: Command): Command {
  return addGroup(command, 'In the hall:', [
    ...parameterOptions(FEED_PARAMETERS),
    new Option('--decoder <file>', "use the hall's own IEM decoder in place of the method"),
  ]);
}

/** The options that move a piece's directions. `fitOf` gathers them. */
export function addFitOptions(command: Command): Command {
  return addGroup(command, 'Fitting the piece, in this order:', parameterOptions(FIT_PARAMETERS));
}

/** The options that say where and how a piece is to sound. */
export function addLayoutOptions(command: Command): Command {
  const sampleRates = { min: LIMITS.minSampleRate, max: LIMITS.maxSampleRate, integer: true };
  command
    .requiredOption('--layout <layout>', 'a built-in name (see "layout list"), a map file, binaural or ambix')
    .addOption(
      new Option('--method <method>', 'how to pan to loudspeakers').choices(PANNING_METHODS).default(DEFAULT_METHOD),
    )
    .addOption(orderOption('the ambisonic order, for hoa, ambix and binaural'))
    .option('--sofa <file>', 'your own head responses, for binaural')
    .option('--sample-rate <hz>', 'the sample rate of the output', numberIn({ ...sampleRates, unit: 'Hz' }), 48_000);
  return addReadingOptions(addFitOptions(addHallOptions(command)));
}

function idleOptions(options: LayoutOptions, { kind, order }: LoadedSpatialiser): string[] {
  const forLoudspeakers = (['align', 'crossover', 'decoder'] as const).filter((name) => options[name] !== undefined);
  const noOrder = `${METHODS[options.method].label} has no order. Add --method hoa to use one.`;
  return [
    ...(options.order !== undefined && order === undefined ? [noOrder] : []),
    ...(options.sofa !== undefined && kind !== 'binaural' ? ['--sofa is used only with --layout binaural.'] : []),
    ...(kind === 'loudspeakers'
      ? []
      : forLoudspeakers.map((name) => `--${name} is for loudspeakers, and ${kind} has none.`)),
  ];
}

export function chosenSpatialiser(options: LayoutOptions): LoadedSpatialiser {
  const loaded = loadSpatialiser(options.layout, {
    ...options,
    reading: { ...options.reading, ...readingOf(options) },
  });
  for (const message of [...loaded.warnings, ...idleOptions(options, loaded)]) warn(message);
  return loaded;
}

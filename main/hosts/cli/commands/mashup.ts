import { Option, type Command } from 'commander';
import { LIMITS } from '../../../../core/base/limits';
import { SEED_RANGE } from '../../../../core/base/random/random';
import { LICENCE_FILTERS } from '../../../../core/composers/mashup/licences';
import { COMPOSITION_PARAMETERS, REPOSITORY_PARAMETERS } from '../../../../core/composers/mashup/settings';
import type { MashupOptions } from '../mashing/mashup-options';
import { addLayoutOptions } from '../options/layout-options';
import { numberIn } from '../options/number-option';
import { addGroup, parameterOptions } from '../options/parameter-options';
import { addDeviceOptions } from './play';

const repeated = (value: string, before: string[] = []): string[] => [...before, value];

export function addMashupCommand(program: Command): void {
  const command = program
    .command('mashup')
    .description('gather sounds by association from a few words, and compose with them')
    .argument('<words...>', 'the seeds; part them with commas to keep phrases whole')
    .option('--library <folder>', 'a folder of your own sounds; may be given several times', repeated)
    .option('--offline', 'use no network; without this, services on the web are asked')
    .option('-o, --output <file>', 'the piece to write (.spindrift)')
    .addOption(new Option('--play', 'run as an installation, in place of writing a piece').conflicts('output'))
    .option(
      '--seconds <s>',
      'the length (default: 300 for a piece, and no end with --play)',
      numberIn({ min: 0.001, max: LIMITS.seconds, unit: 's' }),
    )
    .option('--seed <n>', 'make another variation', numberIn(SEED_RANGE))
    .option('--folder <folder>', 'where the genome and the downloads are kept, and resumed from');
  addGroup(command, 'Composition:', parameterOptions(COMPOSITION_PARAMETERS));
  addGroup(command, 'Repository:', parameterOptions(REPOSITORY_PARAMETERS))
    .optionsGroup('Repository:')
    .option('--shares <list>', "each source's share of the pool, as in freesound=3,library=1,archive=0")
    .addOption(new Option('--licences <filter>', 'which licences to accept (default: remix)').choices(LICENCE_FILTERS))
    .option('--ban <word>', 'keep this word and its sounds out; may be given several times', repeated)
    .option('--favour <word>', 'keep this word at the top of the genome; may be given several times', repeated)
    .option('--contact <address>', 'an e-mail or web address at which services can reach you')
    .option('--classifier <file>', 'an ImageNet classifier in ONNX form, which turns images on')
    .option('--labels <file>', "the classifier's labels, if they are not beside it")
    .option('--yt-dlp <program>', 'your own yt-dlp, which turns YouTube on')
    .option('--conceptnet <address>', 'a ConceptNet server of your own')
    .optionsGroup('With --play:');
  const general = command.options.length;
  addDeviceOptions(addLayoutOptions(command)).option(
    '--take <file>',
    'record the performance as a piece; a name that is taken gets a number',
  );
  const forPlaying = command.options.slice(general);
  forPlaying.find(({ long }) => long === '--layout')?.makeOptionMandatory(false);
  command.action(async (typed: string[], options: MashupOptions) => {
    const words = typed.join(' ');
    const given = forPlaying.filter((option) => command.getOptionValueSource(option.attributeName()) === 'cli');
    const flags = given.map(({ long }) => long ?? '');
    if (options.play) await (await import('../mashing/play-mashup')).playMashup(words, options, flags);
    else await (await import('../mashing/write-mashup')).writeMashup(words, options, flags);
  });
}

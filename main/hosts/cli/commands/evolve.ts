import { InvalidArgumentError, Option, type Command } from 'commander';
import { parameterAt } from '../../../../core/base/parameters/addresses';
import type { NumberParameter } from '../../../../core/base/parameters/parameters';
import { SEED_RANGE } from '../../../../core/base/random/random';
import { findGenerator } from '../../../../core/generators/registry';
import type { EvolveOptions } from '../../../composers/evolution/write-evolution';
import { numberIn } from '../options/number-option';
import { printable, warn } from '../terminal';

const numberAt = (address: string): NumberParameter =>
  parameterAt(findGenerator('evolution').parameters, address) as NumberParameter;

type Targets = NonNullable<EvolveOptions['target']>;

/** Flags that stand for one setting each: the flag, the setting's address, and the help. */
const SETTING_FLAGS = [
  ['--slice <s>', 'slice', 'the length of each individual, from 0.05 to 2'],
  ['--sines <count>', 'sines/count', 'without a sound: how many random sines'],
  ['--low <hz>', 'sines/low', 'the lowest sine'],
  ['--high <hz>', 'sines/high', 'the highest sine'],
  ['--crossover <alpha>', 'spatial/crossover', 'of the genes, until the score sets it'],
  ['--mutation <beta>', 'spatial/mutation', 'of the genes, likewise'],
  ['--wave-crossover <alpha>', 'synthesis/crossover', 'of the waveforms, likewise'],
  ['--wave-mutation <beta>', 'synthesis/mutation', 'of the waveforms, likewise'],
  ['--period <s>', 'period', 'from one generation to the next (Tb), likewise'],
  ['--refresh <s>', 'refresh', 'from one new waveform to the next (Tm), likewise'],
  ['--memory <generations>', 'synthesis/memory', 'how long a waveform carries the marks of the operators'],
  ['--stretch <factor>', 'stretch', "multiply the times at which the score's lines come"],
  ['--shadow <db>', 'stereo/shadow', 'in stereo: how much softer the far ear is, for a sound fully to one side'],
] as const;

function addTarget(text: string, earlier: Targets = []): Targets {
  const parts = text.split(',');
  if (parts.length < 2 || parts.length > 3) {
    throw new InvalidArgumentError('Give an intensity and a localisation, such as 0.8,-1, and for the dome a height.');
  }
  if (earlier.length === numberAt('targets').max) {
    throw new InvalidArgumentError(`Give at most ${earlier.length} targets.`);
  }
  const [intensity, localisation, height] = ['intensity', 'localisation', 'height'].map((gene, at) =>
    numberIn(numberAt(`target/${gene}`))(parts[at] ?? '0'),
  );
  return [...earlier, { intensity, localisation, height }];
}

export function addEvolveCommand(program: Command): void {
  const command = program
    .command('evolve')
    .description('evolve slices of a sound, or random sines, towards places in stereo or on the dome')
    .argument('[sound]', 'a sound file, or one of the palette, such as palette:glass (default: random sines)')
    .requiredOption('-o, --output <file>', 'the piece to write (.spindrift)')
    .option('--score <file>', 'a parametric score: a time in ms, a flag and its values on each line')
    .option('--target <I,L[,H]>', 'intensity 0 to 1, localisation -1 to 1, height 0 to 1; repeat for more', addTarget)
    .option('--every <s>', 'take the targets in turn, each for so long', numberIn({ min: 0.01, max: 2000, unit: 's' }))
    .option('--dome', 'evolve over the whole dome, in place of stereo with an interaural delay')
    .option('--seed <n>', 'another seed gives another evolution', numberIn(SEED_RANGE), 1)
    .option('--seconds <s>', "end here, if the score's end has not come (default: 20)", numberIn(numberAt('seconds')));
  const addresses = SETTING_FLAGS.map(([flags, address, help]) => {
    const parameter = numberAt(address);
    const option = new Option(flags, `${help} (default: ${parameter.default})`).argParser(numberIn(parameter));
    command.addOption(option);
    return [address, option.attributeName()] as const;
  });
  command.action(async (sound: string | undefined, options: EvolveOptions) => {
    const given = addresses.map(([address, name]) => [address, command.getOptionValue(name) as number] as const);
    const settings = new Map(given.filter(([, value]) => value !== undefined));
    const { writeEvolution } = await import('../../../composers/evolution/write-evolution');
    console.log(printable(await writeEvolution(sound, { ...options, warn }, settings)));
  });
}

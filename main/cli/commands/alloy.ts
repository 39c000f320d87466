import { InvalidArgumentError, Option, type Command } from 'commander';
import { NAMED_RULES, parseRule } from '../../../core/alloy/rules';
import { ALLOY_DEFAULTS, ALLOY_RANGES, BAND_SCALES, WINDOWS } from '../../../core/alloy/settings';
import { ARRANGEMENTS, PLACING_RANGES } from '../../../core/alloy/spatial';
import { OUTPUT_SAMPLE_BYTES } from '../../sound-files/wav-header';
import type { AlloyOptions, ConvolveOptions } from '../making/two-sounds';
import { numberIn } from '../options/number-option';

function rule(text: string): string {
  try {
    parseRule(text);
    return text;
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message.replace(/^./, (letter) => letter.toUpperCase()));
  }
}

function twoSoundCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .argument('<a>', 'a sound file, or one of the palette, such as palette:glass')
    .argument('<b>', 'another')
    .requiredOption('-o, --output <file>', 'the WAV file to write, or a piece (.spindrift) that plays the result')
    .addOption(new Option('--bits <depth>', 'sample format').choices(Object.keys(OUTPUT_SAMPLE_BYTES)).default('32f'))
    .option('--normalize', 'bring the highest peak to -1 dBFS')
    .option('--threads <n>', 'at most so many cores (default: all)', numberIn({ min: 1, max: 256, integer: true }));
}

function addAlloy(program: Command): void {
  const numbered = (flags: string, help: string): Option => {
    const option = new Option(flags, help);
    const name = option.name() as keyof typeof ALLOY_RANGES;
    return option.argParser(numberIn(ALLOY_RANGES[name])).default(ALLOY_DEFAULTS[name] ?? undefined);
  };
  const rules = `${[...NAMED_RULES.keys()].join(', ')}, a Wolfram number, or P0,..,P7`;
  twoSoundCommand(program, 'alloy')
    .description('blend two sounds band by band, as a cellular automaton chooses')
    .option('--rule <rule>', rules, rule, ALLOY_DEFAULTS.rule)
    .option('--to-rule <rule>', 'a rule to turn into, from the first step to the last', rule)
    .addOption(numbered('--relax <chance>', 'the chance that a cell disobeys the rule, up to 0.5'))
    .addOption(numbered('--cells <k>', 'how many frequency bands'))
    .addOption(numbered('--steps <t>', 'how many generations in all').conflicts('pace'))
    .addOption(numbered('--pace <per second>', 'how many generations in a second, without --steps'))
    .addOption(numbered('--cutoff <hz>', "of the mask's low-pass filter: lower is smoother"))
    .addOption(numbered('--seed <n>', 'another seed gives another grid'))
    .addOption(new Option('--bands <scale>', 'how the bands are spaced').choices(BAND_SCALES).default('linear'))
    .addOption(new Option('--window <frames>', 'the size of a frame').choices(WINDOWS.map(String)).default('1024'))
    .option('--loop', 'repeat the shorter sound, in place of silence after it')
    .addOption(
      new Option('--spatial [arrangement]', 'place the bands round the dome, in a piece')
        .choices(ARRANGEMENTS)
        .preset('spiral'),
    )
    .addOption(numbered('--places <n>', 'with --spatial: at most so many places (default: 16)'))
    .option('--turn <degrees>', 'with --spatial: turn so far to the right in a second', numberIn(PLACING_RANGES.turn))
    .option('--spread <amount>', 'with --spatial: 0 is a point, 1 is everywhere', numberIn(PLACING_RANGES.spread))
    .action(async (a: string, b: string, options: AlloyOptions) =>
      (await import('../making/two-sounds')).writeAlloy([a, b], options),
    );
}

export function addAlloyCommand(program: Command): void {
  addAlloy(program);
  twoSoundCommand(program, 'convolve')
    .description('convolve one sound with another')
    .addOption(
      new Option(
        '--raw',
        'keep the level of the plain sum, and do not bring it to the peak of the first sound',
      ).conflicts('normalize'),
    )
    .action(async (a: string, b: string, options: ConvolveOptions) =>
      (await import('../making/two-sounds')).writeConvolution([a, b], options),
    );
}

import { Option, type Command } from 'commander';
import { ALLOY_PARAMETERS } from '../../../../core/sounds/alloy/settings';
import { PLACING_PARAMETERS } from '../../../../core/sounds/alloy/spatial';
import { OUTPUT_SAMPLE_BYTES } from '../../../io/sound-files/wav-header';
import type { AlloyOptions, ConvolveOptions } from '../making/two-sounds';
import { numberIn } from '../options/number-option';
import { addGroup, parameterOptions } from '../options/parameter-options';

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
  const { options: arrangements, default: usual } = PLACING_PARAMETERS.arrangement;
  const command = twoSoundCommand(program, 'alloy').description(
    'blend two sounds band by band, as a cellular automaton chooses',
  );
  addGroup(command, 'The automaton:', [
    ...parameterOptions(ALLOY_PARAMETERS, ['shorter', 'places']).map((option) =>
      option.name() === 'steps' ? option.conflicts('pace') : option,
    ),
    new Option('--loop', 'repeat the shorter sound, in place of silence after it'),
  ]);
  addGroup(command, 'With --spatial:', [
    new Option('--spatial [arrangement]', 'place the bands round the dome, in a piece')
      .choices(arrangements)
      .preset(usual),
    ...parameterOptions(PLACING_PARAMETERS, ['arrangement']),
  ]).action(async (a: string, b: string, options: AlloyOptions) =>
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

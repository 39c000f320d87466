import type { Command } from 'commander';
import { LIMITS } from '../../../../core/base/limits';
import { SEED_RANGE } from '../../../../core/base/random/random';
import type { SoundscapeOptions } from '../making/composing';
import { numberIn } from '../options/number-option';

export function addSoundscapeCommands(program: Command): void {
  program
    .command('soundscape')
    .description('compose a soundscape from a few words and a library of sounds')
    .argument('<words...>', 'what is to be heard, such as "rain, distant dog, footsteps"')
    .requiredOption('--library <folder>', 'the sounds, in this folder and all below it')
    .requiredOption('-o, --output <file>', 'the piece to write (.spindrift)')
    .option('--seed <n>', 'another seed gives another scene', numberIn(SEED_RANGE), 1)
    .option('--seconds <s>', 'how long it lasts', numberIn({ min: 0.1, max: LIMITS.seconds, unit: 's' }), 60)
    .option('--behaviours <file>', 'a behaviour list, in place of the one kept from the window')
    .option('--table <file>', "a table of words and credits (default: the library's library.csv)")
    .option('--json', 'print the report as JSON')
    .action(async (words: string[], options: SoundscapeOptions) => {
      await (await import('../making/composing')).writeSoundscape(words.join(' '), options);
    });
  program
    .command('behaviours')
    .description('print the behaviour list that soundscapes are composed by')
    .argument('[file]', 'a list of your own, to check it and see it joined with the shipped one')
    .action(async (file?: string) => (await import('../making/composing')).printBehaviours(file));
}

import { Option, type Command } from 'commander';
import { InputError } from '../../../../core/base/input-error';
import { LIMITS } from '../../../../core/base/limits';
import { BUFFER_FRAMES, MASTER_LEVELS, MONITORS, OSC_PORTS } from '../../../../core/base/live-choices';
import { MOST_CUES } from '../../../../core/piece/mappings/mapping';
import { isSetFile } from '../../../material/pieces/set-file';
import { SURFACE_NAMES } from '../../../../core/control/midi/surfaces';
import { addInputOptions, refusePieceOptions } from '../options/input-options';
import { addLayoutOptions } from '../options/layout-options';
import { numberIn } from '../options/number-option';
import { timeInPiece } from '../options/time-option';
import type { PlayOptions } from '../playing/play-input';

export function addDeviceOptions(command: Command): Command {
  return command
    .option('--device <name>', 'a name from "devices", or a part of one; it is remembered')
    .option('--host-api <name>', 'the way to the device, where there are several')
    .option('--buffer <frames>', 'longer is safer, shorter answers sooner (default: 512)', numberIn(BUFFER_FRAMES))
    .addOption(new Option('--monitor <kind>', 'listen on two channels, whatever the layout').choices(MONITORS))
    .option('--level <db>', 'the master level', numberIn({ ...MASTER_LEVELS, unit: 'dB' }), 0);
}

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const hasSampleRate = (command: Command): boolean => command.getOptionValueSource('sampleRate') !== 'default';

function addPortOptions(command: Command): Command {
  return command
    .addOption(new Option('--input-device <name>', 'the live input, for agents to listen to').conflicts('inputFile'))
    .option(
      '--input-channel <n>',
      "which of that device's inputs (default: 1)",
      numberIn({ min: 1, max: LIMITS.channels, integer: true }),
    )
    .option(
      '--midi <port>',
      'a MIDI input from "devices", a part of its name, or the path of a raw device; once for each controller',
      repeated,
    )
    .option('--midi-out <port>', 'where values go back to, for each --midi in turn; "none" passes one over', repeated)
    .option(
      '--surface <kind>',
      `what each --midi is in turn: ${SURFACE_NAMES.join(', ')} (default: by its name)`,
      repeated,
    )
    .option('--osc-send <ip:port>', 'send the values of the mix there as they change', repeated)
    .option('--osc-port <n>', 'listen for OSC on this UDP port', numberIn(OSC_PORTS))
    .option('--osc-address <ip>', "one of this computer's addresses, or 0.0.0.0 for all (default: 127.0.0.1)");
}

export function addPlayCommand(program: Command): void {
  addPortOptions(addDeviceOptions(addLayoutOptions(addInputOptions(program.command('play')))))
    .description('play a piece, an event list or a set on an audio device')
    .option('--from <s>', 'begin at this time or marker', timeInPiece('start'), 0)
    .option('--cue <n>', 'in a set, stand by on this cue', numberIn({ min: 1, max: MOST_CUES, integer: true }))
    .option('--take <file>', 'record the performance as a piece; a name that is taken gets a number')
    .action(async (input: string, options: PlayOptions, command: Command) => {
      if (isSetFile(input)) {
        refusePieceOptions(command);
        return (await import('../playing/play-set')).playSet(input, options, hasSampleRate(command));
      }
      if ('cue' in options) throw new InputError(`--cue is for a set, and ${input} is none.`);
      const { playInput } = await import('../playing/play-input');
      await playInput(input, options, hasSampleRate(command));
    });
}

export function addCheckCommand(program: Command): void {
  addPortOptions(addDeviceOptions(addLayoutOptions(program.command('check'))))
    .description('before a concert, find what is missing and what would clip or overload')
    .argument('<set>', 'a set, or one piece')
    .option('--json', 'print JSON')
    .action(async (input: string, options: PlayOptions, command: Command) => {
      const { checkConcert } = await import('../playing/check-concert');
      await checkConcert(input, options, hasSampleRate(command));
    });
}

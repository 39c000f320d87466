import { Command, CommanderError } from 'commander';
import { InputError } from '../../../core/base/input-error';
import { description, version } from '../../../package.json';
import { addAlloyCommand } from './commands/alloy';
import { addCollectCommand } from './commands/collect';
import { addControlsCommand } from './commands/controls';
import { addDeliverCommand } from './commands/deliver';
import { addDevicesCommand } from './commands/devices';
import { addEditCommand } from './commands/edit';
import { addEventsCommand } from './commands/events';
import { addEvolveCommand } from './commands/evolve';
import { addExportCommand } from './commands/export';
import { addHarvestCommand } from './commands/harvest';
import { addLayoutCommand } from './commands/layout';
import { addMashupCommand } from './commands/mashup';
import { addCheckCommand, addPlayCommand } from './commands/play';
import { addRenderCommand } from './commands/render';
import { addServeCommand } from './commands/serve';
import { addSoundscapeCommands } from './commands/soundscape';
import { reportReplacedOutputs } from './replaced-output';
import { stopOnSignals } from './signals';
import { tell } from './terminal';

function fail(error: unknown): never {
  // Commander has said what there was to say.
  if (error instanceof CommanderError) process.exit(error.exitCode);
  if (error instanceof InputError) tell(`spindrift: ${error.message}`);
  else if (process.env.SPINDRIFT_DEBUG) console.error(error);
  else
    tell(`spindrift: internal error: ${String(error)}. Run it again with SPINDRIFT_DEBUG=1 and report what it prints.`);
  process.exit(1);
}

stopOnSignals();
process.on('uncaughtException', fail);
process.stdout.on('error', (error: NodeJS.ErrnoException) => (error.code === 'EPIPE' ? process.exit(0) : fail(error)));

const program = new Command('spindrift')
  .description(description)
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text) => tell(text.trim().replace(/^error:/, 'spindrift:')) });
reportReplacedOutputs(program);
addRenderCommand(program);
addEventsCommand(program);
addPlayCommand(program);
addCheckCommand(program);
addDevicesCommand(program);
addControlsCommand(program);
addServeCommand(program);
addLayoutCommand(program);
addDeliverCommand(program);
addExportCommand(program);
addCollectCommand(program);
addHarvestCommand(program);
addAlloyCommand(program);
addEvolveCommand(program);
addSoundscapeCommands(program);
addMashupCommand(program);
addEditCommand(program);
program.parseAsync().catch(fail);

/**
 * The commands that write audio, run in the test's own process and on its one thread, which is several times quicker
 * than starting the program for each. Exits, signals and threads are for `command-line.ts`.
 */
import { Command, CommanderError } from 'commander';
import { InputError } from '../../core/base/input-error';
import { addDeliverCommand } from '../../main/hosts/cli/commands/deliver';
import { addEventsCommand } from '../../main/hosts/cli/commands/events';
import { addExportCommand } from '../../main/hosts/cli/commands/export';
import { addImportCommand } from '../../main/hosts/cli/commands/import';
import { addRenderCommand } from '../../main/hosts/cli/commands/render';
import { folder } from './command-line';

const THREADED = { deliver: addDeliverCommand, export: addExportCommand, render: addRenderCommand };
const COMMANDS = { ...THREADED, events: addEventsCommand, import: addImportCommand };

export async function spindrift(name: keyof typeof COMMANDS, ...args: (string | number)[]) {
  const run = { status: 0, stdout: '', stderr: '' };
  const program = new Command().exitOverride();
  COMMANDS[name](program);
  const spies = [
    jest.spyOn(console, 'log').mockImplementation((text) => (run.stdout += `${text}\n`)),
    // A busy machine may be slow enough to report progress.
    jest.spyOn(process.stderr, 'write').mockImplementation((text) => (run.stderr += /%, about/.test(text) ? '' : text)),
  ];
  const before = process.cwd();
  process.chdir(folder);
  try {
    const words = [name, ...args.map(String), ...(name in THREADED ? ['--threads', '1'] : [])];
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof InputError || error instanceof CommanderError)) throw error;
    run.status = 1;
    run.stderr += error.message;
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
  return run;
}

/** Standard output, of a command that must succeed. */
export async function succeed(...args: Parameters<typeof spindrift>) {
  const { status, stdout, stderr } = await spindrift(...args);
  if (status !== 0) throw new Error(`spindrift ${args.join(' ')} failed: ${stderr}`);
  return stdout;
}

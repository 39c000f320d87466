import type { Command } from 'commander';
import { numberIn } from '../options/number-option';
import { tell, warn } from '../terminal';

async function serve(input: string | undefined, options: { host: string; port: number }): Promise<void> {
  const { openStudio } = await import('../../../studio/studio');
  const { serveStudio } = await import('../../server/server');
  const { isLoopback } = await import('../../server/admission');
  const { addresses } = await serveStudio(await openStudio(input), options);
  if (!isLoopback(options.host)) {
    warn(
      'whoever has the address can read and write your files, and the connection is not encrypted. Use a network that you trust.',
    );
  }
  tell('Open this address in a browser. Ctrl-C stops the studio, and unsaved work comes back at the next start.');
  console.log(addresses.join('\n'));
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('run the studio, with its window in a browser')
    .argument('[input]', 'a piece, an event list or a preset to open (default: the demo piece)')
    .option(
      '--port <n>',
      'the port to listen on; 0 takes a free one',
      numberIn({ min: 0, max: 65_535, integer: true }),
      0,
    )
    .option('--host <address>', 'the address to listen on; 0.0.0.0 lets a tablet connect', '127.0.0.1')
    .action(serve);
}

import { parse } from 'node:path';
import type { Command } from 'commander';
import { isSetFile, loadSet } from '../../../material/pieces/set-file';
import { addPieceOptions, choosePiece, refusePieceOptions, type PieceOptions } from '../options/input-options';
import { progressReporter } from '../terminal';
import { printReport } from './export';
import { addImportCommand } from './import';

async function collectInput(
  input: string,
  options: PieceOptions & { output: string },
  command: Command,
): Promise<void> {
  const onProgress = progressReporter('Copying');
  if (isSetFile(input)) {
    refusePieceOptions(command);
    const { collectSet } = await import('../../../outputs/export/collect-set');
    return printReport(
      await collectSet({ set: loadSet(input), name: parse(input).name, output: options.output, onProgress }),
    );
  }
  const { path, piece, whereNamed } = await choosePiece(input, options);
  const { collect } = await import('../../../outputs/export/collect');
  const name = options.madeFor === undefined ? parse(path).name : piece.title;
  printReport(await collect({ piece, name, output: options.output, whereNamed, onProgress }));
}

export function addCollectCommand(program: Command): void {
  addPieceOptions(program.command('collect'))
    .description('copy a piece or a set and all its sounds into one folder that opens on any machine')
    .requiredOption('-o, --output <folder>', 'a new or empty folder')
    .action(collectInput);
  addImportCommand(program);
}

import { parse } from 'node:path';
import type { Command } from 'commander';
import { addPieceOptions, choosePiece, type PieceOptions } from '../options/input-options';
import { progressReporter } from '../terminal';
import { printReport } from './export';
import { addImportCommand } from './import';

async function collectInput(input: string, options: PieceOptions & { output: string }): Promise<void> {
  const { path, piece, whereNamed } = await choosePiece(input, options);
  const { collect } = await import('../../../outputs/export/collect');
  const name = options.madeFor === undefined ? parse(path).name : piece.title;
  const onProgress = progressReporter('Copying');
  printReport(await collect({ piece, name, output: options.output, whereNamed, onProgress }));
}

export function addCollectCommand(program: Command): void {
  addPieceOptions(program.command('collect'))
    .description('copy a piece and all its sounds into one folder that opens on any machine')
    .requiredOption('-o, --output <folder>', 'a new or empty folder')
    .action(collectInput);
  addImportCommand(program);
}

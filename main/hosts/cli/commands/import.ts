import { basename } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../../../core/base/input-error';
import { pieceOfClip } from '../../../../core/piece/piece-json';
import { describeMadeFor } from '../../../../core/piece/recording/recording-events';
import { refuseOverwriting } from '../../../io/files/same-file';
import { loadLayout } from '../../../material/layouts/load-layout';
import { loadMadeFor, openOlderWork, recordingClip } from '../../../material/pieces/older-work';
import { savePiece } from '../../../material/pieces/save';
import { MADE_FOR, warnOfUnheard } from '../options/input-options';
import { addReadingOptions, readingOf, type ReadingOptions } from '../options/reading-options';
import { printable, warn } from '../terminal';

interface ImportOptions extends ReadingOptions {
  madeFor: string;
  output: string;
}

async function importFiles(names: string[], options: ImportOptions): Promise<void> {
  const { madeFor, output } = options;
  if (/\.(aif[fc]?|amb|caf|csv|flac|mp3|ogg|opus|w64|wav)$/i.test(output)) {
    throw new InputError(`${output}: import writes a piece. Give the output a name that ends in .spindrift.`);
  }
  const reading = readingOf(options);
  const target = Object.keys(reading).length > 0 ? loadLayout(madeFor, reading, warn) : loadMadeFor(madeFor, warn);
  const work = await openOlderWork(names, warn);
  const clip = recordingClip(work, target, warn);
  refuseOverwriting([output], [...clip.files, madeFor]);
  warnOfUnheard([clip]);
  savePiece(output, pieceOfClip(clip));
  const order = clip.files.length > 1 ? clip.files.map((file, index) => `  ${index + 1}: ${basename(file)}`) : [];
  const summary = `${output}: ${work.duration.toFixed(2)} s, made for ${describeMadeFor(clip)}`;
  console.log(printable([summary, ...order].join('\n')));
}

export function addImportCommand(program: Command): void {
  const command = program
    .command('import')
    .description('make a piece of older work, which then renders for any layout')
    .argument('<files...>', 'a multichannel file, or mono files in the order of their channels')
    .requiredOption(MADE_FOR.flags, `what they were made for: ${MADE_FOR.choices}`)
    .requiredOption('-o, --output <file>', 'the piece to write');
  addReadingOptions(command).action(importFiles);
}

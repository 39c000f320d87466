import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../../../core/base/input-error';
import type { Seconds } from '../../../../core/base/units';
import { pieceFiles } from '../../../../core/piece/piece-sounds';
import { composeMashup } from '../../../composers/mashup/running/compose';
import { createPendingFile } from '../../../io/files/pending-file';
import { heardCredits, writeCredits } from '../../../material/pieces/credits-file';
import { savePiece } from '../../../material/pieces/save';
import { plural } from '../../../outputs/export/export-job';
import { clearProgress, printable, progressReporter, warn } from '../terminal';
import { prepare, setupOf, type MashupOptions } from './mashup-options';

const USUAL_SECONDS: Seconds = 300;

/** Without --folder, each piece begins from its words alone, so that the same seed gives the same piece. */
function passingFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'spindrift-mashup-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function writeMashup(words: string, options: MashupOptions, playingFlags: string[]): Promise<void> {
  const { output, seconds = USUAL_SECONDS } = options;
  if (output === undefined) throw new InputError('Name the piece to write with -o, or add --play.');
  if (!/\.spindrift$/i.test(output)) {
    throw new InputError(`${output}: a mashup is written as a piece. End the name in .spindrift, and then render it.`);
  }
  for (const flag of playingFlags) warn(`${flag} is for --play, and does nothing here.`);
  const setup = setupOf(words, options);
  createPendingFile(output).discard();
  const { piece, generations } = await composeMashup({
    ...{ ...setup, seconds, output },
    folder: options.folder ?? passingFolder(),
    onOpen: (mashup) => prepare(mashup, options),
    onProgress: progressReporter('Composing'),
  });
  savePiece(output, piece);
  const credits = writeCredits(output, heardCredits(piece));
  clearProgress();
  const sounds = plural(pieceFiles(piece).length, 'sound');
  console.log(printable(`${output}: ${seconds} s, with ${sounds} from ${plural(generations, 'generation')}`));
  if (credits) console.log(printable(`${credits}: the credits`));
}

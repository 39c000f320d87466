import { join } from 'node:path';
import type { Command } from 'commander';
import { counted } from '../../../../core/base/text/wording';
import { HARVEST_DEFAULTS, MAX_LENGTH_RANGE } from '../../../../core/sounds/corpus/harvest';
import { createPendingFile } from '../../../io/files/pending-file';
import { numberIn } from '../options/number-option';
import { clearProgress, printable, progressReporter, warn } from '../terminal';

interface HarvestOptions {
  output: string;
  csv?: string;
  maxLength: number;
  cut?: boolean;
  threads?: number;
}

async function harvestInto(folder: string, options: HarvestOptions): Promise<void> {
  const { output, csv, maxLength, cut = false, threads } = options;
  const { harvestFolder, refuseChanged, refuseEmpty } = await import('../../../material/corpus/harvest-folder');
  const { checkOutputNames, earlierIndex, saveHarvest } = await import('../../../material/corpus/save-harvest');
  const outputs = { index: output, table: csv };
  checkOutputNames(outputs);
  // A place that cannot be written to is better found before the work than after it.
  for (const path of csv === undefined ? [output] : [output, csv]) createPendingFile(path).discard();
  const report = progressReporter('Harvesting');
  const result = await harvestFolder({
    folder,
    settings: { maxLength, cut },
    earlier: earlierIndex(output),
    threads,
    onProgress: ({ fraction }) => report(fraction),
  });
  clearProgress();
  const { harvest, analysed, unchanged } = result;
  const skipped = harvest.files.filter((file) => file.skipped !== undefined);
  for (const file of skipped) warn(`skipped ${join(folder, file.file)}: ${file.skipped}`);
  refuseEmpty(folder, harvest);
  saveHarvest(harvest, outputs);
  refuseChanged(result);
  const sounds = harvest.files.reduce((sum, { segments }) => sum + segments.length, 0);
  const files = `${counted(analysed)} analysed, ${counted(unchanged)} unchanged, ${counted(skipped.length)} skipped`;
  console.log(printable(`${output}: ${counted(sounds)} sound${sounds === 1 ? '' : 's'} (files: ${files})`));
}

export function addHarvestCommand(program: Command): void {
  program
    .command('harvest')
    .description('describe every sound in a folder, to make a corpus')
    .argument('<folder>', 'the sounds, in this folder and all below it')
    .requiredOption('-o, --output <file>', 'the index to write; if it is there, only what has changed is analysed')
    .option('--csv <file>', 'also write the descriptors as a table')
    .option(
      '--max-length <seconds>',
      'skip longer files',
      numberIn({ ...MAX_LENGTH_RANGE, unit: 's' }),
      HARVEST_DEFAULTS.maxLength,
    )
    .option('--cut', 'cut longer files at their onsets, instead of skipping them')
    .option(
      '--threads <count>',
      'how many cores to use; without it, all',
      numberIn({ min: 1, max: 256, integer: true }),
    )
    .action(harvestInto);
}

import { Command, Option } from 'commander';
import { InputError } from '../../../../core/base/input-error';
import { MOST_ADM_TRACKS } from '../../../../core/protocol/subjects/export';
import { fitOf } from '../../../../core/space/fit';
import { OUTPUT_SAMPLE_BYTES, type OutputBits } from '../../../io/sound-files/wav-header';
import type { ExportJob, ExportReport } from '../../../outputs/export/export-job';
import { addInputOptions, prepareInput, type InputOptions } from '../options/input-options';
import { addFitOptions, addLayoutOptions, chosenSpatialiser, type LayoutOptions } from '../options/layout-options';
import { numberIn } from '../options/number-option';
import { clearProgress, printable, progressReporter, warn } from '../terminal';

interface ExportOptions extends InputOptions, Omit<LayoutOptions, 'layout'> {
  format: 'adm' | 'reaper';
  output: string;
  layout?: string;
  bits?: OutputBits;
  tracks?: number;
  threads?: number;
}

const DEFAULT_STEM_LAYOUT = 'dome-16';

export function printReport({ path, facts, warnings }: ExportReport): void {
  clearProgress();
  for (const warning of warnings) warn(warning);
  console.log(printable(`${path}: ${facts.join('\n  ')}`));
}

async function jobFor(input: string, options: ExportOptions): Promise<ExportJob> {
  const { seconds, sampleRate, output, threads, layout } = options;
  const { piece, shelf } = await prepareInput(input, options);
  if (layout !== undefined) shelf.spare([layout]);
  return { piece, shelf, seconds, sampleRate, output, threads, onProgress: progressReporter('Exporting') };
}

async function toAdm(input: string, options: ExportOptions, command: Command): Promise<ExportReport> {
  const { bits = '24', tracks = MOST_ADM_TRACKS } = options;
  if (bits !== '24') throw new InputError('An ADM file is always written at 24 bits. Leave out --bits.');
  const used = ['--sample-rate', ...addFitOptions(new Command()).options.map(({ long }) => long)];
  for (const option of addLayoutOptions(new Command()).options) {
    const given = !used.includes(option.long) && command.getOptionValueSource(option.attributeName()) === 'cli';
    if (given) warn(`An ADM file is made for no one hall, so ${option.long} does nothing here.`);
  }
  const { exportAdm } = await import('../../../outputs/export/adm/export-adm');
  return exportAdm({ ...(await jobFor(input, options)), tracks, fit: fitOf(options) });
}

async function toReaper(input: string, options: ExportOptions): Promise<ExportReport> {
  const { bits = '32f', layout = DEFAULT_STEM_LAYOUT } = options;
  if (options.tracks !== undefined) warn('--tracks is for ADM, and does nothing here.');
  if (options.layout === undefined) warn(`The stems are for ${layout}. Choose another with --layout.`);
  const venue = chosenSpatialiser({ ...options, layout });
  const { exportReaper } = await import('../../../outputs/export/reaper/export-reaper');
  return exportReaper({ ...(await jobFor(input, options)), bits, venue });
}

export function addExportCommand(program: Command): void {
  const command = addLayoutOptions(addInputOptions(program.command('export')));
  command.options.find(({ long }) => long === '--layout')?.makeOptionMandatory(false);
  const depths = Object.keys(OUTPUT_SAMPLE_BYTES);
  command
    .description('write a piece as an ADM file of objects, or as a REAPER project of stems for a layout')
    .addOption(new Option('--format <format>', 'what to write').choices(['adm', 'reaper']).makeOptionMandatory())
    .requiredOption('-o, --output <path>', 'for adm, a .wav file; for reaper, a .rpp file or a folder')
    .addOption(new Option('--bits <depth>', "the stems' sample format (default: 32f)").choices(depths))
    .option(
      '--tracks <n>',
      `the most ADM tracks to use for objects (default: ${MOST_ADM_TRACKS})`,
      numberIn({ min: 1, max: MOST_ADM_TRACKS, integer: true }),
    )
    .option('--threads <n>', 'how many cores to use (default: all)', numberIn({ min: 1, max: 256, integer: true }))
    .action(async (input: string, options: ExportOptions) =>
      printReport(await (options.format === 'adm' ? toAdm(input, options, command) : toReaper(input, options))),
    );
}

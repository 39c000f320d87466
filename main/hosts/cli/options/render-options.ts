import { Option, type Command } from 'commander';
import { InputError } from '../../../../core/base/input-error';
import { checkMastering, MASTERING_PARAMETERS } from '../../../../core/piece/mastering';
import type { RenderSettings } from '../../../engine/offline/render-job';
import { OUTPUT_SAMPLE_BYTES } from '../../../io/sound-files/wav-header';
import { numberIn } from './number-option';
import { flagOf, parameterOptions } from './parameter-options';
import { timeInPiece } from './time-option';

export interface RenderOptions extends RenderSettings {
  output: string;
  threads?: number;
}

/** The options that say what kind of file a render is. */
export function addRenderOptions(command: Command): Command {
  command
    .addOption(new Option('--bits <depth>', 'sample format').choices(Object.keys(OUTPUT_SAMPLE_BYTES)).default('24'))
    .option('--no-dither', 'round to 16 bits without adding noise')
    .option('--split', 'write a numbered mono file for each channel')
    .option('--from <s>', 'begin the file at this time or marker', timeInPiece('start'))
    .option('--to <s>', 'end the file at this time or marker', timeInPiece('end'))
    .option('--normalize', 'bring the highest peak to -1 dBFS');
  for (const option of parameterOptions(MASTERING_PARAMETERS)) command.addOption(option);
  return command.option(
    '--threads <n>',
    'how many cores to use (default: all)',
    numberIn({ min: 1, max: 256, integer: true }),
  );
}

export function clippingRemedy({ targetLoudness }: RenderSettings): string {
  return targetLoudness === undefined
    ? 'Lower the gain, or add --normalize or --ceiling -1.'
    : 'Lower the target, or add --ceiling -1.';
}

export function checkRenderOptions(settings: RenderSettings): void {
  const { from = 0, to = Infinity } = settings;
  checkMastering(settings, flagOf);
  if (to <= from) throw new InputError(`--to (${to} s) must be later than --from (${from} s).`);
}

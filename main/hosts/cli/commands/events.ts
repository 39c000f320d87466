import type { Command } from 'commander';
import { InputError, within } from '../../../../core/base/input-error';
import { counted } from '../../../../core/base/text/wording';
import type { EventStream } from '../../../../core/events/event-stream';
import { pieceEvents, unlistedWarnings } from '../../../../core/piece/piece-events';
import { refuseOverwriting } from '../../../io/files/same-file';
import { heardCredits, writeCredits } from '../../../material/pieces/credits-file';
import { printEventList, saveEventList } from '../../../material/pieces/save';
import { addInputOptions, prepareInput, type InputOptions } from '../options/input-options';
import { printable, warn } from '../terminal';

interface EventsOptions extends InputOptions {
  output?: string;
}

/** Sounds, pieces and maps: a list under such a name is a slip, and could replace one. */
const OTHER_KINDS = /\.(aif[fc]?|bwf|caf|flac|json|m4a|mp3|og[ag]|opus|rf64|spindrift|w64|wav)$/i;

async function writeEvents(input: string, options: EventsOptions): Promise<void> {
  const { output } = options;
  const { path, piece, shelf } = await prepareInput(input, options);
  const events = (): EventStream => pieceEvents(piece, shelf, { seconds: options.seconds });
  within(path, () => {
    if (!events().next(Infinity)) {
      throw new InputError(
        'it has no events. Check for muted clips and tracks, and that --seconds does not end it before the first. Agents need an input that is loud enough to hear.',
      );
    }
  });
  for (const warning of unlistedWarnings(piece)) warn(warning);
  if (output === undefined || output === '-') {
    await printEventList(process.stdout, events);
    return;
  }
  refuseOverwriting([output], shelf.paths);
  if (OTHER_KINDS.test(output)) {
    throw new InputError(`${output}: event lists are CSV files. Give the output a name that ends in .csv.`);
  }
  const count = await saveEventList(output, events);
  writeCredits(output, heardCredits(piece));
  console.log(printable(`${output}: ${counted(count)} event${count === 1 ? '' : 's'}`));
}

export function addEventsCommand(program: Command): void {
  addInputOptions(program.command('events'))
    .description("write a piece's sound events as a list that can be edited and rendered")
    .option('-o, --output <file>', 'the CSV file to write; without it, standard output')
    .action(writeEvents);
}

import { InputError } from '../../../core/base/input-error';
import { counted } from '../../../core/base/text/wording';
import type { EventStream } from '../../../core/events/event-stream';
import { mixedEvents, pieceEvents, unlistedWarnings } from '../../../core/piece/piece-events';
import { earlierFiles } from '../../io/files/earlier-files';
import { refuseOverwriting } from '../../io/files/same-file';
import { saveEventList } from '../../material/pieces/save';
import { credited, plural, type ExportJob, type ExportReport } from './export-job';
import { nothingSounds, visitHeard } from './heard-events';

/** Writes a piece as an event list. It has every column, since finding those in use would hold up the calling thread. */
export async function exportList(job: ExportJob): Promise<ExportReport> {
  const { piece, shelf, seconds, sampleRate, output } = job;
  if (!/\.csv$/i.test(output)) {
    throw new InputError(`${output}: event lists are CSV files. Give the output a name that ends in .csv.`);
  }
  refuseOverwriting([output], [...(job.inputs ?? []), ...shelf.paths]);
  const { end } = await visitHeard(mixedEvents(piece, shelf, { seconds }), job);
  if (end === 0) throw nothingSounds();

  const events = pieceEvents(piece, shelf, { seconds });
  const watched: EventStream = {
    next(until) {
      job.signal?.throwIfAborted();
      const event = events.next(until);
      if (event) job.onProgress?.(Math.min(1, (event.time * sampleRate) / end));
      return event;
    },
    get finished() {
      return events.finished;
    },
  };
  const earlier = earlierFiles([output]);
  const facts = [`${plural(counted(await saveEventList(output, watched)), 'event')}.`];
  return credited({ path: output, facts, warnings: unlistedWarnings(piece) }, piece, earlier);
}

import { parse } from 'node:path';
import * as v from 'valibot';
import { InputError } from '../../../core/base/input-error';
import { streamOf } from '../../../core/events/event-stream';
import { pieceOfEvents } from '../../../core/piece/piece-json';
import { saveEventList, savePiece } from '../../material/pieces/save';
import { argument, givenEvents } from './given';
import type * as Promised from './spindrift';

export const saveEvents: typeof Promised.saveEvents = async (given, output) => {
  const { name, ext } = parse(argument('output', v.string(), output));
  const events = givenEvents(given);
  if (ext.toLowerCase() === '.spindrift') savePiece(output, pieceOfEvents(name, events));
  else if (ext.toLowerCase() === '.csv') await saveEventList(output, () => streamOf(events));
  else throw new InputError(`${output}: end the name in .spindrift for a piece, or in .csv for an event list.`);
};

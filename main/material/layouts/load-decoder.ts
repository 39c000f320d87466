import { existsSync, statSync } from 'node:fs';
import { InputError } from '../../../core/base/input-error';
import { parseVenueDecoder, type VenueDecoder } from '../../../core/space/ambisonics/venue-decoder';
import { parseTextFile } from '../../io/files/text-file';

const MAX_MEGABYTES = 8;

export function loadVenueDecoder(path: string): VenueDecoder {
  if (existsSync(path) && statSync(path).size > MAX_MEGABYTES * 1e6) {
    throw new InputError(`${path}: at over ${MAX_MEGABYTES} MB, this is not a decoder. Check the name.`);
  }
  return parseTextFile(path, parseVenueDecoder);
}

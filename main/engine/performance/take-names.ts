import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';

const stemOf = (take: string): string => take.replace(/\.spindrift$/i, '');

/** Where a take's live input is recorded. */
export const inputBeside = (take: string): string => resolve(`${stemOf(take)}.input.wav`);

/** Where a take is kept as a piece that still generates. */
export const gesturesBeside = (take: string): string => `${stemOf(take)}.gestures.spindrift`;

/** A performance cannot be had again, so no take is ever written over: the name gets a number instead. */
export function freeTakePath(wanted: string): string {
  if (basename(wanted) === '' || /[/\\]$/.test(wanted)) throw new InputError(`${wanted}: name a file for the take.`);
  for (let number = 1; ; number++) {
    const path = `${stemOf(wanted)}${number > 1 ? `-${number}` : ''}.spindrift`;
    if (![path, inputBeside(path), gesturesBeside(path)].some(existsSync)) return path;
  }
}

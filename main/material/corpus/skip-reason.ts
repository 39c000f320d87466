import { InputError } from '../../../core/base/input-error';
import { fileError } from '../../io/files/file-error';

/** Why a file could not be read, without its name. No one file may end a harvest, whatever went wrong with it. */
export function skipReason(path: string, error: unknown): string {
  const fault = fileError(path, error);
  if (!(fault instanceof InputError)) return `it could not be read (${String(fault)}).`;
  return fault.message.startsWith(`${path}: `) ? fault.message.slice(path.length + 2) : fault.message;
}

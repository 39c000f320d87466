import { existsSync, readdirSync, statSync } from 'node:fs';
import { InputError } from '../../../core/base/input-error';
import { likelyMeant } from '../../../core/base/text/wording';
import { shippedPath } from '../../io/files/package-root';

const EXTENSION = '.spindrift';

export function presetNames(): string[] {
  const folder = shippedPath('presets');
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return files.flatMap((file) => (file.endsWith(EXTENSION) ? file.slice(0, -EXTENSION.length) : [])).sort();
}

/** The file that an input names: itself, or the shipped preset of that name where there is no such file. */
export function inputPath(input: string): string {
  if (!/^[\w-]+$/.test(input)) return input;
  const exists = existsSync(input);
  if (exists && !statSync(input).isDirectory()) return input;
  const names = presetNames();
  if (names.includes(input)) return shippedPath('presets', input + EXTENSION);
  if (exists) return input;
  const meant = existsSync(input + EXTENSION) ? input + EXTENSION : likelyMeant(input, names);
  const remedy = meant ? `Did you mean "${meant}"?` : `The presets are: ${names.join(', ')}.`;
  throw new InputError(`${input}: no such file or preset. ${remedy}`);
}

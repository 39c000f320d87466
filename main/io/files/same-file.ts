import { statSync } from 'node:fs';
import { InputError } from '../../../core/base/input-error';

/** The same for every path that leads to one existing file, through whatever links or differences of case. */
function identity(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return ino === 0n ? undefined : `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** A slip of the hand must not cost a composer a piece or a recording. */
export function refuseOverwriting(outputs: readonly string[], inputs: readonly string[]): void {
  const existing = new Map(outputs.map((output) => [identity(output), output]));
  existing.delete(undefined);
  if (existing.size === 0) return;
  for (const input of inputs) {
    const output = existing.get(identity(input));
    if (output) throw new InputError(`${output}: this file is an input, and would be lost. Choose another output.`);
  }
}

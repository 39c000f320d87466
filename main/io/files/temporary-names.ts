/** Unfinished files and folders are named after their process, so that what a killed one leaves can be cleared away. */
import { readdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';

let serialNumber = 0;

/** A process number says nothing about another computer that writes to the same shared folder. */
const computer = (): string => hostname().replace(/\W/g, '').slice(0, 24);

/** The target's name is shortened to keep within 255 bytes. */
export function temporaryName(target: string): string {
  const unique = `${process.hrtime.bigint().toString(36)}${serialNumber++}`;
  return `.${[...target].slice(0, 48).join('')}.${computer()}-${process.pid}-${unique}.part`;
}

export function hasEnded(processId: number): boolean {
  try {
    process.kill(processId, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Whatever they were to become: a take's name, for one, is never used again. A failure is no reason not to write. */
export function removeLeftovers(folder: string): void {
  const form = new RegExp(`^\\..+\\.${computer()}-(\\d+)-\\w+\\.part$`, 's');
  try {
    for (const name of readdirSync(folder)) {
      const owner = form.exec(name)?.[1];
      if (owner && hasEnded(Number(owner))) rmSync(join(folder, name), { recursive: true, force: true });
    }
  } catch {
    return;
  }
}

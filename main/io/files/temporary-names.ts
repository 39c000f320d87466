/** Unfinished files and folders are named after their process, so that what a killed one leaves can be cleared away. */
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { constants, hostname } from 'node:os';
import { join } from 'node:path';

let serialNumber = 0;

/** A process number says nothing about another computer that writes to the same shared folder. */
const computer = (): string => hostname().replace(/\W/g, '').slice(0, 24);

/** The target's name is shortened to keep within 255 bytes. */
export function temporaryName(target: string): string {
  const unique = `${process.hrtime.bigint().toString(36)}${serialNumber++}`;
  return `.${[...target].slice(0, 48).join('')}.${computer()}-${process.pid}-${unique}.part`;
}

/** Linux tells of a process that has been killed, or has ended and waits for its parent. Both still answer signals. */
function isEnding(processId: number): boolean {
  try {
    const status = readFileSync(`/proc/${processId}/status`, 'latin1');
    const pending = Number.parseInt(/^ShdPnd:\s*\w*(\w{4})$/m.exec(status)?.[1] ?? '0', 16);
    return /^State:\s*[ZX]/m.test(status) || (pending & (1 << (constants.signals.SIGKILL - 1))) !== 0;
  } catch {
    return false;
  }
}

export function hasEnded(processId: number): boolean {
  try {
    process.kill(processId, 0);
    return isEnding(processId);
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

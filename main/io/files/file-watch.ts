import { statSync, type Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { ABSENT } from './file-version';

/** A file is told of once it has stayed the same for a whole turn, so that a save in several steps is seen as one. */
const TURN_MS = 250;
const FILES_IN_A_TURN = 128;

/**
 * For readers, which unlike writers must also notice a file whose time of modification was put back: no program can put
 * back the time of its last change of status. The inode is left out, since FAT and some network disks renumber files.
 */
export function strictStamp({ size, mtimeMs, ctimeMs }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs}`;
}

export function strictStampAt(path: string): string {
  try {
    return strictStamp(statSync(path));
  } catch {
    return ABSENT;
  }
}

/**
 * Tells of files and folders that other programs change, remove or put back. It asks after them in turn, since the
 * system sends no word from a network disk, from behind a link, or from a folder that has yet to be made.
 */
export class FileWatch {
  private readonly stamps = new Map<string, string>();
  /** The new stamps of those that may still be being written. */
  private readonly unsettled = new Map<string, string>();
  private waiting: string[] = [];
  private onChange: ((paths: string[]) => Promise<void> | void) | undefined;
  private timer: NodeJS.Timeout | undefined;

  /** Beyond `most`, the file that was followed first is given up. */
  constructor(private readonly most = Infinity) {}

  /** Call it before reading the file, or give the stamp that the file had when it was read. */
  follow(path: string, stamp?: string): void {
    if (this.stamps.has(path)) return;
    this.stamps.set(path, stamp ?? strictStampAt(path));
    if (this.stamps.size > this.most) this.stamps.delete(this.stamps.keys().next().value as string);
  }

  /** `onChange` must not fail. */
  start(onChange: (paths: string[]) => Promise<void> | void): this {
    this.onChange = onChange;
    this.timer = setTimeout(() => void this.turn(), TURN_MS).unref();
    return this;
  }

  /** Looks at every file now, and waits for none to settle. */
  async check(): Promise<void> {
    await this.tell(await this.changesAmong([...this.stamps.keys()]));
  }

  close(): void {
    this.onChange = undefined;
    clearTimeout(this.timer);
  }

  private async turn(): Promise<void> {
    if (this.waiting.length === 0) this.waiting = [...this.stamps.keys()];
    const changes = await this.changesAmong(
      new Set([...this.unsettled.keys(), ...this.waiting.splice(-FILES_IN_A_TURN)]),
    );
    const settled = changes.filter(([path, stamp]) => this.unsettled.get(path) === stamp);
    this.unsettled.clear();
    for (const [path, stamp] of changes) this.unsettled.set(path, stamp);
    await this.tell(settled);
    if (this.onChange) this.start(this.onChange);
  }

  /** One at a time, so that a disk that hangs holds up only one of Node's few threads for files. */
  private async changesAmong(paths: Iterable<string>): Promise<[path: string, stamp: string][]> {
    const changes: [string, string][] = [];
    for (const path of paths) {
      const stamp = await stat(path).then(strictStamp, () => ABSENT);
      if (stamp !== (this.stamps.get(path) ?? stamp)) changes.push([path, stamp]);
    }
    return changes;
  }

  private async tell(changes: [path: string, stamp: string][]): Promise<void> {
    for (const [path, stamp] of changes) this.stamps.set(path, stamp);
    if (changes.length > 0) await this.onChange?.(changes.map(([path]) => path));
  }
}

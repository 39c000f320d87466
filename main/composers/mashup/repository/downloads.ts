import { existsSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../../../core/base/input-error';
import type { Seconds } from '../../../../core/base/units';
import type { Credit } from '../../../../core/composers/mashup/licences';
import type { PoolSound } from '../../../../core/composers/mashup/sources';
import { renameFile } from '../../../io/files/rename-file';
import type { Warn } from '../../../io/sound-files/sound-file';
import { ThreadPool } from '../../../io/threads/thread-pool';
import type { Landing } from '../crawlers/crawler';
import type { downloading } from './download-worker';
import { openLedger, readLedger, writeLedger, type LedgerEntry } from './ledger';

const DOWNLOADS = 'downloads';
const ARRIVING = '.spindrift-arriving-';
/** With less room than this, or than a tenth of the quota, a download is not worth beginning. */
const LEAST_ROOM = 1e6;
const NEARLY_FULL = 0.9;

export class NoRoom extends InputError {}

/** The credit of any file that a repository has downloaded and still has, whether or not that is open. */
export function creditOfDownload(path: string): Credit | undefined {
  const folder = dirname(resolve(path));
  if (basename(folder) !== DOWNLOADS) return undefined;
  return readLedger(dirname(folder)).find(({ id }) => `${id}.wav` === basename(path))?.credit;
}

/** The downloads of one repository, within a quota. */
export class Downloads {
  private readonly entries: Map<string, LedgerEntry>;
  private readonly pool = new ThreadPool<typeof downloading>('download-worker.js', { idleMs: 10_000 });
  /** The bytes that are set aside for each download that is arriving, by its folder. */
  private readonly claims = new Map<string, number>();
  private hasRefused = false;
  private lastInQueue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly folder: string,
    private readonly quota: () => number,
    private readonly warn: Warn,
  ) {
    this.entries = new Map(openLedger(folder, warn).map((entry) => [entry.id, entry]));
    for (const entry of this.entries.values()) if (!this.isAsWritten(entry)) this.entries.delete(entry.id);
    for (const name of readdirSync(folder)) {
      if (name.startsWith(ARRIVING)) rmSync(join(folder, name), { recursive: true, force: true });
    }
  }

  get bytes(): number {
    return [...this.entries.values()].reduce((sum, { bytes }) => sum + bytes, 0);
  }

  get isFull(): boolean {
    return this.quota() - this.bytes <= Math.min(LEAST_ROOM, this.quota() / 10);
  }

  /** Nothing more is likely to come until something goes. */
  get needsRoom(): boolean {
    return this.hasRefused || this.bytes >= NEARLY_FULL * this.quota();
  }

  /** Those that no piece needs. Just after opening, these were in the pool when it was last closed. */
  unkept(): PoolSound[] {
    return [...this.entries.values()].filter(({ kept }) => !kept).map((entry) => this.soundOf(entry));
  }

  find(id: string): PoolSound | undefined {
    const entry = this.entries.get(id);
    return entry && this.isAsWritten(entry) ? this.soundOf(entry) : undefined;
  }

  /** Lends an empty folder on the same disk for a download to arrive in. */
  async withLanding<Result>(use: (landing: Landing) => Promise<Result>): Promise<Result> {
    const folder = mkdtempSync(join(this.folder, ARRIVING));
    const claim = (bytes: number): Promise<void> =>
      this.inTurn(async () => {
        if (bytes <= this.roomFor(folder)) return void this.claims.set(folder, bytes);
        this.hasRefused ||= this.bytes > 0 && bytes <= this.quota();
        throw new NoRoom(`the quota has no room for a download of ${Number((bytes / 1e6).toPrecision(2))} MB.`);
      });
    try {
      return await use({ folder, claim });
    } finally {
      this.claims.delete(folder);
      rmSync(folder, { recursive: true, force: true });
    }
  }

  /** Takes in as much of a file from `withLanding` as there is room for. */
  admit(from: string, about: Omit<LedgerEntry, 'bytes' | 'kept'>, longestSeconds: Seconds): Promise<PoolSound> {
    return this.inTurn(async () => {
      if (this.isFull) throw new InputError('the quota for downloads is used up.');
      const path = this.pathOf(about.id);
      if (existsSync(path)) throw new InputError(`${path}: another file has this name.`);
      const to = `${from}.plain`;
      const landing = dirname(from);
      const largestBytes = this.roomFor(landing);
      const bytes = await this.pool.call('writePlainWav', { from, to, longestSeconds, largestBytes, replaces: true });
      const entry = { ...about, bytes, kept: false };
      mkdirSync(dirname(path), { recursive: true });
      // Listed first: after a power cut, an entry without a file is dropped, but a file without an entry would stay.
      writeLedger(this.folder, [...this.entries.values(), entry]);
      renameFile(to, path);
      this.entries.set(entry.id, entry);
      this.claims.delete(landing);
      return this.soundOf(entry);
    });
  }

  keep(path: string): void {
    const entry = this.entries.get(basename(path, '.wav'));
    if (!entry || entry.kept || this.pathOf(entry.id) !== resolve(path)) return;
    entry.kept = true;
    writeLedger(this.folder, [...this.entries.values()]);
  }

  delete(id: string): void {
    const entry = this.entries.get(id);
    if (!entry || entry.kept) return;
    try {
      if (this.isAsWritten(entry)) rmSync(this.pathOf(id));
      this.entries.delete(id);
      this.hasRefused = false;
      writeLedger(this.folder, [...this.entries.values()]);
    } catch (error) {
      this.warn(`A download could not be cleared away: ${(error as Error).message}`);
    }
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  /** One at a time, so that the room is known. */
  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const working = this.lastInQueue.then(work);
    this.lastInQueue = working.catch(() => {});
    return working;
  }

  private roomFor(landing: string): number {
    const claimed = [...this.claims].reduce((sum, [folder, bytes]) => sum + (folder === landing ? 0 : bytes), 0);
    return this.quota() - this.bytes - claimed;
  }

  private pathOf(id: string): string {
    return join(this.folder, DOWNLOADS, `${id}.wav`);
  }

  /** A file that the user has put in a download's place is theirs. */
  private isAsWritten({ id, bytes }: LedgerEntry): boolean {
    const stats = lstatSync(this.pathOf(id), { throwIfNoEntry: false });
    return stats !== undefined && stats.isFile() && stats.size === bytes;
  }

  private soundOf({ bytes, kept, ...about }: LedgerEntry): PoolSound {
    return { ...about, path: this.pathOf(about.id), own: false };
  }
}

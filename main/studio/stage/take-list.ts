/** The takes that the studio has recorded, remembered from run to run. */
import { existsSync } from 'node:fs';
import { uptime } from 'node:os';
import * as v from 'valibot';
import { InputError } from '../../../core/base/input-error';
import type { ListedTake } from '../../../core/protocol/subjects/stage';
import type { TakeSummary } from '../../engine/performance/recorder/take-writer';
import { hasEnded } from '../../io/files/temporary-names';
import { jsonFile } from '../../io/settings/settings-file';

const MOST_TAKES = 100;

const entrySchema = v.object({
  path: v.string(),
  events: v.number(),
  seconds: v.number(),
  interrupted: v.optional(v.boolean()),
  /** While it is being recorded: by which process, and since when in milliseconds. */
  recording: v.optional(v.object({ process: v.number(), since: v.number() })),
});
type Entry = v.InferOutput<typeof entrySchema>;

const TAKES_FILE = jsonFile({
  subject: 'takes',
  version: 1,
  schema: v.object({ takes: v.optional(v.array(entrySchema), []) }),
});

const interrupted = (path: string): ListedTake => ({ path, events: 0, seconds: 0, interrupted: true });

/** After the computer has restarted, the number belongs to some other process. */
function wasKilled({ recording }: Entry): boolean {
  return recording !== undefined && (recording.since < Date.now() - 1000 * uptime() || hasEnded(recording.process));
}

export class TakeList {
  /** Those that a studio was recording when it was killed. Only the next studio to start finds them. */
  readonly killed: string[];
  private entries: Entry[];
  private warned = false;

  constructor(private readonly warn: (message: string) => void) {
    this.entries = TAKES_FILE.open((error) => this.complain(error)).content.takes;
    this.killed = this.entries.filter((entry) => wasKilled(entry) && existsSync(entry.path)).map(({ path }) => path);
    for (const path of this.killed.toReversed()) this.note(interrupted(path));
  }

  /** The newest first, without those whose files have gone. */
  get takes(): ListedTake[] {
    return this.entries.filter(({ path, recording }) => !recording && existsSync(path));
  }

  begin(path: string): void {
    this.note({ path, events: 0, seconds: 0, recording: { process: process.pid, since: Date.now() } });
  }

  /** Without a summary, the take could not be finished, and its journal is what there is. */
  end(path: string, summary: TakeSummary | undefined): void {
    this.note(summary ?? interrupted(path));
  }

  private note(entry: Entry): void {
    const withEntry = (all: Entry[]): Entry[] =>
      [entry, ...all.filter(({ path }) => path !== entry.path)].slice(0, MOST_TAKES);
    this.entries = withEntry(this.entries);
    try {
      TAKES_FILE.update(({ takes }) => ({ takes: withEntry(takes) }));
    } catch (error) {
      this.complain(error);
    }
  }

  private complain(error: unknown): void {
    if (!(error instanceof InputError)) throw error;
    if (!this.warned) this.warn(`${error.message} Takes are still recorded, but their list is not remembered.`);
    this.warned = true;
  }
}

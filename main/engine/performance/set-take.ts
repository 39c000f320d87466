import { existsSync, readdirSync, rmdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import type { Seconds } from '../../../core/base/units';
import { cueName } from '../../../core/set/cue-words';
import { SET_EXTENSION, type Cue, type PieceCue } from '../../../core/set/set';
import { saveSet } from '../../material/pieces/set-file';
import type { TakeSummary } from './recorder/take-writer';

/**
 * The take of a set is a set. Each cue that was played has a take of its own, with its fades in it, in a folder of the
 * same name. They follow one another by themselves, at the times at which they began.
 */
export class SetTake {
  readonly path: string;
  private readonly folder: string;
  private readonly begun: { cue: PieceCue; take: string; clock: Seconds }[] = [];
  private readonly names = new Set<string>();
  private events = 0;
  private seconds: Seconds = 0;

  /** No take is ever written over: the name gets a number instead. */
  constructor(
    wanted: string,
    private readonly title: string | undefined,
  ) {
    if (basename(wanted) === '' || /[/\\]$/.test(wanted)) throw new InputError(`${wanted}: name a file for the take.`);
    const stem = wanted.replace(/\.spindrift(set)?$/i, '');
    let folder = stem;
    for (let n = 2; existsSync(folder) || existsSync(folder + SET_EXTENSION); n++) folder = `${stem}-${n}`;
    this.folder = resolve(folder);
    this.path = folder + SET_EXTENSION;
  }

  /** Where the next playing of a cue is to be written. */
  pathFor(index: number): string {
    for (let n = 1; ; n++) {
      const path = join(this.folder, `cue-${index + 1}${n > 1 ? `-${n}` : ''}.spindrift`);
      if (this.names.has(path)) continue;
      this.names.add(path);
      return path;
    }
  }

  /** The set is written at each cue, so that it outlives a crash as the cues' journals do. */
  begin(cue: PieceCue, take: string, clock: Seconds): void {
    const { begun } = this;
    begun.push({ cue, take, clock });
    const cues = begun.map(({ cue, take: piece, clock }, index): Cue => {
      const timing = index > 0 && { follow: +(clock - begun[index - 1].clock).toFixed(6), overlap: true };
      return { name: cueName(cue), piece, level: cue.level, fit: cue.fit, ...timing };
    });
    saveSet(this.path, { title: this.title, cues });
  }

  /** For a cue's take that has been finished. */
  add({ path, events, seconds }: TakeSummary): void {
    const { clock } = this.begun.find(({ take }) => take === path) ?? {};
    this.events += events;
    if (clock !== undefined) this.seconds = Math.max(this.seconds, clock - this.begun[0].clock + seconds);
  }

  /** There is none if no cue began. */
  finish(): TakeSummary | undefined {
    if (this.begun.length > 0) return { path: this.path, events: this.events, seconds: this.seconds };
    if (existsSync(this.folder) && readdirSync(this.folder).length === 0) rmdirSync(this.folder);
    return undefined;
  }
}

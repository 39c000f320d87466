import { SOUND_NAME } from '../material/corpus/find-sounds';
import { FileWatch } from '../io/files/file-watch';
import { filesOf, refuseHalfWritten } from '../material/sounds/changed-sounds';
import { setImmediate as breathe } from 'node:timers/promises';
import { InputError } from '../../core/base/input-error';
import type { SoundId } from '../../core/events/sound-event';
import type { SequenceOptions } from '../../core/piece/clip-placer';
import type { Clip, Piece } from '../../core/piece/piece';
import { corpusId, corpusName } from '../../core/piece/piece-corpora';
import { pieceSounds } from '../../core/piece/piece-sounds';
import type { SoundFile, Warn } from '../io/sound-files/sound-file';
import { chosenSounds, staleCorpus } from '../material/sounds/chosen-sounds';
import { openSounds } from '../material/sounds/open-sounds';
import { SoundShelf } from '../material/sounds/sound-shelf';

/** An entry keeps its identity until it or its file changes, so that what was made from it can be kept as long. */
function renew<Value>(entries: Map<string, Value>, key: string, value: Value): void {
  if (JSON.stringify(value) !== JSON.stringify(entries.get(key))) entries.set(key, value);
}

/** A corpus that is a folder is not followed: it is harvested again only when the user asks. */
function followedFiles(sound: SoundId): string[] {
  const corpus = corpusName(sound);
  return corpus === undefined
    ? filesOf(sound)
    : filesOf(corpus).filter((path) => /\.json$/i.test(path) || SOUND_NAME.test(path));
}

/**
 * The sounds that the studio has opened, and those that it could not. A corpus counts as one of them. It is open once
 * its index is read, and known once the sounds that the work chooses from it have been looked at too.
 */
export class StudioSounds {
  readonly shelf = new SoundShelf();
  readonly problems = new Map<SoundId, string>();
  /** Follows the files of all of them, in use or not, since an undo may bring one back. */
  readonly files = new FileWatch();
  /** Each sound as it last was, also while it is missing. */
  readonly lastOpened = new Map<SoundId, SoundFile>();
  private readonly opening = new Map<SoundId, Promise<void>>();
  private chosen: ReadonlySet<SoundId> = new Set();
  /** Those of the chosen that have yet to be looked at. */
  private awaited: SoundId[] = [];
  private readonly corpusVersions = new Map<SoundId, object>();

  constructor(private readonly warn: Warn) {}

  /** What the shelf holds of a sound or a corpus: another object whenever that has changed. */
  entry(sound: SoundId): object | undefined {
    const corpus = corpusName(sound);
    return corpus === undefined ? this.shelf.files.get(sound) : this.shelf.corpora.get(corpus);
  }

  /** As `entry`, but a corpus also has another once more of its sounds have been opened. */
  version(sound: SoundId): object | undefined {
    return this.corpusVersions.get(sound) ?? this.entry(sound);
  }

  isOpen(sound: SoundId): boolean {
    return (this.entry(sound) ?? this.shelf.find(sound)) !== undefined;
  }

  isKnown(sound: SoundId): boolean {
    if (this.problems.has(sound)) return true;
    return this.isOpen(sound) && (corpusName(sound) === undefined || this.awaited.length === 0);
  }

  /** Takes all that the work now chooses from its corpora. True if that makes them unknown, where they were known. */
  choose(sounds: ReadonlySet<SoundId>): boolean {
    const wasSettled = this.awaited.length === 0;
    this.chosen = sounds;
    this.awaited = [...sounds].filter((sound) => !this.isKnown(sound) && !this.opening.has(sound)).reverse();
    return wasSettled && this.awaited.length > 0;
  }

  /** A shelf that later edits do not reach. It throws if these clips of the work choose a sound that is not on it. */
  snapshot(clips: readonly Clip[], options: SequenceOptions): SoundShelf {
    for (const sound of chosenSounds(clips, this.shelf, options)) {
      const problem = this.problems.get(sound);
      if (problem !== undefined) throw staleCorpus(problem);
    }
    return new SoundShelf(new Map(this.shelf.files), new Map(this.shelf.corpora));
  }

  /** Opens all that a piece which is no part of the work needs, such as a preset. */
  async openPiece(piece: Piece): Promise<void> {
    for (const sound of pieceSounds(piece)) await this.open(sound);
    for (const sound of chosenSounds(piece.clips, this.shelf)) await this.open(sound);
  }

  /** Reads a sound's header afresh. It throws if the sound cannot be played, so call it before an edit that adds one. */
  async open(sound: SoundId): Promise<void> {
    await this.look(sound);
    const problem = this.problems.get(sound);
    if (problem !== undefined) throw new InputError(problem);
  }

  /** Afterwards the sound is either on the shelf or among the problems. */
  look(sound: SoundId): Promise<void> {
    const looking = this.opening.get(sound) ?? this.read(sound).finally(() => this.opening.delete(sound));
    this.opening.set(sound, looking);
    return looking;
  }

  /** Reads again whatever is made from these files. */
  async renew(paths: readonly string[]): Promise<void> {
    const changed = new Set(paths);
    // One that is being opened may have been read before the change.
    await Promise.all(this.opening.values());
    const { files, corpora } = this.shelf;
    const known = [...files.keys(), ...[...corpora.keys()].map(corpusId), ...this.problems.keys()];
    const stale = known.filter((sound) => followedFiles(sound).some((path) => changed.has(path)));
    await Promise.all(stale.map((sound) => this.look(sound)));
    // Any of them may be one that a corpus is playing.
    for (const corpus of this.corpusVersions.keys()) this.corpusVersions.set(corpus, {});
  }

  private async read(sound: SoundId): Promise<void> {
    const corpus = corpusName(sound);
    if (corpus === undefined) return this.readEntry(sound);
    if (this.awaited.length === 0 || !this.isOpen(sound)) {
      await this.readEntry(sound);
      this.awaited = [...this.chosen];
    }
    // The list is replaced at each edit, so what a drag has already left behind is never decoded.
    for (let next; (next = this.awaited.pop()); await breathe()) await this.look(next);
    this.corpusVersions.set(sound, {});
  }

  /** Nothing is derived from a file that may be half written. */
  private async checkSources(sound: SoundId): Promise<void> {
    for (const source of filesOf(sound)) if (source !== sound && this.lastOpened.has(source)) await this.open(source);
  }

  private async readEntry(sound: SoundId): Promise<void> {
    const { files, corpora } = this.shelf;
    const corpus = corpusName(sound);
    try {
      for (const path of followedFiles(sound)) this.files.follow(path);
      if (corpus === undefined) await this.checkSources(sound);
      const opened = await openSounds([sound], this.isOpen(sound) ? undefined : this.warn);
      if (corpus === undefined) {
        refuseHalfWritten(this.lastOpened.get(sound), opened.file(sound));
        this.lastOpened.set(sound, opened.file(sound));
        renew(files, sound, opened.file(sound));
      } else renew(corpora, corpus, opened.corpus(corpus));
      this.problems.delete(sound);
    } catch (error) {
      if (corpus === undefined) files.delete(sound);
      else corpora.delete(corpus);
      this.problems.set(sound, error instanceof InputError ? error.message : `${corpus ?? sound}: ${String(error)}`);
    }
  }
}

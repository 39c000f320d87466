/** The activity cycle of Koutsomichalis and Gambäck: gather, understand, compose, retire. It is the same live and flat out. */
import { mkdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../../../../core/base/input-error';
import { checkedForm } from '../../../../core/base/stored-document';
import { quoted } from '../../../../core/base/text/wording';
import type { Metres, Seconds } from '../../../../core/base/units';
import { Conductor } from '../../../../core/composers/mashup/composition/conductor';
import type { MashupHeading } from '../../../../core/composers/mashup/composition/mashup-piece';
import { hearingRadius } from '../../../../core/composers/mashup/composition/placing';
import type { Material } from '../../../../core/composers/mashup/composition/spawn';
import { accepts, OWN_LICENCE } from '../../../../core/composers/mashup/licences';
import { COMPOSITION, type Composition } from '../../../../core/composers/mashup/settings';
import { SOURCES, type PoolSound, type RepositoryChoices } from '../../../../core/composers/mashup/sources';
import type { Credit } from '../../../../core/events/credit';
import type { SoundId } from '../../../../core/events/sound-event';
import { openSoundFile } from '../../../io/sound-files/open-sound-file';
import type { SoundFile } from '../../../io/sound-files/sound-file';
import { ThreadPool } from '../../../io/threads/thread-pool';
import { SoundShelf } from '../../../material/sounds/sound-shelf';
import { Repository, type RepositorySetup } from '../repository/repository';
import type { listening } from './understanding-worker';

/** While there are places to fill and sounds keep coming, the next generation follows this soon. */
const HURRY: Seconds = 3;
const DECODED = '.spindrift-decoded';
const MOST_REMEMBERED_WARNINGS = 500;

export interface MashupSetup extends RepositorySetup {
  composition?: Partial<Composition>;
  /** The composition's time. The repository's `now` stays real unless the services are simulated too. */
  clock(): Seconds;
  /** Its sounds are made ready to be played, and are on `shelf`. */
  live?: boolean;
  /** Where a download is to be played from, if a document needs it for good. With no answer, it is passed over. */
  secure?(download: string): Promise<string | undefined>;
}

export interface Playing extends Material {
  found: PoolSound;
  decoded?: string;
}

/** The user's own sounds need none, unless they say who made them or on what terms. */
function creditOf({ own, credit: { title, author, licence, address } }: PoolSound): Credit | undefined {
  if (own && !author && !address && licence.name === OWN_LICENCE.name) return undefined;
  const terms = licence.address ? `${licence.name} (${licence.address})` : licence.name;
  return Object.fromEntries(Object.entries({ title, author, licence: terms, address }).filter(([, text]) => text));
}

export class Mashup {
  readonly conductor: Conductor<Playing>;
  readonly shelf = new SoundShelf();
  /** Told whenever the scene, the genome or a service's status may have changed. */
  onChange = (): void => {};
  /** Told of sounds that have fallen silent, before their files go. */
  onSilent: (sounds: SoundId[]) => void = () => {};
  /** When the next generation is due. */
  due: Seconds = 0;
  private radius: Metres;
  private readonly pool = new ThreadPool<typeof listening>('understanding-worker.js', { idleMs: 10_000 });
  private readonly stopper = new AbortController();
  private readonly decodedFolder: string;
  private banned: PoolSound[] = [];
  private turning: Promise<unknown> = Promise.resolve();
  private closing: Promise<void> | undefined;
  private holds = 0;
  private serial = 0;

  static async open(setup: MashupSetup): Promise<Mashup> {
    const composition = checkedForm(COMPOSITION, setup.composition ?? {});
    const told = new Set<string>();
    function warn(message: string): void {
      if (told.size >= MOST_REMEMBERED_WARNINGS) told.clear();
      if (told.size < told.add(message).size) setup.warn?.(message);
    }
    return new Mashup({ ...setup, warn }, await Repository.open({ ...setup, warn }), composition, warn);
  }

  private constructor(
    private readonly setup: MashupSetup,
    readonly repository: Repository,
    composition: Composition,
    readonly warn: (message: string) => void,
  ) {
    this.conductor = new Conductor(composition, setup.seed ?? 0, setup.clock);
    this.radius = hearingRadius(composition);
    this.decodedFolder = join(resolve(setup.folder), DECODED);
    rmSync(this.decodedFolder, { recursive: true, force: true });
  }

  get heading(): MashupHeading {
    return { words: this.setup.seeds, seed: this.setup.seed ?? 0, radius: this.radius };
  }

  get isClosed(): boolean {
    return this.stopper.signal.aborted;
  }

  /** The services on the web that would be asked. */
  get onlineServices(): string[] {
    const asked = this.repository.statuses().filter(({ id, state }) => SOURCES[id].online && state !== 'off');
    return asked.map(({ id }) => SOURCES[id].label);
  }

  /** One generation, which brings `wanted` sounds at most. Gives how many came into play. One must end before the next. */
  turn(wanted?: number): Promise<number> {
    const turning = this.generation(wanted);
    this.turning = turning.catch(() => {});
    return turning;
  }

  /** Lets go of the sounds that have fallen silent, and so deletes those that were downloaded. */
  sweep(): void {
    const silent = this.holds > 0 ? [] : this.conductor.takeSilent();
    if (silent.length === 0) return;
    for (const { sound } of silent) this.shelf.files.delete(sound);
    this.onSilent(silent.map(({ sound }) => sound));
    for (const playing of silent) this.drop(playing);
  }

  /** No file goes until `work` is done. */
  async holding<Result>(work: () => Promise<Result>): Promise<Result> {
    this.holds++;
    try {
      return await work();
    } finally {
      this.holds--;
    }
  }

  /** A word that is added or favoured is followed up at once, and the sounds of one that is banned are retired. */
  steer(how: 'add' | 'favour' | 'ban', word: string, on = true): void {
    const { repository } = this;
    if (how === 'ban') {
      this.banned = repository.ban(word, on);
      this.conductor.dismiss(({ found }) => this.banned.includes(found));
    } else if (how === 'favour') repository.favour(word, on);
    else repository.add(word);
    if (on) this.due = Math.min(this.due, this.setup.clock());
    this.onChange();
  }

  adjust(composition: Composition, choices: RepositoryChoices): void {
    const { conductor, repository } = this;
    repository.adjust(choices);
    conductor.adjust(composition);
    conductor.dismiss(({ found }) => !accepts(repository.settings.licences, found.credit.licence.code));
    // What is in play may lie in a larger space than the new one.
    this.radius = Math.max(this.radius, hearingRadius(composition));
    this.due = Math.min(this.due, this.setup.clock() + (conductor.vacancies > 0 ? HURRY : composition.renewal));
    this.onChange();
  }

  /** The genome is saved, and the downloads in play stay for the next start. */
  close(): Promise<void> {
    this.stopper.abort();
    return (this.closing ??= (async () => {
      await Promise.all([this.pool.close(), this.turning]);
      rmSync(this.decodedFolder, { recursive: true, force: true });
      await this.repository.close();
    })());
  }

  private async generation(given?: number): Promise<number> {
    const { conductor, repository, setup } = this;
    const { files, renewal } = conductor.settings;
    const places = conductor.vacancies > 0 ? conductor.vacancies : files;
    this.due = setup.clock() + renewal;
    let admitted = 0;
    for await (const found of repository.step(
      this.stopper.signal,
      given ?? Math.min(places, repository.settings.soundsPerGeneration),
    )) {
      if (!(await this.take(found))) continue;
      admitted++;
      this.onChange();
    }
    if (this.isClosed) return admitted;
    const isFilling = admitted > 0 && conductor.vacancies > 0;
    if (isFilling || this.madeRoom()) this.due = Math.min(this.due, setup.clock() + (isFilling ? HURRY : renewal / 2));
    this.onChange();
    return admitted;
  }

  /** With the quota used up nothing new could come, and so nothing old would go. */
  private madeRoom(): boolean {
    const { conductor, repository } = this;
    const oldest = conductor.members.find(({ sound }) => !sound.found.own);
    if (!oldest || !repository.needsRoom || conductor.members.length < 2 || conductor.isRetiring) return false;
    conductor.dismiss((sound) => sound === oldest.sound);
    return true;
  }

  private async take(found: PoolSound): Promise<boolean> {
    const decoded = this.setup.live && found.own ? join(this.decodedFolder, `${++this.serial}.wav`) : undefined;
    try {
      const ready = await this.prepare(found, decoded);
      if (this.isClosed) return false;
      if (ready && this.isAllowed(found)) {
        if (!this.conductor.admit(ready.playing)) throw new InputError(`${found.path}: the sound is silent.`);
        if (ready.file) this.shelf.files.set(ready.playing.sound, ready.file);
        return true;
      }
    } catch (error) {
      if (this.isClosed) return false;
      this.warn(`${quoted(found.credit.title)} is passed over: ${(error as Error).message}`);
    }
    this.drop({ found, decoded });
    return false;
  }

  /** The bans and the filter may have changed while it was listened to. */
  private isAllowed(found: PoolSound): boolean {
    return accepts(this.repository.settings.licences, found.credit.licence.code) && !this.banned.includes(found);
  }

  private async prepare(
    found: PoolSound,
    decodeTo?: string,
  ): Promise<{ playing: Playing; file?: SoundFile } | undefined> {
    const { live, secure } = this.setup;
    const { path, music, credit } = found;
    if (decodeTo) mkdirSync(this.decodedFolder, { recursive: true });
    const { longestSeconds } = this.repository.settings;
    const { interval } = this.conductor.settings;
    const answer = await this.pool.call('understand', { path, interval, longestSeconds, decodeTo });
    const sound = found.own || !secure ? path : await secure(path);
    if (sound === undefined) return undefined;
    const { understanding, channels, isDecoded } = answer;
    const decoded = isDecoded ? decodeTo : undefined;
    const about = { name: credit.title, credit: creditOf(found), music, channels, understanding };
    return {
      playing: { sound, found, decoded, ...about },
      file: live ? await openSoundFile(decoded ?? sound) : undefined,
    };
  }

  private drop({ found, decoded }: Pick<Playing, 'found' | 'decoded'>): void {
    this.repository.release(found);
    try {
      if (decoded) rmSync(decoded, { force: true });
    } catch (error) {
      this.warn(`A decoded sound could not be cleared away: ${(error as Error).message}`);
    }
  }
}

/** The evolvable media repository of Koutsomichalis and Gambäck (3.1). */
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { createRandom, type Random } from '../../../../core/base/random/random';
import { checkedForm } from '../../../../core/base/stored-document';
import type { Seconds } from '../../../../core/base/units';
import type { GenomeView } from '../../../../core/composers/mashup/genome';
import type { StoredGenome } from '../../../../core/composers/mashup/genome-json';
import type { Comprehension } from '../../../../core/composers/mashup/genome-words';
import { accepts } from '../../../../core/composers/mashup/licences';
import { REPOSITORY_SETTINGS, SOURCE_IDS, SOURCES } from '../../../../core/composers/mashup/sources';
import type { PoolSound, RepositoryChoices, RepositorySettings } from '../../../../core/composers/mashup/sources';
import type { SourceId, SourceStatus } from '../../../../core/composers/mashup/sources';
import { fileError } from '../../../io/files/file-error';
import type { Warn } from '../../../io/sound-files/sound-file';
import type { Access } from './access';
import { Downloads } from './downloads';
import { Equipment, type Surroundings } from './equipment';
import { lockFolder } from './folder-lock';
import { Forager } from './forager';
import { openGenome, saveGenome } from './genome-file';
import { Dealer } from './shares';
import { Source } from './source';

export interface RepositorySetup extends Surroundings {
  /** For the genome and the downloads. It is made if need be. */
  folder: string;
  /** Words or phrases. With none, or with those that it began from, the folder's genome is resumed. */
  seeds: readonly string[];
  settings?: RepositoryChoices;
  access?: Access;
  /** For what is left to chance. */
  seed?: number;
  /** Times the rests, the services' limits and the saving, and may be simulated. Time-outs go by the real time. */
  now?(): Seconds;
  /** How long, in real time, a generation waits for services. What comes later joins the next. */
  patience?: Seconds;
  warn?: Warn;
}

const PATIENCE = 3;
const SAVING_INTERVAL = 60;
const LINKS_DRAWN = 4;

export class Repository {
  readonly resumed: boolean;
  private choices: RepositorySettings;
  private readonly folder: string;
  private readonly now: () => Seconds;
  private readonly warn: Warn;
  private readonly random: Random;
  private readonly unlock: () => void;
  private readonly stored: StoredGenome;
  private readonly downloads: Downloads;
  private readonly equipment: Equipment;
  private readonly forager: Forager;
  private readonly sources: Source[];
  private readonly dealer = new Dealer();
  private readonly pool = new Map<string, PoolSound>();
  /** Fetched, and waiting for a place in the pool. */
  private readonly arrivals: PoolSound[] = [];
  private readonly understood = new Map<SourceId, Comprehension[]>();
  private savedAt = -Infinity;
  private state: 'idle' | 'stepping' | 'closed' = 'idle';
  private stir = (): void => {};

  /** Goes neither online nor through the user's folders: the first `step` does. */
  static async open(setup: RepositorySetup): Promise<Repository> {
    try {
      return new Repository(setup);
    } catch (error) {
      throw fileError(setup.folder, error);
    }
  }

  private constructor(private readonly setup: RepositorySetup) {
    this.choices = checkedForm(REPOSITORY_SETTINGS, setup.settings ?? {});
    this.folder = resolve(setup.folder);
    this.now = setup.now ?? (() => performance.now() / 1000);
    this.warn = setup.warn ?? (() => {});
    this.equipment = new Equipment(setup, setup.access ?? {}, this.now, this.warn);
    mkdirSync(this.folder, { recursive: true });
    this.unlock = lockFolder(this.folder);
    try {
      ({ resumed: this.resumed, ...this.stored } = openGenome(this.folder, setup.seeds, this.warn));
      this.downloads = new Downloads(this.folder, () => this.choices.quotaMegabytes * 1e6, this.warn);
    } catch (error) {
      this.unlock();
      throw error;
    }
    const { genome } = this.stored;
    this.random = createRandom(setup.seed ?? 0, `strays from ${genome.generation}`);
    this.sources = SOURCE_IDS.map((id) => new Source(id, this.now));
    this.forager = new Forager({
      genome,
      downloads: this.downloads,
      settings: () => this.choices,
      comprehenders: () => this.equipment.comprehenders(this.choices),
      holds: (id) => this.pool.has(id) || this.arrivals.some((sound) => sound.id === id),
      deliver: (source, graphs, sound) => this.receive(source, graphs, sound),
    });
    for (const sound of this.downloads.unkept()) {
      if (this.resumed) this.arrivals.push(sound);
      else this.downloads.delete(sound.id);
    }
    this.equip();
    this.save();
  }

  /** No more downloads are likely to come until one has been released. */
  get needsRoom(): boolean {
    return this.downloads.needsRoom;
  }

  get settings(): RepositorySettings {
    return this.choices;
  }

  /** The sounds that `step` has given and that have not been released, the oldest first. */
  get sounds(): PoolSound[] {
    return [...this.pool.values()];
  }

  get downloadedBytes(): number {
    return this.downloads.bytes;
  }

  /** With each word's strongest links only, unless more are asked for. */
  genome(linksEach = LINKS_DRAWN): GenomeView {
    return this.stored.genome.view(linksEach);
  }

  statuses(): SourceStatus[] {
    return this.sources.map(({ status }) => {
      const isStuck = status.state === 'ready' && this.lacksRoom(status.id);
      return isStuck ? { ...status, state: 'resting', note: 'The quota for downloads is used up.' } : status;
    });
  }

  /**
   * One generation. It gives up to `wanted` sounds, each as soon as it is there, and at least one as long as the user's
   * folders have any that is neither banned nor in the pool. A service's failure shows in `statuses`, and is never thrown.
   */
  async *step(signal?: AbortSignal, wanted = this.choices.soundsPerGeneration): AsyncGenerator<PoolSound> {
    if (this.state === 'stepping') throw new Error('The last generation has not ended.');
    const isOver = (): boolean => this.state === 'closed' || signal?.aborted === true;
    if (isOver()) return;
    this.state = 'stepping';
    const { genome } = this.stored;
    const queries = [...genome];
    const tired = new Set<string>();
    const used = (query: string): void => {
      if (!tired.has(query)) genome.tire(query);
      tired.add(query);
    };
    const awaited = new Set<Source>();
    const send = (source: Source, work: Parameters<Source['send']>[0]): void => {
      if (source.status.state !== 'ready') return;
      if (!source.hasFailed || !SOURCES[source.id].online) awaited.add(source);
      const tell = (trouble: string): void => this.warn(`${SOURCES[source.id].label}: ${trouble}`);
      void source.send(work, tell).then(() => (awaited.delete(source), this.stir()));
    };
    const forage = (source: Source, count: number): void =>
      send(source, (crawler, stop) => this.forager.forage({ crawler, queries, wanted: count, signal: stop, used }));
    const abandon = (): void => this.recall(() => true);
    const timer = setTimeout(
      () => {
        for (const source of awaited) if (SOURCES[source.id].online) awaited.delete(source);
        this.stir();
      },
      1000 * (this.setup.patience ?? PATIENCE),
    );
    signal?.addEventListener('abort', abandon);
    let given = 0;
    try {
      const [library] = this.sources;
      const rounds = [
        () => {
          queries.slice(0, 1).forEach(used);
          for (const [source, count] of this.orders(wanted)) forage(source, count);
        },
        () => given < wanted && forage(library, wanted - given),
        () =>
          given < 1 && wanted > 0 && send(library, (crawler, stop) => this.forager.stray(crawler, this.random, stop)),
      ];
      for (const round of rounds) {
        if (!isOver()) round();
        while (!isOver()) {
          const sound = given < wanted ? this.nextArrival() : undefined;
          if (sound) {
            given++;
            yield sound;
          } else if (awaited.size > 0) await new Promise<void>((stir) => (this.stir = stir));
          else break;
        }
      }
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abandon);
      if (!isOver()) this.evolve();
      if (this.state === 'stepping') this.state = 'idle';
    }
  }

  /** Takes a sound out of the pool, and deletes it if it is a download that has not been kept. */
  release({ id }: Pick<PoolSound, 'id'>): void {
    if (this.state !== 'closed' && this.pool.delete(id)) this.downloads.delete(id);
  }

  /** For a download that a saved piece or a take needs: it is never deleted, in this run or a later one. */
  keep({ path }: Pick<PoolSound, 'path'>): void {
    this.downloads.keep(path);
  }

  add(word: string): void {
    this.stored.genome.add(word);
    this.save();
  }

  favour(word: string, favoured = true): void {
    this.stored.genome.favour(word, favoured);
    this.save();
  }

  /** Gives the sounds of the pool that bear a banned word, for the composition to retire. */
  ban(word: string, banned = true): PoolSound[] {
    this.stored.genome.ban(word, banned);
    this.save();
    return this.sounds.filter((sound) => this.forager.isBanned(sound));
  }

  /** Changes the settings that are named. */
  adjust(changes: RepositoryChoices): void {
    const shares = { ...this.choices.shares, ...changes.shares };
    this.choices = checkedForm(REPOSITORY_SETTINGS, { ...this.choices, ...changes, shares });
    this.equip();
  }

  /** Replaces all that was allowed before. A service that is no longer allowed is dropped at once. */
  allow(access: Access): void {
    this.equipment.allow(access);
    this.equip();
    for (const source of this.sources) source.wake();
  }

  /** The downloads in the pool stay, and are the first sounds after a restart. */
  async close(): Promise<void> {
    if (this.state === 'closed') return;
    this.state = 'closed';
    this.recall(() => true);
    this.save();
    await Promise.all([this.downloads.close(), this.equipment.close()]);
    await Promise.all(this.sources.map(({ errand }) => errand?.done));
    this.unlock();
  }

  private equip(): void {
    for (const source of this.sources) source.crawler = this.equipment.crawler(source.id, this.choices);
    this.recall(({ status }) => status.state === 'off');
  }

  private recall(which: (source: Source) => boolean): void {
    for (const source of this.sources.filter(which)) source.errand?.stop.abort();
    this.stir();
  }

  private lacksRoom(id: SourceId): boolean {
    return SOURCES[id].online && SOURCES[id].gives === 'sounds' && this.downloads.isFull;
  }

  /** What waits beyond this generation's needs is ordered the less, so that arrivals cannot pile up. */
  private orders(wanted: number): [Source, number][] {
    const ready = this.sources.filter(({ id, status }) => status.state === 'ready' && !this.lacksRoom(id));
    const ofSounds = ready.map(({ id }) => id).filter((id) => SOURCES[id].gives === 'sounds');
    const places = wanted - Math.max(0, this.arrivals.length - wanted);
    const dealt = this.dealer.deal(places, ofSounds, this.choices.shares);
    const orders = ready.map((source): [Source, number] => {
      const { gives, online } = SOURCES[source.id];
      return [source, gives === 'sounds' ? (dealt.get(source.id) ?? 0) : online ? 1 : 2];
    });
    return orders.filter(([, count]) => count > 0);
  }

  private receive(id: SourceId, graphs: Comprehension[], sound?: PoolSound): void {
    if (sound) this.arrivals.push(sound);
    else this.sources[SOURCE_IDS.indexOf(id)].found++;
    this.understood.set(id, [...(this.understood.get(id) ?? []), ...graphs]);
    this.stir();
  }

  /** The bans and the filter may have changed while it waited. */
  private nextArrival(): PoolSound | undefined {
    for (let sound; (sound = this.arrivals.shift());) {
      if (accepts(this.choices.licences, sound.credit.licence.code) && !this.forager.isBanned(sound)) {
        this.pool.set(sound.id, sound);
        return sound;
      }
      this.downloads.delete(sound.id);
    }
    return undefined;
  }

  private evolve(): void {
    const { genome } = this.stored;
    // In a fixed order, so that the outcome does not depend on which crawler was quicker.
    const graphs = SOURCE_IDS.flatMap((id) => this.understood.get(id) ?? []);
    this.understood.clear();
    genome.evolve(graphs, this.choices.inheritance, this.choices.genomeSize);
    if (genome.size === 0) for (const seed of this.stored.seeds) if (!genome.forbids(seed)) genome.add(seed);
    this.forager.forget();
    if (this.now() - this.savedAt >= SAVING_INTERVAL) this.save();
  }

  /** A full disk must not end the evolution. */
  private save(): void {
    this.savedAt = this.now();
    try {
      saveGenome(this.folder, this.stored);
    } catch (error) {
      this.warn(`The genome cannot be saved: ${(error as Error).message}`);
    }
  }
}

/** What happens between a query and the pool: choosing among finds, fetching them and understanding them. */
import { createHash } from 'node:crypto';
import { setImmediate as breathe } from 'node:timers/promises';
import type { Random } from '../../../../core/base/random/random';
import type { Genome } from '../../../../core/composers/mashup/genome';
import type { Comprehension } from '../../../../core/composers/mashup/genome-words';
import { accepts } from '../../../../core/composers/mashup/licences';
import {
  SOURCES,
  type PoolSound,
  type RepositorySettings,
  type SourceId,
} from '../../../../core/composers/mashup/sources';
import { WebError } from '../../../io/web/web-error';
import { checkIsSound } from '../../../material/sounds/check-is-sound';
import type { Comprehender, Material } from '../comprehenders/comprehender';
import type { Crawler, Description, Find } from '../crawlers/crawler';
import { NoRoom, type Downloads } from './downloads';

/** For so many generations, no word finds the same thing again. */
const MEMORY = 16;
/** Words that one errand may put to a service, since each costs a request. */
const ONLINE_QUERIES = 3;
const OFFLINE_QUERIES = 24;
/** Downloads of one errand that may fail before the service is given a rest. */
const MOST_MISSES = 3;

export interface Larder {
  genome: Genome;
  downloads: Downloads;
  settings(): RepositorySettings;
  comprehenders(): Comprehender[];
  /** Whether a sound is in the pool or on its way there. */
  holds(id: string): boolean;
  deliver(source: SourceId, graphs: Comprehension[], sound?: PoolSound): void;
}

export interface Errand {
  crawler: Crawler;
  /** The genome, in its order of iteration. */
  queries: readonly string[];
  wanted: number;
  signal: AbortSignal;
  /** Told of each word that has borne fruit. */
  used(query: string): void;
}

function idOf(source: SourceId, { key }: Find): string {
  return `${source}-${createHash('sha256').update(key).digest('hex').slice(0, 20)}`;
}

function isSound(path: string): boolean {
  try {
    return checkIsSound(path) > 0;
  } catch {
    return false;
  }
}

export class Forager {
  /** The generation in which each was last taken or tried, the oldest first. */
  private readonly seen = new Map<string, number>();

  constructor(private readonly larder: Larder) {}

  async forage({ crawler, queries, wanted, signal, used }: Errand): Promise<void> {
    const { licences, longestSeconds, largestMegabytes } = this.larder.settings();
    const search = { licences, longestSeconds, largestBytes: largestMegabytes * 1e6, signal };
    const { online, gives } = SOURCES[crawler.id];
    // No one word fills the pool while others wait their turn.
    const eachQuery = Math.max(online ? Math.ceil(wanted / 2) : 2, Math.ceil(wanted / queries.length));
    let taken = 0;
    let misses = 0;
    let lastMiss: unknown;
    for (const query of queries.slice(0, online ? ONLINE_QUERIES : Math.max(OFFLINE_QUERIES, wanted))) {
      const enough = Math.min(wanted, taken + eachQuery);
      // Searching the user's folders never waits, and would otherwise keep the thread for the whole errand.
      await breathe();
      signal.throwIfAborted();
      for await (const find of crawler.search(query, search)) {
        if (this.seen.has(idOf(crawler.id, find)) || !this.suits(crawler.id, find)) continue;
        if (online && gives === 'sounds' && this.larder.downloads.isFull) return;
        try {
          if (!(await this.take(crawler.id, find, query, signal))) continue;
          used(query);
          if (++taken === enough) break;
        } catch (error) {
          // That is no fault of the service, and the pool will make room.
          if (error instanceof NoRoom && this.larder.downloads.needsRoom) return;
          const toldToWait = error instanceof WebError && error.details.wait !== undefined;
          if (signal.aborted || toldToWait || ++misses === MOST_MISSES) throw error;
          lastMiss = error;
        }
      }
      if (taken === wanted) return;
    }
    if (taken === 0 && lastMiss) throw lastMiss;
  }

  /** Takes one sound by chance, from those heard longest ago. Its tags lead the genome out of a dead end. */
  async stray(crawler: Crawler, random: Random, signal: AbortSignal): Promise<void> {
    const finds = ((await crawler.everything?.(signal)) ?? []).filter((find) => this.suits(crawler.id, find));
    const lots = finds.map((find) => ({ find, lot: (this.seen.get(idOf(crawler.id, find)) ?? 0) + random.uniform() }));
    for (const { find } of lots.sort((a, b) => a.lot - b.lot))
      if (await this.take(crawler.id, find, '', signal)) return;
  }

  forget(): void {
    for (const [id, when] of this.seen) if (when <= this.larder.genome.generation - MEMORY) this.seen.delete(id);
  }

  isBanned({ tags, credit }: Pick<Description, 'tags' | 'credit'>): boolean {
    return [credit.title, ...tags].some((text) => this.larder.genome.forbids(text));
  }

  private suits(source: SourceId, find: Find): boolean {
    const { licences, longestSeconds, largestMegabytes } = this.larder.settings();
    const { media, credit } = find;
    // Of a list of words, the genome leaves out the banned ones by itself.
    if (media.kind === 'words') return !this.larder.genome.forbids(credit.title);
    if (this.larder.holds(idOf(source, find)) || this.isBanned(find)) return false;
    if (media.kind !== 'sound') return true;
    const fits = (media.seconds ?? 0) <= longestSeconds && (media.bytes ?? 0) <= largestMegabytes * 1e6;
    return fits && (find.licenceFollows || accepts(licences, credit.licence.code));
  }

  private async take(source: SourceId, find: Find, query: string, signal: AbortSignal): Promise<boolean> {
    const { genome, downloads } = this.larder;
    const { media, music = false } = find;
    const id = idOf(source, find);
    this.seen.set(id, genome.generation);
    let { tags, text, credit } = find;
    let sound: PoolSound | undefined;
    if (media.kind === 'own sound') {
      if (!isSound(media.path)) return false;
      sound = { id, path: media.path, own: true, source, music, credit, tags, query };
    }
    const image = media.kind === 'image' ? await media.retrieve() : undefined;
    if (media.kind === 'sound') {
      sound = downloads.find(id);
      sound ??= await downloads.withLanding(async (landing) => {
        const retrieved = await media.retrieve(landing);
        ({ tags, text, credit } = { ...find, ...retrieved });
        const { licences, longestSeconds } = this.larder.settings();
        if (!accepts(licences, credit.licence.code) || this.isBanned({ tags, credit })) return undefined;
        signal.throwIfAborted();
        return downloads.admit(retrieved.path, { id, source, music, credit, tags, query }, longestSeconds);
      });
      if (!sound) return false;
    }
    // A sound does not wait for its comments, which are no great loss.
    if (sound) this.larder.deliver(source, [], sound);
    const comments = await find.comments?.().catch(() => '');
    const prose = [text, comments].filter(Boolean).join('\n');
    this.larder.deliver(source, await this.comprehend({ tags, text: prose, image }));
    return true;
  }

  private async comprehend(material: Material): Promise<Comprehension[]> {
    const graphs: Comprehension[] = [];
    for (const comprehender of this.larder.comprehenders()) graphs.push(await comprehender.comprehend(material));
    return graphs;
  }
}

import type { Gain } from '../../core/base/units';
import type { SoundId } from '../../core/events/sound-event';
import type { Heap } from '../kernels/heap';
import type { Address } from '../kernels/kernels';
import { PAGE_FLOATS, PAGE_SPAN, type SoundShape } from './page-maker';

/** One channel of a sound, or the mean of them all, prepared for one band of rates. */
export interface Table {
  sound: SoundId;
  channel: number | undefined;
  band: number;
  pages: Map<number, Page>;
}

export interface Page {
  table: Table;
  index: number;
  address: Address;
  floats: Float32Array;
  /** Set by the supplier. Until then the page is neither read nor given to another table. */
  ready: boolean;
  /** A supplier may measure it, so that the quietest voices can be told. Until then it is taken for full scale. */
  peak: Gain;
  lastUsed: number;
  /** How many pages, from this one on, are known to lie end to end. */
  run: number;
}

/** Where a store gets its sounds from. Offline it fills a page at once; live, another thread does so a little later. */
export interface PageSupplier {
  shape(sound: SoundId): SoundShape;
  fill(page: Page): void;
  /** A finished page in the same heap, which stays there for good. */
  lend?(table: Table, index: number): Float32Array | undefined;
}

/** Evicting the stalest of a few, not of all, is cheap and copes with a cycle of pages that is just too big to fit. */
const EVICTION_CANDIDATES = 6;
/** A prime, so that the candidates range over all pages. */
const EVICTION_STRIDE = 7919;

/** Evolution names a new sound for every generation, so past this many, those with no page left are dropped. */
const SOUNDS_BEFORE_SWEEP = 4096;
/** Live, the cache grows past this size only while no page has lain unused for this many rounds (about 10 s). */
const AMPLE_PAGES = (128 << 20) / (4 * PAGE_FLOATS);
const IDLE_ROUNDS = 64;

/** A reading keeps its place in doubles, which are exact over this many pages. */
const LONGEST_RUN = 32;

/** The pages that voices read, cached under a memory budget. */
export class SampleStore {
  /** How often a voice had to be left out of a block, because its page had not come. */
  misses = 0;
  /** While this stays the same, every address that was given out still holds. */
  evictions = 0;
  private readonly tables = new Map<SoundId, Table[]>();
  private readonly pages: Page[] = [];
  private readonly capacity: number;
  private uses = 0;
  private hand = 0;
  /** Pages used since then are not evicted. */
  private heldSince = Infinity;
  private sweepAt = SOUNDS_BEFORE_SWEEP;
  /** The count of uses at which each of the last rounds began. */
  private readonly roundsBegan = new Array<number>(IDLE_ROUNDS).fill(0);
  private round = 0;

  constructor(
    private readonly heap: Heap,
    budgetBytes: number,
    private readonly supplier: PageSupplier,
  ) {
    this.capacity = Math.max(1, Math.floor(budgetBytes / (4 * PAGE_FLOATS)));
  }

  shape(sound: SoundId): SoundShape {
    return this.supplier.shape(sound);
  }

  table(sound: SoundId, channel: number | undefined, band: number): Table {
    if (this.tables.size >= this.sweepAt) this.sweep();
    let tables = this.tables.get(sound);
    if (!tables) this.tables.set(sound, (tables = []));
    for (const table of tables) if (table.band === band && table.channel === channel) return table;
    const table = { sound, channel, band, pages: new Map() };
    tables.push(table);
    return table;
  }

  /** For a sound whose file has changed. Its old pages serve the voices that have them, and then go stale. */
  forget(sound: SoundId): void {
    this.tables.delete(sound);
  }

  /** For sounds that are worked out from one whose file has changed. */
  forgetWhere(isStale: (sound: SoundId) => boolean): void {
    for (const sound of this.tables.keys()) if (isStale(sound)) this.forget(sound);
  }

  /**
   * For a scheduler that asks for every voice's next pages in rounds. The pages of this round and the last stay, even
   * if that leaves no room for others.
   */
  beginRound(): void {
    this.heldSince = this.roundsBegan[this.round];
    this.round = (this.round + 1) % IDLE_ROUNDS;
    this.roundsBegan[this.round] = this.uses;
  }

  /** A page, unless it has been asked for and has not come yet. Its address holds until the next call. */
  page(table: Table, index: number): Page | undefined {
    const page = table.pages.get(index) ?? this.fetch(table, index);
    if (!page) return undefined;
    page.lastUsed = ++this.uses;
    return page.ready ? page : undefined;
  }

  private sweep(): void {
    for (const [sound, tables] of this.tables) if (tables.every(({ pages }) => pages.size === 0)) this.forget(sound);
    this.sweepAt = this.tables.size + SOUNDS_BEFORE_SWEEP;
  }

  private fetch(table: Table, index: number): Page | undefined {
    const lent = this.supplier.lend?.(table, index);
    if (lent) return this.keep(table, index, lent);
    const page = this.freePage(table);
    if (!page) return undefined;
    page.table = table;
    page.index = index;
    page.ready = false;
    page.peak = 1;
    table.pages.set(index, page);
    this.supplier.fill(page);
    return page;
  }

  private keep(table: Table, index: number, floats: Float32Array): Page {
    const { pages } = table;
    const kept = { table, index, address: floats.byteOffset, floats, ready: true, peak: 1, lastUsed: 0, run: 1 };
    pages.set(index, kept);
    for (let at = index; at > index - LONGEST_RUN; at--) {
      const page = pages.get(at);
      const next = pages.get(at + 1);
      if (!page) break;
      if (next?.address === page.address + 4 * PAGE_SPAN) page.run = Math.min(next.run + 1, LONGEST_RUN);
    }
    return kept;
  }

  private freePage(table: Table): Page | undefined {
    const { length } = this.pages;
    if (length >= this.capacity) return this.evict(this.heldSince);
    const idleSince = this.roundsBegan[(this.round + 1) % IDLE_ROUNDS];
    return (length >= AMPLE_PAGES && idleSince > 0 && this.evict(idleSince)) || this.addPage(table);
  }

  private addPage(table: Table): Page {
    const { address, floats } = this.heap.allocate(PAGE_FLOATS);
    const samples = floats.subarray(0, PAGE_FLOATS);
    const page = { table, index: 0, address, floats: samples, ready: false, peak: 1, lastUsed: 0, run: 1 };
    this.pages.push(page);
    return page;
  }

  private evict(unusedSince: number): Page | undefined {
    let stalest: Page | undefined;
    for (let i = 0; i < EVICTION_CANDIDATES; i++) {
      this.hand = (this.hand + EVICTION_STRIDE) % this.pages.length;
      const page = this.pages[this.hand];
      if (page.ready && (!stalest || page.lastUsed < stalest.lastUsed)) stalest = page;
    }
    if (!stalest || stalest.lastUsed > unusedSince) return undefined;
    stalest.table.pages.delete(stalest.index);
    this.evictions++;
    return stalest;
  }
}

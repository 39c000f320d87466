import type { Corpus, CorpusEntry } from '../../../sounds/corpus/corpus';

/** The latest sounds heard, oldest first. `corpus` is a new object after each change, and no other time. */
export class LiveCorpus {
  corpus: Corpus = { entries: [] };
  /** All that were ever added. */
  count = 0;
  /** How many came before the limit, while there is one. */
  private limited?: number;

  /** So many of the first entries may be played: the crisp LIMIT set of Garrett's C.3. */
  get admitted(): number {
    return this.limited ?? this.corpus.entries.length;
  }

  /** Sounds from before the limit are not forgotten while it lasts, so as many again may be kept after it. */
  add(entry: CorpusEntry, memory: number): void {
    const { entries } = this.corpus;
    const kept = this.limited ?? 0;
    this.corpus = { entries: [...entries.slice(0, kept), ...[...entries.slice(kept), entry].slice(-memory)] };
    this.count++;
  }

  limit(on: boolean, memory: number): void {
    if (on === (this.limited !== undefined)) return;
    if (on) this.corpus = { entries: this.corpus.entries.slice(-memory) };
    this.limited = on ? this.corpus.entries.length : undefined;
  }
}

import type { SourceId } from '../../../../core/composers/mashup/sources';

/** Deals the places of the pool by smooth weighted round robin, so that shares hold even when one is dealt at a time. */
export class Dealer {
  private readonly owed = new Map<SourceId, number>();

  deal(places: number, among: readonly SourceId[], shares: Record<SourceId, number>): Map<SourceId, number> {
    const dealt = new Map<SourceId, number>();
    const total = among.reduce((sum, id) => sum + shares[id], 0);
    const owed = (id: SourceId): number => this.owed.get(id) ?? 0;
    for (let place = 0; place < places && total > 0; place++) {
      for (const id of among) this.owed.set(id, owed(id) + shares[id] / total);
      const next = among.reduce((best, id) => (owed(id) > owed(best) ? id : best));
      this.owed.set(next, owed(next) - 1);
      dealt.set(next, (dealt.get(next) ?? 0) + 1);
    }
    return dealt;
  }
}

/**
 * The often-read pages of a render, in a heap that all its threads work in, so that each is held once. A page is never
 * replaced, and no thread waits for another. A table's pages lie end to end, sharing their overlaps, so that a
 * voice can read straight on from one to the next.
 */
import type { SoundId } from '../../core/events/sound-event';
import { Heap } from '../kernels/heap';
import type { Address } from '../kernels/kernels';
import { PAGE_FLOATS, PAGE_SPAN } from './page-maker';
import type { Table } from './sample-store';
import type { TableStretch } from './table-uses';

/** It can be sent to any thread. Memory is taken only as pages are made. */
export interface PageBank {
  memory: WebAssembly.Memory;
  first: Address;
  stretches: Map<SoundId, (TableStretch & { firstSlot: number })[]>;
  /** 1 for each slot whose page has been made. */
  made: Int32Array;
}

/** With room for the first of these, up to `mostPages` in all, and `spareBytes` for the threads' own use. */
export function createPageBank(wanted: readonly TableStretch[], mostPages: number, spareBytes: number): PageBank {
  const stretches: PageBank['stretches'] = new Map();
  let slots = 0;
  for (const stretch of wanted) {
    const pages = Math.min(stretch.pages, mostPages - slots);
    if (pages === 0) break;
    stretches.set(stretch.sound, [...(stretches.get(stretch.sound) ?? []), { ...stretch, pages, firstSlot: slots }]);
    slots += pages;
  }
  const heap = new Heap();
  heap.reserve(4 * PAGE_FLOATS * slots + spareBytes);
  const first = heap.allocate(slots * PAGE_FLOATS).address;
  return { memory: heap.memory, first, stretches, made: new Int32Array(new SharedArrayBuffer(4 * slots)) };
}

/**
 * A page, if the bank has a place for it. If nobody has made it, `make` does so elsewhere in the heap: others may be
 * reading the overlaps or making the same page, so the bank is only ever written with finished samples.
 */
export function bankedPage(
  bank: PageBank,
  table: Table,
  index: number,
  make: () => Float32Array,
): Float32Array | undefined {
  const stretch = bank.stretches
    .get(table.sound)
    ?.find(({ band, channel }) => band === table.band && channel === table.channel);
  if (!stretch || index < stretch.firstPage || index >= stretch.firstPage + stretch.pages) return undefined;
  const place = index - stretch.firstPage;
  const address = bank.first + 4 * (PAGE_FLOATS * stretch.firstSlot + PAGE_SPAN * place);
  const floats = new Float32Array(bank.memory.buffer, address, PAGE_FLOATS);
  if (Atomics.load(bank.made, stretch.firstSlot + place) === 0) {
    floats.set(make());
    Atomics.store(bank.made, stretch.firstSlot + place, 1);
  }
  return floats;
}

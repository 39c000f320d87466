/**
 * The often-read pages of a render, in a heap that all its threads work in, so that each is made once and held once. A
 * page is never replaced, and no thread waits for another.
 */
import type { SoundId } from '../../core/events/sound-event';
import { Heap } from '../kernels/heap';
import type { Address } from '../kernels/kernels';
import { PAGE_FLOATS } from './page-maker';
import type { Table } from './sample-store';
import type { TableStretch } from './table-uses';

const [EMPTY, CLAIMED, READY] = [0, 1, 2];

/** It can be sent to any thread. Memory is taken only as pages are made. */
export interface PageBank {
  memory: WebAssembly.Memory;
  first: Address;
  stretches: Map<SoundId, (TableStretch & { firstSlot: number })[]>;
  states: Int32Array;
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
  return { memory: heap.memory, first, stretches, states: new Int32Array(new SharedArrayBuffer(4 * slots)) };
}

function slotOf({ stretches }: PageBank, table: Table, index: number): number | undefined {
  const stretch = stretches
    .get(table.sound)
    ?.find(({ band, channel }) => band === table.band && channel === table.channel);
  if (!stretch || index < stretch.firstPage || index >= stretch.firstPage + stretch.pages) return undefined;
  return stretch.firstSlot + index - stretch.firstPage;
}

/** A page, which `make` fills if nobody has. There is none if the bank has no place for it, or it is being made. */
export function bankedPage(
  bank: PageBank,
  table: Table,
  index: number,
  make: (out: Float32Array) => void,
): Float32Array | undefined {
  const slot = slotOf(bank, table, index);
  const state = slot === undefined ? CLAIMED : Atomics.compareExchange(bank.states, slot, EMPTY, CLAIMED);
  if (slot === undefined || state === CLAIMED) return undefined;
  const floats = new Float32Array(bank.memory.buffer, bank.first + 4 * PAGE_FLOATS * slot, PAGE_FLOATS);
  if (state === EMPTY) make(floats);
  Atomics.store(bank.states, slot, READY);
  return floats;
}

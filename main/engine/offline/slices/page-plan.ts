import { totalmem } from 'node:os';
import { createPageBank, type PageBank } from '../../../../native-audio/samples/page-bank';
import { PAGE_FLOATS } from '../../../../native-audio/samples/page-maker';
import type { TableUses } from '../../../../native-audio/samples/table-uses';

const MEGABYTE = 1 << 20;
/** Each thread's own cache, for sounds that only stream past. */
export const THREAD_CACHE_BYTES = 32 * MEGABYTE;
/** The most that the bank takes, in bytes and as a share of the computer's memory. */
const BANK_BYTES = 1024 * MEGABYTE;
const BANK_SHARE = 1 / 8;
/** A heap holds 2 GB. Beside its cache, a thread needs room there for its filters and for the buses of each channel. */
const HEAP_BYTES = 2000 * MEGABYTE;
const THREAD_BYTES = THREAD_CACHE_BYTES + 32 * MEGABYTE;
const CHANNEL_BYTES = MEGABYTE / 2;

/** There is none if no table is read again and again, or if so many threads would leave no room for it. */
export function bankFor(uses: TableUses, threads: number, channels: number): PageBank | undefined {
  const spare = threads * (THREAD_BYTES + channels * CHANNEL_BYTES);
  const room = HEAP_BYTES - spare;
  const mostPages = Math.floor(Math.min(BANK_BYTES, BANK_SHARE * totalmem(), room) / (4 * PAGE_FLOATS));
  const kept = uses.worthKeeping();
  return mostPages > 0 && kept.length > 0 ? createPageBank(kept, mostPages, spare) : undefined;
}

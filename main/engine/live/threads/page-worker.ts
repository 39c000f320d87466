/** The entry point of the thread that reads and filters sounds into the mixing thread's memory. */
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../../../core/base/input-error';
import { PAGE_FLOATS, PageMaker } from '../../../../native-audio/samples/page-maker';
import { SoundChangedError } from '../../../io/sound-files/check-unchanged';
import { createWideProcessor } from '../../../material/sounds/local-store';
import { SoundShelf } from '../../../material/sounds/sound-shelf';
import type { FilledPages, PageOrder, PageOrders } from './page-thread';

/** Pages are announced a few at a time, so that the first of a long order need not wait for the last. */
const PAGES_AT_ONCE = 16;

const { kernels, memory } = workerData as { kernels: WebAssembly.Module; memory: WebAssembly.Memory };
const processor = createWideProcessor(kernels);
const maker = new PageMaker(processor);
const page = processor.heap.allocate(PAGE_FLOATS);
const samples = page.floats.subarray(0, PAGE_FLOATS);
const shelf = new SoundShelf();

function fill({ sound, channel, band, index, address }: PageOrder, filled: FilledPages): void {
  processor.kernels.clear(page.address, PAGE_FLOATS);
  try {
    maker.make(shelf.reader(sound), channel, band, index, samples);
  } catch (error) {
    // A voice may outlive its sound's retirement, and is silent from then on.
    if (!(error instanceof InputError) && shelf.files.has(sound)) throw error;
    processor.kernels.clear(page.address, PAGE_FLOATS);
    if (error instanceof SoundChangedError)
      filled.fault = `${error.path} has changed, and is silent until it is read again.`;
    else if (error instanceof InputError) filled.fault = error.message;
  }
  // Growing by nothing shows this thread how far the other has grown the memory.
  if (address + 4 * PAGE_FLOATS > memory.buffer.byteLength) memory.grow(0);
  new Float32Array(memory.buffer, address, PAGE_FLOATS).set(samples);
  filled.peaks.push(processor.kernels.peak(page.address, PAGE_FLOATS));
}

parentPort?.on('message', ({ sounds, pages }: PageOrders) => {
  for (const [sound, file] of sounds) {
    if (file) shelf.files.set(sound, file);
    else shelf.files.delete(sound);
  }
  for (let first = 0; first < pages.length; first += PAGES_AT_ONCE) {
    const filled: FilledPages = { peaks: [] };
    for (const order of pages.slice(first, first + PAGES_AT_ONCE)) fill(order, filled);
    parentPort?.postMessage(filled);
  }
});

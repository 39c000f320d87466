import { Heap } from '../../../native-audio/kernels/heap';
import { createProcessor, type Processor } from '../../../native-audio/kernels/processor';
import { widened } from '../../../native-audio/kernels/wide/widen';
import { bankedPage, type PageBank } from '../../../native-audio/samples/page-bank';
import { PAGE_FLOATS, PageMaker } from '../../../native-audio/samples/page-maker';
import { SampleStore, type Table } from '../../../native-audio/samples/sample-store';
import { shippedPath } from '../../io/files/package-root';
import type { SoundShelf } from './sound-shelf';

/** With the wide kernels, where there are any. With a bank, it works in the bank's heap. */
export function createWideProcessor(module: WebAssembly.Module, bank?: PageBank): Processor {
  return widened(createProcessor(module, new Heap(bank?.memory)), shippedPath('dist'));
}

/** A store that reads and filters each page on this thread, when it is first needed. */
export function createLocalStore(
  processor: Processor,
  shelf: SoundShelf,
  budgetBytes: number,
  bank?: PageBank,
): SampleStore {
  const maker = new PageMaker(processor);
  const draft = processor.heap.allocate(PAGE_FLOATS).floats.subarray(0, PAGE_FLOATS);
  function make({ sound, channel, band }: Table, index: number, out: Float32Array): Float32Array {
    maker.make(shelf.reader(sound), channel, band, index, out);
    return out;
  }
  return new SampleStore(processor.heap, budgetBytes, {
    shape: (sound) => shelf.file(sound),
    lend: (table, index) => bank && bankedPage(bank, table, index, () => make(table, index, draft)),
    fill(page) {
      make(page.table, page.index, page.floats);
      page.ready = true;
    },
  });
}

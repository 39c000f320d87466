import { Heap } from '../../native-audio/kernels/heap';
import { quickestKernels } from '../../native-audio/kernels/load-kernels';
import { createProcessor, type Processor } from '../../native-audio/kernels/processor';
import { widened } from '../../native-audio/kernels/wide/widen';
import { bankedPage, type PageBank } from '../../native-audio/samples/page-bank';
import { PageMaker } from '../../native-audio/samples/page-maker';
import { SampleStore, type Table } from '../../native-audio/samples/sample-store';
import { shippedPath } from '../files/package-root';
import type { SoundShelf } from './sound-shelf';

let kernels: WebAssembly.Module | undefined;

export function loadKernels(): WebAssembly.Module {
  return (kernels ??= quickestKernels(shippedPath('dist')));
}

/** For long blocks and for making pages. With a bank, it works in the bank's heap. */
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
  const make = ({ sound, channel, band }: Table, index: number, out: Float32Array): void =>
    maker.make(shelf.reader(sound), channel, band, index, out);
  return new SampleStore(processor.heap, budgetBytes, {
    shape: (sound) => shelf.file(sound),
    lend: (table, index) => bank && bankedPage(bank, table, index, (out) => make(table, index, out)),
    fill(page) {
      make(page.table, page.index, page.floats);
      page.ready = true;
    },
  });
}

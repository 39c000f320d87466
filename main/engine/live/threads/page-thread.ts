import { Worker } from 'node:worker_threads';
import type { Gain } from '../../../../core/base/units';
import type { SoundId } from '../../../../core/events/sound-event';
import type { Heap } from '../../../../native-audio/kernels/heap';
import type { Address } from '../../../../native-audio/kernels/kernels';
import type { SoundShape } from '../../../../native-audio/samples/page-maker';
import type { Page, PageSupplier } from '../../../../native-audio/samples/sample-store';
import { shippedPath } from '../../../io/files/package-root';
import type { SoundFile } from '../../../io/sound-files/sound-file';
import { SoundShelf } from '../../../material/sounds/sound-shelf';

export interface PageOrder {
  sound: SoundId;
  channel: number | undefined;
  band: number;
  index: number;
  address: Address;
}

export interface PageOrders {
  /** One without a file is not needed any more. */
  sounds: [SoundId, SoundFile?][];
  pages: PageOrder[];
}

/** The peaks of the next pages, in the order that they were asked for. A page that could not be read is silent. */
export interface FilledPages {
  peaks: Gain[];
  fault?: string;
}

/** Has another thread fill pages in this thread's heap. */
export class PageThread implements PageSupplier {
  private readonly shelf = new SoundShelf();
  private readonly worker: Worker;
  private readonly awaited: Page[] = [];
  private readonly orders: PageOrders = { sounds: [], pages: [] };

  constructor(kernels: WebAssembly.Module, { memory }: Heap, onFault: (message: string) => void) {
    this.worker = new Worker(shippedPath('dist', 'page-worker.js'), { workerData: { kernels, memory } });
    this.worker.on('message', ({ peaks, fault }: FilledPages) => {
      this.awaited.splice(0, peaks.length).forEach((page, i) => {
        page.peak = peaks[i];
        page.ready = true;
      });
      if (fault) onFault(fault);
    });
  }

  knows(sound: SoundId): boolean {
    return this.shelf.files.has(sound);
  }

  learn(sound: SoundId, file: SoundFile): void {
    this.shelf.files.set(sound, file);
    this.orders.sounds.push([sound, file]);
  }

  retire(sound: SoundId): void {
    this.shelf.files.delete(sound);
    this.orders.sounds.push([sound]);
  }

  shape(sound: SoundId): SoundShape {
    return this.shelf.file(sound);
  }

  fill(page: Page): void {
    const { table, index, address } = page;
    // All that one block asks for goes in one message.
    if (this.orders.pages.length === 0) queueMicrotask(() => this.send());
    this.orders.pages.push({ sound: table.sound, channel: table.channel, band: table.band, index, address });
    this.awaited.push(page);
  }

  private send(): void {
    this.worker.postMessage(this.orders);
    this.orders.sounds.length = this.orders.pages.length = 0;
  }
}

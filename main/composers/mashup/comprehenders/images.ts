import { comprehension, type Comprehension } from '../../../../core/composers/mashup/genome-words';
import { ThreadPool } from '../../../io/threads/thread-pool';
import type { ClassifierChoice } from './classifier';
import type { classifying } from './classifier-worker';
import type { Comprehender, Material } from './comprehender';

/** Loading a model takes seconds, so its thread outlasts several generations. */
const IDLE_MS = 300_000;

/** Names what is in an image, on a thread of its own. */
export class ImageComprehender implements Comprehender {
  readonly id = 'images';
  private readonly pool = new ThreadPool<typeof classifying>('classifier-worker.js', { idleMs: IDLE_MS });

  constructor(private readonly choice: ClassifierChoice) {}

  async comprehend({ image }: Material): Promise<Comprehension> {
    if (!image) return new Map();
    const labels = await this.pool.call('classify', { choice: this.choice, image });
    return comprehension(labels, labels.length);
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}

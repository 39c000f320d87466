import { InputError } from '../../../core/input-error';
import { comprehension, type Comprehension } from '../../../core/mashup/genome-words';
import { JobThread } from '../../threads/job-thread';
import type { ClassifierChoice } from './classifier';
import type { ClassifierAnswer } from './classifier-worker';
import type { Comprehender, Material } from './comprehender';

/** Loading a model takes seconds, so its thread outlasts several generations. */
const IDLE_MS = 300_000;

/** Names what is in an image, on a thread of its own. */
export class ImageComprehender implements Comprehender {
  readonly id = 'images';
  private readonly thread: JobThread<Uint8Array, ClassifierAnswer>;

  constructor(choice: ClassifierChoice) {
    this.thread = new JobThread({ script: 'classifier-worker.js', options: { workerData: choice }, idleMs: IDLE_MS });
  }

  async comprehend({ image }: Material): Promise<Comprehension> {
    if (!image) return new Map();
    const answer = (await this.thread.run(image)) ?? { problem: 'the classifier was cut short.' };
    if ('problem' in answer) throw new InputError(answer.problem);
    return comprehension(answer.labels, answer.labels.length);
  }

  close(): Promise<void> {
    return this.thread.close();
  }
}

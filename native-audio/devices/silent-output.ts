import type { Processor } from '../kernels/processor';
import type { OutputFormat } from '../master/master';
import { BlockQueue } from './block-queue';
import type { Output, Taken } from './output';

/** After a longer stall, time goes on from the present instead of racing to catch up. */
const MOST_BEHIND_MS = 500;

/** Takes blocks at the pace of the system's clock, and throws them away. */
export function openSilentOutput(processor: Processor, format: OutputFormat, onTaken: (taken: Taken) => void): Output {
  const { value: queue, giveBack } = processor.heap.lend(() => new BlockQueue(processor, format));
  let due = performance.now();
  let state: 'starved' | 'playing' | 'closed' = 'starved';

  function tick(): void {
    if (state === 'closed') return;
    const block = queue.take();
    if (!block) return void (state = 'starved');
    const now = performance.now();
    due = Math.max(due + (1000 * format.blockFrames) / format.sampleRate, now - MOST_BEHIND_MS);
    const finish = (): void => {
      if (state !== 'closed') onTaken(block.taken);
      tick();
    };
    if (due > now) setTimeout(finish, due - now);
    else setImmediate(finish);
  }

  return {
    send(order) {
      if (state === 'closed') return;
      queue.obey(order);
      if (state !== 'starved') return;
      state = 'playing';
      tick();
    },
    async close() {
      if (state !== 'closed') giveBack();
      state = 'closed';
    },
  };
}

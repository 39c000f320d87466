import { InputError } from '../../../core/input-error';
import type { Waveform } from '../../../core/protocol/subjects/library';
import { JobThread } from '../../threads/job-thread';
import type { WaveformAnswer, WaveformJob } from './waveform-worker';

/** What a thread decodes stays in the temporary folder until it ends, so it is ended when idle or when that is much. */
const IDLE_MS = 5000;
const MOST_DECODED_BYTES = 256 << 20;

/** Makes waveforms on a thread, in the order asked. */
export class Waveforms {
  private readonly thread = new JobThread<WaveformJob, WaveformAnswer>({
    script: 'waveform-worker.js',
    idleMs: IDLE_MS,
    isSpent: (answer) => 'decodedBytes' in answer && answer.decodedBytes > MOST_DECODED_BYTES,
  });

  async make(job: WaveformJob): Promise<Waveform> {
    const answer = (await this.thread.run(job)) ?? { problem: `${job.sound}: reading it was cut short.` };
    if ('problem' in answer) throw new InputError(answer.problem);
    return answer.waveform;
  }

  close(): Promise<void> {
    return this.thread.close();
  }
}

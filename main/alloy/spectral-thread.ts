import { InputError } from '../../core/input-error';
import { JobThread } from '../threads/job-thread';
import type { SpectralAnswer, SpectralJobs } from './spectral-jobs';

/** Makes alloys, convolutions and their pictures on a thread, in the order asked. */
export class SpectralThread {
  private readonly thread = new JobThread<unknown, Exclude<SpectralAnswer, { progress: number }>>({
    script: 'spectral-worker.js',
    options: { resourceLimits: { maxYoungGenerationSizeMb: 8 } },
    idleMs: 10_000,
  });

  async run<Name extends keyof SpectralJobs>(
    name: Name,
    given: SpectralJobs[Name]['given'],
    report?: (progress: number) => void,
  ): Promise<SpectralJobs[Name]['result']> {
    const answer = (await this.thread.run([name, given], report)) ?? { problem: 'making the sound was cut short.' };
    if ('result' in answer) return answer.result as SpectralJobs[Name]['result'];
    throw answer.code
      ? Object.assign(new Error(answer.problem), { code: answer.code })
      : new InputError(answer.problem);
  }

  close(): Promise<void> {
    return this.thread.close();
  }
}

import { parentPort } from 'node:worker_threads';
import { fileError } from '../../files/file-error';
import { writePlainWav, type PlainWavAnswer, type PlainWavJob } from './plain-wav';

const say = (answer: PlainWavAnswer): void => parentPort?.postMessage(answer);

parentPort?.on('message', (job: PlainWavJob) => {
  writePlainWav(job).then(
    (bytes) => say({ bytes }),
    (error) => say({ problem: (fileError(job.to, error) as Error).message }),
  );
});

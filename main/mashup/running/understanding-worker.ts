import { parentPort } from 'node:worker_threads';
import { fileError } from '../../files/file-error';
import { understandFile, type UnderstandingAnswer, type UnderstandingJob } from './understand-file';

const say = (answer: UnderstandingAnswer): void => parentPort?.postMessage(answer);

parentPort?.on('message', (job: UnderstandingJob) => {
  understandFile(job).then(say, (error) => say({ problem: (fileError(job.path, error) as Error).message }));
});

import { fileError } from '../../../io/files/file-error';
import { serve } from '../../../io/threads/serve';
import { understandFile, type UnderstandingJob } from './understand-file';

export const listening = serve({
  understand: (job: UnderstandingJob) =>
    understandFile(job).catch((error) => Promise.reject(fileError(job.path, error))),
});

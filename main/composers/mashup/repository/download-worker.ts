import { InputError } from '../../../../core/base/input-error';
import { fileError } from '../../../io/files/file-error';
import { serve } from '../../../io/threads/serve';
import { writePlainWav, type PlainWavJob } from './plain-wav';

export const downloading = serve({
  /** Whatever a decoder throws, the fault lies with the download. */
  writePlainWav: (job: PlainWavJob) =>
    writePlainWav(job).catch((error) => Promise.reject(new InputError((fileError(job.to, error) as Error).message))),
});

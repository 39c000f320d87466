import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { threadId } from 'node:worker_threads';
import { InputError, NewerVersionError } from '../../../../core/base/input-error';
import { serve, type Call } from '../../../../main/io/threads/serve';

const notes: number[] = [];
const ERRORS = { input: InputError, newer: NewerVersionError, ours: RangeError };

export const sample = serve({
  id: () => threadId,
  note: async (ms: number) => sleep(ms).then(() => notes.push(ms) && notes),
  fail: (kind: keyof typeof ERRORS) => Promise.reject(new ERRORS[kind]('no good')),
  read: (path: string) => readFileSync(path),
  exit: () => process.exit(),
  retire: (_: undefined, { retire }: Call) => retire(),
  async wait(_: undefined, { signal, report }: Call<string>) {
    report('waiting');
    await once(signal as AbortSignal, 'abort');
    report('tidied');
    signal?.throwIfAborted();
  },
  reverse(bytes: Uint8Array<ArrayBuffer>, { transfer }: Call) {
    transfer.push(bytes.buffer);
    return bytes.reverse();
  },
});

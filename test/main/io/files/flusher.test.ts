import { join } from 'node:path';
import { Flusher } from '../../../../main/io/files/flusher';
import { createPendingFile } from '../../../../main/io/files/pending-file';
import { folder } from '../../../rigs/command-line';

test('a flush that failed while the file was being written fails the whole, though a later one succeeds', async () => {
  const good = createPendingFile(join(folder, 'out.wav'));
  const file = { ...good, descriptor: 1e6 };
  const flusher = new Flusher([file]);
  flusher.wrote(1e9);
  await flusher.idle();
  file.descriptor = good.descriptor;
  await expect(flusher.finish()).rejects.toMatchObject({ message: expect.stringMatching(/out\.wav|EBADF/) });
  await expect(new Flusher([file]).finish()).resolves.toBeUndefined();
  good.discard();
});

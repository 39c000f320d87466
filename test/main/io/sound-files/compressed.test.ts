import { fstatSync, writeFileSync } from 'node:fs';
import { openSoundFile } from '../../../../main/io/sound-files/open-sound-file';
import { channelOf, fixture, GLIDE, glide, id3Tag, save } from './make-sounds';

const EXTENSIONS = ['flac', 'oga', 'ogg', 'opus', 'mp3'];

/** Relative to the signal's power. A shift of one frame makes this at least 0.01. */
function errorPower(samples: Float32Array, channel: number) {
  const sum = (term: (i: number) => number) => samples.reduce((total, _, i) => total + term(i) ** 2, 0);
  return sum((i) => samples[i] - glide(i, channel)) / sum((i) => glide(i, channel));
}

async function openWithWarnings(...parts: Uint8Array[]) {
  const warnings: string[] = [];
  return { file: await openSoundFile(save(...parts), (message) => warnings.push(message)), warnings };
}

describe.each(EXTENSIONS)('%s', (extension) => {
  const bytes = fixture(extension);
  const tolerance = extension === 'flac' || extension === 'oga' ? 0 : 0.005;
  const id3v1 = Buffer.from('TAG'.padEnd(128));

  test.each([
    ['bare', [bytes]],
    ['between tags', [id3Tag(1000), bytes, id3v1]],
  ])('gives back the sound, in time and at its length, when %s', async (_, parts) => {
    const { file, warnings } = await openWithWarnings(...parts);
    expect(file).toMatchObject({ ...GLIDE, channels: 2 });
    for (const channel of [1, 2]) expect(errorPower(channelOf(file, channel), channel)).toBeLessThanOrEqual(tolerance);
    expect(warnings).toEqual([]);
  });

  test('is refused when cut off, with how much is there', async () => {
    const path = save(bytes.subarray(0, -40));
    await expect(openSoundFile(path)).rejects.toThrow(/cut off: it holds 0\.\d+ s.*salvaged\.wav/);
  });

  test.each([20, 50])('is refused when only %d bytes long', async (length) => {
    await expect(openSoundFile(save(bytes.subarray(0, length)))).rejects.toThrow('cut off');
  });
});

test.each(['flac', 'oga', 'ogg', 'opus'])('damage in %s is refused with its time', async (extension) => {
  const bytes = fixture(extension);
  bytes[bytes.length - 3] ^= 0x10;
  await expect(openSoundFile(save(bytes))).rejects.toThrow(/damaged at 0\.[1-3]\d\d s/);
});

test('FLAC of unknown length is read to its end, and an absurd length is refused', async () => {
  const bytes = fixture('flac');
  expect((await openSoundFile(save(bytes.fill(0, 22, 26)))).frames).toBe(GLIDE.frames);
  await expect(openSoundFile(save(bytes.subarray(0, -9)))).rejects.toThrow('cut off');
  await expect(openSoundFile(save(bytes.fill(255, 21, 26)))).rejects.toThrow('claims to last');
});

test('Ogg that is chained or has no end mark brings a warning, and a lost page is refused', async () => {
  const bytes = fixture('opus');
  const lastPage = bytes.lastIndexOf('OggS');
  expect((await openWithWarnings(bytes, bytes)).warnings).toEqual([expect.stringContaining('chained')]);
  expect((await openWithWarnings(bytes.subarray(0, lastPage))).warnings).toEqual([
    expect.stringContaining('no end mark'),
  ]);
  const pageBefore = bytes.lastIndexOf('OggS', lastPage - 1);
  await expect(openWithWarnings(bytes.subarray(0, pageBefore), bytes.subarray(lastPage))).rejects.toThrow('damaged at');
});

test('stray bytes among MP3 frames are passed over with a warning', async () => {
  const bytes = fixture('mp3');
  const sixthFrame = 5 * 288;
  const { file, warnings } = await openWithWarnings(
    bytes.subarray(0, sixthFrame),
    Buffer.alloc(77),
    bytes.subarray(sixthFrame),
  );
  expect(channelOf(file, 1)).toEqual(channelOf(await openSoundFile(save(bytes)), 1));
  expect(warnings).toEqual([expect.stringContaining('77 damaged bytes')]);
});

test('sounds opened together share one nameless scratch file, which a failure leaves intact', async () => {
  const paths = [fixture('flac'), fixture('ogg').subarray(0, -40), fixture('mp3'), fixture('oga')].map((bytes) =>
    save(bytes),
  );
  const results = await Promise.allSettled(paths.map((path) => openSoundFile(path)));
  const files = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
  expect(files.map((file) => file.scratch)).toEqual(Array(3).fill(files[0].scratch));
  expect(fstatSync(files[0].scratch!).nlink).toBe(0);
  for (const file of files) expect(errorPower(channelOf(file, 2), 2)).toBeLessThan(0.005);
});

test('a file is decoded again only when it has changed', async () => {
  const path = save(fixture('flac'));
  const first = await openSoundFile(path);
  expect(await openSoundFile(path)).toEqual(first);
  writeFileSync(path, fixture('mp3'));
  expect((await openSoundFile(path)).dataOffset).toBeGreaterThan(first.dataOffset);
});

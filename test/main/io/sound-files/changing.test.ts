import fs, { linkSync, renameSync, statSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { derivedSound, reversedSound } from '../../../../core/events/derived-sound';
import { openSoundFile, withSoundFile } from '../../../../main/io/sound-files/open-sound-file';
import { readFrames } from '../../../../main/io/sound-files/read-frames';
import { streamSound } from '../../../../main/material/corpus/stream-sound';
import { refuseHalfWritten } from '../../../../main/material/sounds/changed-sounds';
import { openSound } from '../../../../main/material/sounds/open-sounds';
import { bytesOf, chunk, fixture, formatChunk, GLIDE, save, wav } from './make-sounds';

const data = chunk('data', bytesOf(Int16Array.from({ length: 6000 }, (_, index) => 1000 * Math.sin(index / 9))));
const plain = wav(formatChunk(), data);
const deeper = wav(formatChunk({ bits: 24 }), data);
const inPlace = (path: string, bytes: Buffer) => writeFileSync(path, bytes, { flag: 'r+' });

const CHANGES: Record<string, (path: string) => void> = {
  'saved with a longer header': (path) => inPlace(path, wav(formatChunk(), chunk('bext', Buffer.alloc(602)), data)),
  'saved at another bit depth': (path) => writeFileSync(path, deeper),
  'half written': (path) => inPlace(path, deeper.subarray(0, 3000)),
  'cut short beyond what is read': (path) => truncateSync(path, 11000),
  'replaced by a rename': (path) => renameSync(save(deeper), path),
  'saved through another name': (path) => (linkSync(path, `${path}.link`), inPlace(`${path}.link`, deeper)),
  'changed with its size and time kept'(path) {
    // Until the clock of the disk has moved on, since the header stays the same.
    for (const { ctimeMs } = statSync(path); statSync(path).ctimeMs === ctimeMs;) {
      inPlace(path, Buffer.from(plain).fill(127, 100));
      utimesSync(path, 1000, 1000);
    }
  },
};

afterEach(() => jest.restoreAllMocks());

test.each(Object.keys(CHANGES))('a file that is %s gives no samples, however it is read', async (change) => {
  const path = save(plain);
  utimesSync(path, 1000, 1000);
  const segment = derivedSound({ method: 'segment', settings: { offset: '0.1' }, sources: [path] });
  const files = await Promise.all([path, segment, reversedSound(path)].map((sound) => openSound(sound)));
  const streamed = streamSound(path, async () => CHANGES[change](path));
  await expect(streamed).rejects.toThrow(`${path}: the file has`);
  for (const file of files) {
    const out = new Float32Array(500).fill(1);
    expect(() => readFrames(file, 2000, out)).toThrow(/the file has (changed|become shorter) since it was opened/);
    expect(out).toEqual(new Float32Array(500));
  }
});

test('another header is noticed on a disk whose times have not moved', async () => {
  const file = await openSoundFile(save(plain));
  const stats = statSync(file.path);
  inPlace(file.path, deeper);
  jest.spyOn(fs, 'fstatSync').mockReturnValue(stats);
  expect(() => readFrames(file, 0, new Float32Array(9))).toThrow('has changed');
});

test('a new header in front of old samples is not taken up, and a finished file is', async () => {
  const before = await openSoundFile(save(plain));
  const shorter = wav(formatChunk({ bits: 24 }), chunk('data', Buffer.alloc(9000)));
  inPlace(before.path, shorter.subarray(0, 100));
  await expect(openSoundFile(before.path).then((now) => refuseHalfWritten(before, now))).rejects.toThrow(
    'half written',
  );
  writeFileSync(before.path, shorter);
  await expect(openSoundFile(before.path).then((now) => refuseHalfWritten(before, now))).resolves.toBeUndefined();
});

test('a compressed file that changes while it is decoded is refused', async () => {
  const path = save(fixture('flac'));
  const decoding = withSoundFile(path, jest.fn(), async () => writeFileSync(path, fixture('flac'), { flag: 'a' }));
  await expect(decoding).rejects.toThrow('has changed');
});

describe('a compressed file that would overfill the temporary folder', () => {
  // The total of samples in its stream information is 0.
  const piped = Buffer.from(fixture('flac')).fill(0, 22, 26);
  const files = ['flac', 'mp3', 'ogg', 'oga', 'opus'].map((name) => [name, fixture(name)]);

  test.each([...files, ['FLAC of no stated length', piped]])(
    'is refused before it is decoded: %s',
    async (_, bytes) => {
      const path = save(bytes);
      const free = (bavail: number) => jest.spyOn(fs, 'statfsSync').mockReturnValue({ bavail, blocks: 1e9, bsize: 1 });
      const writes = jest.spyOn(fs, 'writeSync').mock;
      // Jest writes its cache as text.
      const hasWritten = () => writes.calls.some(([, content]) => typeof content !== 'string');
      free(2 * GLIDE.frames);
      await expect(openSoundFile(path)).rejects.toThrow(/temporary folder \(set by TMPDIR\).*this needs .* free/);
      expect(hasWritten()).toBe(false);
      free(12 * GLIDE.frames);
      expect((await openSoundFile(path)).frames).toBe(GLIDE.frames);
      expect(hasWritten()).toBe(true);
    },
  );
});

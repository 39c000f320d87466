import { truncateSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../../../core/base/input-error';
import { openSoundFile } from '../../../../main/io/sound-files/open-sound-file';
import { readFrames } from '../../../../main/io/sound-files/read-frames';
import { bytesOf, channelOf, chunk, folder, formatChunk, id3Tag, save, wav } from './make-sounds';

const samples = bytesOf(Int16Array.of(16384, -32768, 8192, 0));
const expected = [0.5, -1, 0.25, 0];
const data = chunk('data', samples);

async function read(bytes: Buffer) {
  return [...channelOf(await openSoundFile(save(bytes)))];
}

describe('WAV files as they are really saved', () => {
  test.each([
    ['an odd chunk', wav(chunk('note', Buffer.from('abc')), formatChunk(), data)],
    ['an odd chunk with no pad byte', wav(chunk('note', Buffer.from('abc'), { pad: false }), formatChunk(), data)],
    ['the format after the audio', wav(data, formatChunk())],
    ['a chunk after the audio', wav(formatChunk(), data, chunk('LIST', Buffer.from('INFO')))],
    ['a tag in front', Buffer.concat([id3Tag(300), wav(formatChunk(), data)])],
    ['a wrong block size', wav(formatChunk({ block: 7 }), data)],
    [
      'extensible floats',
      wav(formatChunk({ tag: 3, bits: 32, extensible: true }), chunk('data', bytesOf(Float32Array.from(expected)))),
    ],
    [
      '24 bits in 32',
      wav(formatChunk({ bits: 24, block: 4 }), chunk('data', bytesOf(Int32Array.from(expected, (x) => x * 2 ** 31)))),
    ],
    ['unsigned bytes', wav(formatChunk({ bits: 8 }), chunk('data', Buffer.of(192, 0, 160, 128)))],
  ])('%s', async (_, bytes) => expect(await read(bytes)).toEqual(expected));

  test.each([0, 0xffffffff, 0x7fffffff, 0x7ffff000, 0x80000000, 0xffffffdb])(
    'a size of %d reads to the end',
    async (size) => {
      expect(await read(wav(formatChunk(), chunk('data', samples, { size })))).toEqual(expected);
    },
  );

  test('a size that wrapped round at 4 GB is unwrapped', async () => {
    const path = save(wav(formatChunk({ rate: 96000 }), data));
    truncateSync(path, 44 + 8 + 2 ** 32);
    expect((await openSoundFile(path)).frames).toBe(2 ** 31 + 4);
    unlinkSync(path);
  });

  test('audio beyond the stated size brings a warning', async () => {
    const warn = jest.fn();
    const path = save(wav(formatChunk(), data), Buffer.alloc(8000));
    expect((await openSoundFile(path, warn)).frames).toBe(4);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`${path}: 8000 bytes after the end`)]]);
  });
});

describe('readFrames', () => {
  const stereo = wav(formatChunk({ channels: 2 }), data);

  test('averages the channels, or takes one', async () => {
    const file = await openSoundFile(save(stereo));
    expect([...channelOf(file)]).toEqual([-0.25, 0.125]);
    expect([...channelOf(file, 2)]).toEqual([-1, 0]);
    expect(() => channelOf(file, 3)).toThrow(`${file.path}: there is no channel 3. Choose from 1 to 2.`);
  });

  test.each([
    [-2, [0, 0, 0.5, 0.25, 0]],
    [1, [0.25, 0, 0, 0, 0]],
    [-9, [0, 0, 0, 0, 0]],
    [2 ** 40, [0, 0, 0, 0, 0]],
  ])('is silent outside the sound, from frame %d', async (start, frames) => {
    const shared = new Float32Array(new SharedArrayBuffer(28)).fill(9);
    readFrames(await openSoundFile(save(stereo)), start, shared.subarray(1, 6), 1);
    expect([...shared]).toEqual([9, ...frames, 9]);
  });

  test('reads across its blocks', async () => {
    const ramp = Int16Array.from({ length: 300_000 }, (_, i) => i * 7);
    const file = await openSoundFile(save(wav(formatChunk({ channels: 5 }), chunk('data', bytesOf(ramp)))));
    expect(channelOf(file, 4).findIndex((sample, i) => sample !== ramp[5 * i + 3] / 32768)).toBe(-1);
  });

  test.each([Float32Array, Float64Array])('silences what is not a usable number in a %p', async (Type) => {
    const floats = bytesOf(Type.of(NaN, Infinity, -Infinity, 1e300, 3e38, 1.5));
    const bytes = wav(formatChunk({ tag: 3, bits: 8 * Type.BYTES_PER_ELEMENT }), chunk('data', floats));
    expect(await read(bytes)).toEqual([0, 0, 0, 0, 0, 1.5]);
  });

  test('names a file that shrinks or vanishes after it is opened', async () => {
    const file = await openSoundFile(save(stereo));
    truncateSync(file.path, 46);
    expect(() => channelOf(file)).toThrow(`${file.path}: the file has become shorter`);
    unlinkSync(file.path);
    expect(() => channelOf(file)).toThrow(`${file.path}: no such file`);
  });
});

test.each([
  ['missing', join(folder, 'nothing.wav'), 'no such file'],
  ['a folder', folder, 'this is a folder'],
  ['empty', save(), 'the file is empty'],
  ['text', save(Buffer.from('time,file\n0,a.wav\n')), 'not a sound file'],
  ['UTF-16 text', save(Buffer.from('\ufefftime,file', 'utf16le')), 'not a sound file'],
  ['M4A', save(Buffer.from('\0\0\0\x20ftypM4A ')), 'AAC or ALAC. Convert it to WAV or FLAC'],
  ['GSM', save(wav(formatChunk({ tag: 0x31 }), data)), 'GSM inside a WAV file'],
  ['a few bytes', save(Buffer.from('RIFF\0\0')), 'cut off in its header'],
  ['only a format', save(wav(formatChunk())), 'no "data" chunk'],
  [
    'only a header',
    save(wav(formatChunk(), chunk('data', Buffer.alloc(0), { size: 16000 }))),
    'holds no audio of the 1.000 s',
  ],
  [
    'without frames',
    save(wav(formatChunk(), chunk('data', Buffer.alloc(0)), chunk('LIST', Buffer.from('INFO')))),
    'but no audio',
  ],
  [
    'cut off',
    save(wav(formatChunk(), chunk('data', Buffer.alloc(4000), { size: 16000 }))),
    'holds 0.250 s of the 1.000 s',
  ],
  ['without channels', save(wav(formatChunk({ channels: 0 }), data)), 'claims 0 channels'],
  ['absurdly wide', save(wav(formatChunk({ channels: 65535 }), data)), 'claims 65535 channels'],
  ['without a rate', save(wav(formatChunk({ rate: 0 }), data)), 'sample rate of 0 Hz'],
  ['days long', save(wav(formatChunk({ rate: 1 }), chunk('data', Buffer.alloc(400_000)))), 'claims to last 56 hours'],
])('a file that is %s is refused by name', async (_, path, fault) => {
  const error = await openSoundFile(path).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message.startsWith(`${path}: `)).toBe(true);
  expect(error.message).toContain(fault);
});

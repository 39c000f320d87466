import fc from 'fast-check';
import { InputError } from '../../../../core/base/input-error';
import { openSoundFile } from '../../../../main/io/sound-files/open-sound-file';
import { readFrames } from '../../../../main/io/sound-files/read-frames';
import { chunk, fixture, formatChunk, save, wav } from './make-sounds';

const audio = Buffer.alloc(256, 3);

/** Text in which hexadecimal stands between angle brackets, followed by the audio. */
function withAudio(header: string) {
  const parts = header
    .split(/[<>]/)
    .map((part, i) => (i % 2 ? Buffer.from(part.replaceAll(' ', ''), 'hex') : Buffer.from(part)));
  return Buffer.concat([...parts, audio]);
}

const guid = '<f3acd3118cd100c04f8edb8a>';
const format = '<0100 0200 401f0000 007d0000 0400 1000>';

test.each([
  ['WAV', wav(formatChunk({ extensible: true }), chunk('data', audio))],
  ['IMA ADPCM', wav(formatChunk({ tag: 0x11, bits: 4, block: 64 }), chunk('data', audio))],
  ['Microsoft ADPCM', wav(formatChunk({ tag: 2, bits: 4, block: 64 }), chunk('data', audio))],
  [
    'RF64',
    withAudio(
      `RF64<ffffffff>WAVEds64<1c000000 4801000000000000 0001000000000000 4000000000000000 00000000>fmt <10000000>${format}data<ffffffff>`,
    ),
  ],
  [
    'Wave64',
    withAudio(
      `riff${guid}<6801000000000000>wave${guid}fmt ${guid}<2800000000000000>${format}data${guid}<1801000000000000>`,
    ),
  ],
  [
    'AIFC',
    withAudio(
      'FORM<00000134>AIFCCOMM<00000018 0002 00000040 0010 400bfa00000000000000>sowt<0000>SSND<00000108 00000000 00000000>',
    ),
  ],
  [
    'CAF',
    withAudio(
      'caff<00010000>desc<0000000000000020 40bf400000000000>lpcm<00000000 00000004 00000001 00000002 00000010>data<0000000000000104 00000000>',
    ),
  ],
  ...['flac', 'oga', 'ogg', 'opus', 'mp3'].map((extension): [string, Buffer] => [extension, fixture(extension)]),
])('%s with a damaged header is either readable or refused as bad input', async (_, original) => {
  expect((await openSoundFile(save(original))).frames).toBeGreaterThan(0);
  const edit = fc.tuple(
    fc.nat(110),
    fc.oneof(fc.constantFrom(0, 0x7f, 0x80, 0xff), fc.nat(255)),
    fc.integer({ min: 1, max: 8 }),
  );
  const length = fc.oneof(fc.constant(original.length), fc.nat(120), fc.nat(original.length));
  const property = fc.asyncProperty(fc.array(edit, { maxLength: 3 }), length, async (edits, kept) => {
    const bytes = Buffer.from(original);
    for (const [at, value, count] of edits) bytes.fill(value, at, at + count);
    const file = await openSoundFile(save(bytes.subarray(0, kept))).catch((error) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (!file) return;
    const end = new Float32Array(64);
    readFrames(file, file.frames - 60, end);
    expect(end.every(Number.isFinite)).toBe(true);
  });
  await fc.assert(property, { seed: 2, numRuns: 200 });
});

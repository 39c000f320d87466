import { closeSync, mkdirSync, openSync, readdirSync, readFileSync, statSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { WaveFile } from 'wavefile';
import { FileBytes } from '../../../../main/io/sound-files/file-bytes';
import { openSoundFile } from '../../../../main/io/sound-files/open-sound-file';
import { readFrames } from '../../../../main/io/sound-files/read-frames';
import {
  createWavOutput,
  splitPaths,
  writeAt,
  type WavOutputOptions,
} from '../../../../main/io/sound-files/wav-output';
import { describeWith } from '../../../rigs/programs';
import { bytesOf, channelOf, folder, run } from './make-sounds';

const HALF = { '16': Buffer.of(0, 64), '24': Buffer.of(0, 0, 64), '32f': bytesOf(Float32Array.of(0.5)) };
const base: WavOutputOptions = { channels: 16, sampleRate: 48000, bits: '24', frames: 3, split: false };

/** Silence, but for 0.5 in the very last sample. */
function write(name: string, changes: Partial<WavOutputOptions>) {
  const options = { ...base, ...changes };
  const output = createWavOutput(join(folder, name), options);
  const target = output.targets.at(-1)!;
  writeAt(target, HALF[options.bits], (options.frames * target.channels - 1) * HALF[options.bits].length);
  output.commit();
  return target.path;
}

describe.each(['16', '24', '32f'] as const)('%s bits', (bits) => {
  test.each([1, 2, 3, 256])('%d channels have a proper header and read back', async (channels) => {
    const path = write('out.wav', { bits, channels, title: 'Été', comment: 'ACN, SN3D' });
    const bytes = readFileSync(path);
    expect([bytes.readUInt32LE(4), bytes.length % 2]).toEqual([bytes.length - 8, 0]);
    const wave = new WaveFile(bytes);
    const audioFormat = channels > 2 ? 0xfffe : bits === '32f' ? 3 : 1;
    expect(wave.fmt).toMatchObject({ audioFormat, numChannels: channels, sampleRate: 48000, dwChannelMask: 0 });
    expect(wave.listTags()).toMatchObject({ INAM: 'Été', ICMT: 'ACN, SN3D' });
    expect(wave.data).toMatchObject({ chunkSize: 3 * channels * HALF[bits].length });
    expect([...channelOf(await openSoundFile(path), channels)]).toEqual([0, 0, 0.5]);
  });
});

test('split files are named as in the thesis', () => {
  expect(splitPaths('Title.wav', 4)).toEqual([1, 2, 3, 4].map((index) => `Title_4_0_${index}.wav`));
  expect(splitPaths('Title.WAV', 16)[0]).toBe('Title_16_0_01.WAV');
  expect(splitPaths('No. 2', 8)[7]).toBe('No. 2_8_0_8.wav');
});

test('256 channels split into mono files', async () => {
  const last = write('split/Title.wav', { channels: 256, split: true });
  expect(basename(last)).toBe('Title_256_0_256.wav');
  expect(readdirSync(join(folder, 'split'))).toHaveLength(256);
  expect([...channelOf(await openSoundFile(last))]).toEqual([0, 0, 0.5]);
});

test('nothing is left by a discard, a refused name or a lack of room', () => {
  mkdirSync(join(folder, 'refused/a_16_0_09.wav'), { recursive: true });
  createWavOutput(join(folder, 'refused/b.wav'), { ...base, split: true }).discard();
  expect(() => write('refused/a.wav', { split: true })).toThrow('a_16_0_09.wav: this is a folder');
  expect(() => write('refused/c.wav', { frames: 1e14 })).toThrow(/c\.wav: this needs [\d.]+ GB, and the disk has/);
  expect(readdirSync(join(folder, 'refused'))).toEqual(['a_16_0_09.wav']);
});

// These files are sparse: their silence takes no room.
describeWith(['sox', 'ffprobe'], 'around 4 GB', () => {
  test.each([
    ['RIFF', 89_478_483],
    ['RF64', 89_478_484],
    ['RF64', 100_000_000],
  ])('the header is %s for %d frames', async (magic, frames) => {
    const path = write('large.wav', { frames });
    const descriptor = openSync(path, 'r');
    expect(new FileBytes(descriptor, 4).text(0, 4)).toBe(magic);
    closeSync(descriptor);
    // Past 4 GB of samples, sox looks for further chunks inside them, which takes it a minute in silence.
    if (frames * 48 < 2 ** 32) expect(Number(run('sox', '--info', '-s', path).toString())).toBe(frames);
    const probed = run('ffprobe', '-v', 'error', '-show_entries', 'stream=channels,duration_ts', '-of', 'csv', path);
    expect(probed.toString().trim()).toBe(`stream,16,${frames}`);
    const file = await openSoundFile(path);
    expect(statSync(path).size).toBe(file.dataOffset + frames * 48);
    const end = new Float32Array(3);
    readFrames(file, frames - 2, end, 16);
    expect([...end]).toEqual([0, 0.5, 0]);
    unlinkSync(path);
  });
});

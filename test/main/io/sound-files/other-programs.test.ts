import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openSoundFile } from '../../../../main/io/sound-files/open-sound-file';
import { describeWith } from '../../../rigs/programs';
import { bytesOf, channelOf, chunk, folder, formatChunk, run, wav } from './make-sounds';

/** A tone, noise and silence in turn, so that encoders use each of their methods. */
function writeSource(name: string, channels: number, frames: number) {
  let noise = 1;
  const samples = Int32Array.from({ length: frames * channels }, (_, i) => {
    noise = (Math.imul(noise, 1664525) + 1013904223) | 0;
    const frame = Math.floor(i / channels);
    const tone = 2 ** 30 * Math.sin(frame * (0.03 + 0.001 * (i % channels)));
    return [tone + (noise >> 12), noise >> 1, 0][Math.floor(frame / 5000) % 3];
  });
  // With a peak at full scale, normalising changes nothing.
  samples[0] = -(2 ** 31);
  writeFileSync(
    join(folder, name),
    wav(formatChunk({ channels, bits: 32, rate: 48000 }), chunk('data', bytesOf(samples))),
  );
}

/** Interleaved, as Spindrift reads it. */
async function read(name: string) {
  const file = await openSoundFile(join(folder, name), (message) => expect(message).toBeUndefined());
  expect(file.sampleRate).toBe(48000);
  const channels = Array.from({ length: file.channels }, (_, index) => channelOf(file, index + 1));
  return new Float32Array(file.frames * file.channels).map(
    (_, i) => channels[i % file.channels][Math.floor(i / file.channels)],
  );
}

/** sndfile-convert normalises whatever it reads or writes as floats, and leaves integers as they are. */
function reference(name: string, type: '-pcm32' | '-float32' = '-pcm32') {
  run('sndfile-convert', type, '-endian=little', name, 'reference.raw');
  const { buffer } = Uint8Array.from(readFileSync(join(folder, 'reference.raw')));
  return type === '-float32'
    ? new Float32Array(buffer)
    : new Float32Array(new Int32Array(buffer)).map((x) => x / 2 ** 31);
}

function difference(samples: Float32Array, expected: Float32Array) {
  expect(samples.length).toBe(expected.length);
  return samples.reduce((largest, sample, i) => Math.max(largest, Math.abs(sample - expected[i])), 0);
}

function normalised(samples: Float32Array) {
  const peak = samples.reduce((largest, sample) => Math.max(largest, Math.abs(sample)), 0);
  return samples.map((sample) => sample / peak);
}

const ffmpeg = (...args: string[]) => run('ffmpeg', '-v', 'error', '-y', '-i', ...args);

describeWith(['sndfile-convert', 'ffmpeg'], 'files from other programs read as libsndfile reads them', () => {
  beforeAll(() => {
    writeSource('stereo.wav', 2, 16001);
    writeSource('six.wav', 6, 16001);
    writeSource('long.wav', 2, 300_000);
  });

  const depths = ['-pcm16', '-pcm24', '-pcm32', '-float32', '-float64', '-alaw', '-ulaw'];
  test.each([
    ...['wav', 'wavex', 'rf64', 'w64', 'aif', 'caf'].flatMap((type) => depths.map((depth) => [type, depth])),
    ...['wav', 'w64', 'aif'].map((type) => [type, '-ima-adpcm']),
    ...['-pcms8', '-pcm16', '-pcm24'].map((depth) => ['flac', depth]),
    ['wav', '-ms-adpcm'],
    ['wav', '-pcmu8'],
    ['aif', '-pcms8'],
    ['wav', '-pcm24 -endian=big'],
    ['aif', '-pcm24 -endian=little'],
    ['caf', '-float32 -endian=little'],
  ])('%s %s is exact', async (type, options) => {
    run('sndfile-convert', ...options.split(' '), 'stereo.wav', `made.${type}`);
    const original = options.includes('float') ? 'stereo.wav' : `made.${type}`;
    expect(difference(await read(`made.${type}`), reference(original))).toBe(0);
  });

  test.each([
    ['six.wav', '-compression_level 0'],
    ['long.wav', '-frame_size 65535 -max_prediction_order 32'],
    ...['left_side', 'right_side', 'mid_side'].map((mode) => ['stereo.wav', `-ch_mode ${mode}`]),
  ])('FLAC of %s with %s is exact', async (source, options) => {
    ffmpeg(source, ...options.split(' '), 'made.flac');
    expect(difference(await read('made.flac'), reference('made.flac'))).toBe(0);
  });

  test.each(['stereo.wav mp3', 'stereo.wav mp2', 'six.wav ogg', 'six.wav opus'])('%s agrees to -80 dB', async (job) => {
    const [source, type] = job.split(' ');
    ffmpeg(source, `made.${type}`);
    const expected = normalised(reference(`made.${type}`, '-float32'));
    expect(difference(normalised(await read(`made.${type}`)), expected)).toBeLessThan(1e-4);
  });

  test.each(['wav', 'w64', 'aiff', 'caf', 'flac'])('%s written to a pipe is read to its end', async (type) => {
    // Where it can seek, ffmpeg counts Wave64's padding as one more frame, so the reference is always a WAV.
    ffmpeg('stereo.wav', '-c:a', type === 'flac' ? 'pcm_s24le' : 'pcm_s16le', 'whole.wav');
    writeFileSync(join(folder, 'piped'), ffmpeg('stereo.wav', '-f', type, '-'));
    expect(difference(await read('piped'), reference('whole.wav'))).toBe(0);
  });

  test.each(['rf64', 'w64', 'aif', 'caf'])('%s that is cut off is refused', async (type) => {
    run('sndfile-convert', '-pcm16', 'stereo.wav', `made.${type}`);
    writeFileSync(join(folder, 'cut'), readFileSync(join(folder, `made.${type}`)).subarray(0, -16000));
    await expect(openSoundFile(join(folder, 'cut'))).rejects.toThrow('it holds 0.250 s of the 0.333 s');
  });
});

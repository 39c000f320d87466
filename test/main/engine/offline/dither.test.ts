import { bytesIn, writeList, writeSound } from '../../../e2e/command-line/material';
import { noise, peakOf, residue, rmsOf, tone } from '../../../native-audio/rig';
import { succeed } from '../../../rigs/command-line';
import { rendered } from './rendering';

const STEP = 2 ** -15;
const FRAMES = 48000;
const product = (a, b) => a.reduce((sum, value, i) => sum + value * (b[i] ?? 0), 0) / a.length;

beforeAll(() => {
  writeSound('hiss.wav', noise(FRAMES));
  writeSound('tone.wav', tone(997, FRAMES));
  writeList('hiss.csv', 'time,file,gain', '0,hiss.wav,0.01', '1.5,hiss.wav,0.01');
});

test.each([false, true])(
  'the error is half a step of white noise, unlike in each channel (normalised: %s)',
  async (normalize) => {
    const exact = await rendered('hiss.csv', 'quad', { normalize, to: 1 });
    const { channels } = await rendered('hiss.csv', 'quad', { normalize, to: 1, bits: '16' });
    const [left, right] = [0, 1].map((c) => channels[c].map((sample, i) => (sample - exact.channels[c][i]) / STEP));
    expect(rmsOf(left)).toBeCloseTo(0.5, 1);
    expect(peakOf(left)).toBeLessThan(1.51);
    for (const other of [right, left.subarray(1), left.subarray(2), left.map(() => 0.5)])
      expect(Math.abs(product(left, other))).toBeLessThan(0.005);
  },
);

test('a tone under half a step survives, unless dither is off', async () => {
  const source = tone(997, FRAMES);
  const gain = (0.3 * STEP) / peakOf(source);
  writeList('faint.csv', 'time,file,azimuth,gain', `0,tone.wav,-30,${gain}`);
  const { channels } = await rendered('faint.csv', 'stereo', { bits: '16' });
  expect(product(channels[0], source) / product(source, source) / gain).toBeCloseTo(1, 1);
  expect(succeed('render', 'faint.csv', '--layout', 'stereo', '--bits', 16, '--no-dither', '-o', 'off.wav')).toMatch(
    'off.wav',
  );
  expect(
    bytesIn('off.wav')
      .subarray(-4 * FRAMES)
      .some(Boolean),
  ).toBe(false);
});

test('unused channels and rests are silent, and an excerpt is part of the whole', async () => {
  const { channels } = await rendered('hiss.csv', 'quad', { bits: '16' });
  expect([channels[2], channels[3], channels[0].subarray(FRAMES, 1.5 * FRAMES)].map(peakOf)).toEqual([0, 0, 0]);
  const excerpt = await rendered('hiss.csv', 'quad', { bits: '16', from: 0.25 });
  expect(
    residue(
      excerpt.channels,
      channels.map((channel) => channel.subarray(12000)),
    ),
  ).toBe(0);
});

test('the whole file is the same for any number of threads', () => {
  for (const threads of [1, 3])
    succeed(
      'render',
      'hiss.csv',
      '--layout',
      'binaural',
      '--bits',
      16,
      '--loudness',
      '--threads',
      threads,
      '-o',
      `${threads}.wav`,
    );
  expect(bytesIn('1.wav').equals(bytesIn('3.wav'))).toBe(true);
});

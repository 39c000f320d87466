import { spawnSync } from 'node:child_process';
import { toDecibels } from '../../../../core/base/units';
import { spray, writeList, writePiece, writeSound } from '../../../e2e/command-line/material';
import { noise, residue } from '../../../native-audio/rig';
import { describeWith } from '../../../rigs/programs';
import { rendered } from './rendering';

const sine = (frequency, frames, phase = 0) =>
  Float32Array.from({ length: frames }, (_, i) => Math.sin((2 * Math.PI * frequency * i) / 48000 + phase));

beforeAll(() => {
  const around = { azimuth: { extent: { mult: 180 } } };
  writePiece(
    'swell.spindrift',
    spray({ sound: 'palette:thud', seconds: 8, gain: 0.1, ...around }, { duration: 9, fadeIn: 7 }),
    spray({ sound: 'palette:wood', seconds: 3, gain: 0.2, ...around }, { start: 5 }),
  );
});

test.each([
  [-30, 0],
  [110, 1.49],
])('a full-scale 997 Hz tone at %d° reads -3.01 LUFS, plus %d', async (azimuth, more) => {
  writeSound('tone.wav', sine(997, 96000));
  writeList('tone.csv', 'time,file,azimuth', `0,tone.wav,${azimuth}`);
  const { measurement } = await rendered('tone.csv', '5.1', { measure: true });
  expect(measurement.integrated).toBeCloseTo(-3.01 + more, 2);
});

test('a peak between samples is found, across slices and at the very end', async () => {
  writeSound(
    'quarter.wav',
    sine(12000, 48000, Math.PI / 4).map((sample, i) => sample * Math.sin((Math.PI * i) / 48000)),
  );
  writeList('quarter.csv', 'time,file,azimuth', '0,quarter.wav,-30');
  const { levels, measurement } = await rendered('quarter.csv', 'stereo', { measure: true });
  expect([levels[0].peak, ...measurement.truePeaks].map(toDecibels)).toEqual([
    expect.closeTo(-3.01, 1),
    expect.closeTo(0, 1),
    -Infinity,
  ]);

  writeSound('pair.wav', Float32Array.of(0.5, 0.5));
  for (const frame of [0, 8191, 16383, 20000]) {
    writeList('pair.csv', 'time,file,azimuth', `${frame / 48000},pair.wav,-30`);
    expect((await rendered('pair.csv', 'stereo', { measure: true })).measurement.truePeaks[0]).toBeCloseTo(
      2 / Math.PI,
      2,
    );
  }
});

test('the filtered tail of an event that ends just before a slice is kept, measured or not', async () => {
  writeSound('hiss.wav', noise(16380));
  writeList('edge.csv', 'time,file', '0,hiss.wav', '0.5,hiss.wav');
  const whole = await rendered('edge.csv', 'binaural');
  const excerpt = await rendered('edge.csv', 'binaural', { from: 0.1, measure: true });
  expect(
    residue(
      excerpt.channels,
      whole.channels.map((channel) => channel.subarray(4800)),
    ),
  ).toBe(0);
  expect(whole.measurement).toBeUndefined();
});

describeWith(['ffmpeg', 'ffprobe', 'sndfile-info'], 'beside other programs', () => {
  const run = (program, ...args) => {
    const { stdout, stderr } = spawnSync(program, args, { encoding: 'utf8' });
    return stdout + stderr;
  };
  const figure = (text, name) => Number([...text.matchAll(new RegExp(`${name} *: +(\\S+)`, 'g'))].at(-1)[1]);

  test.each([
    ['stereo', { sampleRate: 44100, bits: '16', normalize: true }],
    ['5.1', { sampleRate: 48000, bits: '24', from: 1.234 }],
    ['binaural', { sampleRate: 96000, bits: '32f' }],
  ])("%s agrees with ffmpeg's ebur128, and its header says the same", async (layout, options) => {
    const { output, measurement } = await rendered('swell.spindrift', layout, { ...options, measure: true });
    const ours = [measurement.integrated, toDecibels(Math.max(...measurement.truePeaks)), measurement.range];
    const meter = run('ffmpeg', '-nostats', '-i', output, '-af', 'ebur128=peak=true', '-f', 'null', '-');
    ['I', 'Peak', 'LRA'].forEach((name, i) =>
      expect(Math.abs(figure(meter, name) - ours[i])).toBeLessThan([0.1, 0.2, 0.5][i]),
    );
    const header = run('sndfile-info', '--broadcast', output);
    ['Loudness value', 'true peak level', 'Loudness range'].forEach((name, i) =>
      expect(figure(header, name)).toBeCloseTo(ours[i], 2),
    );
  });

  test('a plain render has its place in the piece, and no date or loudness', async () => {
    const { output } = await rendered('swell.spindrift', 'quad', {
      from: 2,
      to: 3,
      title: `Été 音 ${'x'.repeat(300)}`,
    });
    const tags = JSON.parse(run('ffprobe', '-v', 'error', '-show_format', '-of', 'json', output)).format.tags;
    expect(tags).toMatchObject({
      encoded_by: 'Spindrift',
      time_reference: '96000',
      title: expect.stringMatching(/^Été 音/),
    });
    expect(tags.date).toBeUndefined();
    expect(run('sndfile-info', '--broadcast', output)).toMatch(/: Ete \? x{250}\n[^]*BWF version +: 1\n/);
  });
});

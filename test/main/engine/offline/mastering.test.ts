import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toneQuality } from '../../../../bench/artefacts';
import { exactPeak } from '../../../../bench/exact-peak';
import { toDecibels, toGain } from '../../../../core/base/units';
import { renderFacts, renderWarnings } from '../../../../main/engine/offline/summary';
import { bytesIn, spray, write, writeList, writePiece, writeSound } from '../../../e2e/command-line/material';
import { noise, peakOf, residue, tone } from '../../../native-audio/rig';
import { folder, spindrift, succeed } from '../../../rigs/command-line';
import { describeWith } from '../../../rigs/programs';
import { rendered } from './rendering';

const around = { azimuth: { extent: { mult: 180 } } };
const clips = [
  spray({ sound: 'palette:thud', seconds: 4, gain: 0.1, ...around }, { duration: 4 }),
  spray({ sound: 'palette:wood', seconds: 3, gain: 0.2, ...around }, { start: 1 }),
];

function writeAlone(name, samples, sampleRate = 48000) {
  writeSound(`${name}.wav`, samples, sampleRate);
  writeList(`${name}.csv`, 'time,file,azimuth', `0,${name}.wav,-30`);
}

beforeAll(() => {
  writePiece('dry.spindrift', ...clips);
  const tracks = [{ eq: [{ type: 'peak', frequency: 200, gain: 2, q: 2 }], room: 'hall', send: 0.3 }];
  write(
    'mixed.spindrift',
    JSON.stringify({ format: 'spindrift-piece', version: 3, rooms: [{ name: 'hall', decay: 0.4 }], tracks, clips }),
  );
});

describe('the limiter', () => {
  test.each([
    ['dry', 'binaural', { bits: '16' }],
    ['dry', '5.1', { sampleRate: 44100, from: 0.5, to: 0.501 }],
    ['mixed', 'stereo', { to: 3 }],
  ])('changes no byte of a %s piece in %s that stays below the ceiling', async (piece, layout, options) => {
    const plain = await rendered(`${piece}.spindrift`, layout, { ...options, gain: -6, measure: true });
    const bytes = readFileSync(plain.output);
    const ceiling = toDecibels(Math.max(...plain.measurement.truePeaks)) + (options.to < 1 ? 30 : 0.3);
    const limited = await rendered(`${piece}.spindrift`, layout, { ...options, gain: -6, measure: true, ceiling });
    expect(limited.limiting).toEqual({ greatestReduction: 0, seconds: 0, moments: [] });
    expect(readFileSync(limited.output).equals(bytes)).toBe(true);
  });

  test('gives all channels one gain, with no delay, lets go entirely, and says where it worked', async () => {
    writeSound(
      'steady.wav',
      tone(440, 3 * 48000).map((sample) => 0.1 * sample),
    );
    writeSound('click.wav', Float32Array.of(1));
    writeList('click.csv', 'time,file,azimuth,gain', '0,steady.wav,30,1', '1.5,click.wav,-30,2');
    const plain = await rendered('click.csv', 'stereo');
    const limited = await rendered('click.csv', 'stereo', { ceiling: -6 });
    const [left, right] = limited.channels;
    expect(left.length).toBe(plain.channels[0].length);
    expect(toDecibels(left[72000])).toBeCloseTo(-6, 2);
    expect(right[72010] / plain.channels[1][72010]).toBeCloseTo(left[72000] / 2, 4);
    for (const range of [[0, 71600], [82000]]) {
      expect(residue([right.subarray(...range)], [plain.channels[1].subarray(...range)])).toBe(0);
    }
    expect(renderFacts(limited).slice(0, 2)).toEqual([
      'Limiter at -6 dBTP: up to 12.0 dB off, for 0.1 s in all (4%).',
      expect.stringMatching(/^It worked hardest at 0:01.[45] \(12.0 dB\).$/),
    ]);
  });

  test.each([8000, 44100, 96000, 384000])('holds peaks between samples at %d Hz, across slices', async (sampleRate) => {
    // Bursts at a quarter and at two fifths of the sample rate, whose crests fall between the samples.
    const burst = (i) =>
      Math.sin((Math.PI * i) / 512) ** 8 * Math.sin(2 * Math.PI * (i & 512 ? 0.25 : 0.4) * i + Math.PI / 4);
    writeAlone(
      'bursts',
      Float32Array.from({ length: 34304 }, (_, i) => (1 + i / 4000) * burst(i)),
      sampleRate,
    );
    const { channels } = await rendered('bursts.csv', 'stereo', { sampleRate, ceiling: -1 });
    expect(toDecibels(exactPeak(channels[0]))).toBeCloseTo(-1, 1);
  });

  test('leaves a low tone pure', async () => {
    writeAlone('low', tone(20, 96000));
    const { channels, limiting } = await rendered('low.csv', 'stereo', { gain: 9, ceiling: -1 });
    expect(limiting.greatestReduction).toBeGreaterThan(9.9);
    expect(toneQuality(channels[0].slice(24000, 72000), 48000, 20).worstArtefact).toBeLessThan(-100);
  });

  test('a part nulls against the whole, and a ceiling of 0 does not clip', async () => {
    const options = { gain: 40, ceiling: 0 };
    const whole = await rendered('dry.spindrift', 'quad', options);
    const part = await rendered('dry.spindrift', 'quad', { ...options, from: 2.3456, to: 3.1 });
    expect(part.limiting.greatestReduction).toBeGreaterThan(10);
    expect(
      residue(
        part.channels,
        whole.channels.map((channel) => channel.subarray(112589, 148800)),
      ),
    ).toBe(0);
    expect(Math.max(...whole.channels.map(peakOf))).toBeLessThanOrEqual(1);
  });
});

describe('a target', () => {
  test('is met from below the gate, and from above full scale', async () => {
    for (const level of [-80, 20]) {
      writeAlone(
        'hiss',
        noise(48000).map((sample) => toGain(level) * sample),
      );
      const result = await rendered('hiss.csv', 'stereo', { targetLoudness: -20, bits: '24', measure: true });
      expect(result).toMatchObject({ passes: 2, measurement: { integrated: expect.closeTo(-20, 1) } });
    }
  });

  test.each([
    [{ targetLoudness: -5, ceiling: -20 }, /^The target of -5 LUFS was not met: the loudness is -\d\d/],
    [{ targetLoudness: -20, to: 0.2 }, /not met: the render is too short or quiet/],
  ])('that cannot be met is reported: %j', async (options, warning) => {
    const result = await rendered('dry.spindrift', 'stereo', { ...options, measure: true });
    expect(renderWarnings(result)).toEqual([expect.stringMatching(warning)]);
  });

  test('without a ceiling tells of a peak that clips between samples', async () => {
    writeAlone(
      'quarter',
      Float32Array.from({ length: 48000 }, (_, i) => (i % 9600 < 2400 ? Math.sin((Math.PI * (i + 0.5)) / 2) : 0)),
    );
    const result = await rendered('quarter.csv', 'stereo', { targetLoudness: -5, measure: true });
    expect(renderWarnings(result)).toEqual([expect.stringMatching(/true peak is \+.* may clip on playback/)]);
  });
});

describeWith(['ffmpeg'], "by ffmpeg's meter", () => {
  test.each([
    ['dry', 'stereo', -7],
    ['mixed', 'binaural', -9],
    ['dry', '5.1', -9],
  ])('a %s piece in %s meets its target and its ceiling', async (piece, layout, ceiling) => {
    const progress = [];
    const options = { targetLoudness: -16, ceiling, measure: true, onProgress: (done) => progress.push(done) };
    const { output, limiting, passes } = await rendered(`${piece}.spindrift`, layout, options);
    const { stderr } = spawnSync('ffmpeg', ['-nostats', '-i', output, '-af', 'ebur128=peak=true', '-f', 'null', '-']);
    const [, loudness, peak] = /Summary[^]*I: +(\S+)[^]*Peak: +(\S+)/.exec(stderr).map(Number);
    expect(limiting.greatestReduction).toBeGreaterThan(3);
    expect(Math.abs(loudness + 16)).toBeLessThan(0.25);
    expect(peak).toBeLessThan(ceiling + 0.15);
    expect(passes).toBeLessThanOrEqual(3);
    expect([progress, progress.at(-1)]).toEqual([progress.toSorted((a, b) => a - b), 1]);
  });
});

describe('on the command line', () => {
  test('any number of threads gives the same file', () => {
    const flags = ['--layout', 'stereo', '--target-loudness', -14, '--ceiling', -3, '--bits', 16];
    for (const threads of [1, 3])
      succeed('render', 'mixed.spindrift', ...flags, '--threads', threads, '-o', `${threads}.wav`);
    expect(bytesIn('1.wav').equals(bytesIn('3.wav'))).toBe(true);
  });

  test('settings that contradict each other are refused', () => {
    const { status, stderr } = spindrift(
      'render',
      'dry.spindrift',
      '--layout',
      'stereo',
      '-o',
      'no.wav',
      '--gain',
      0,
      '--target-loudness',
      -16,
    );
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('--gain and --target-loudness each decide the gain.'),
    ]);
  });

  test("a venue's own level replaces the shared one, and its papers tell what was done", () => {
    const venues = [
      '--layout',
      'quad',
      '--with',
      'no-ceiling',
      '--layout',
      'stereo',
      '--with',
      'target-loudness=-16,split',
    ];
    succeed('deliver', 'dry.spindrift', '-o', 'tour', '--gain', -3, '--ceiling', -6, ...venues);
    const [quad, stereo] = ['quad', 'stereo'].map((name) =>
      JSON.parse(bytesIn(join('tour', name, 'dry-figures.json'))),
    );
    expect(quad).toMatchObject({ gainInDecibels: -3, ceiling: null, limiting: null });
    expect(stereo).toMatchObject({ targetLoudness: -16, ceiling: -6, truePeak: expect.closeTo(-6, 1) });
    expect(stereo.limiting.moments[0].reduction).toBe(stereo.limiting.greatestReduction);
    expect(readFileSync(join(folder, 'tour/stereo/dry-channel-sheet.html'), 'utf8')).toMatch(
      /dB for a target of -16 LUFS[^]*at -6 dBTP: up to \d[^]*Limited most at<\/dt><dd>0:0\d/,
    );
  });
});

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { residue } from '../../../../native-audio/rig';
import { folder, readChannels, spindrift, succeed } from '../../../../rigs/command-line';

const speakers = [
  { channel: 1, azimuth: -30, distance: 3 },
  { channel: 2, azimuth: 30, distance: 5 },
  { channel: 3, azimuth: 180, distance: 4 },
  { channel: 5, sub: true },
];
writeFileSync(join(folder, 'hall.json'), JSON.stringify({ name: '<script>&', speakers }));

test('prints figures, advice and warnings, and draws a page in which the name stays text', () => {
  expect(succeed('layout', 'check', 'hall.json', '-o', 'hall.html')).toMatch(
    /3 loudspeakers and 1 subwoofer on 5 channels.*VBAP +0.0 dB +4.4 dB.*5.9 ms earlier.*gap of 150°/s,
  );
  const page = readFileSync(join(folder, 'hall.html'), 'utf8');
  expect(page).not.toContain('<script');
  expect(page.match(/>Direction error</g)).toHaveLength(2);
});

test('gives JSON, with the maps if they are asked for', () => {
  const { version, methods, grid } = JSON.parse(
    succeed('layout', 'check', 'hall.json', '--maps', '--align', '--method', 'hoa', '--order', 3),
  );
  expect([version, grid.step]).toEqual([1, 3]);
  expect(methods).toMatchObject([{ method: 'hoa', order: 3, covered: { loudnessRange: 0 } }]);
  expect([methods[0].maps.width.length, methods[0].maps.width[0].length]).toEqual([61, 120]);
});

test('refuses a drawing of another kind', () => {
  expect(spindrift('layout', 'check', 'quad', '-o', 'maps.png')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/maps.png.*\.svg/),
  });
});

test('a render that is fitted, aligned and crossed over is the same on any threads and over any range', async () => {
  const rows = Array.from(
    { length: 40 },
    (_, at) => `${at * 0.037},palette:${at % 2 ? 'thud' : 'crack'},${at * 9 - 175},0.2`,
  );
  writeFileSync(join(folder, 'list.csv'), ['time,file,azimuth,gain', ...rows].join('\n'));
  const rendered = (...more) => {
    succeed(
      'render',
      'list.csv',
      '--layout',
      'hall.json',
      '--align',
      '--crossover',
      80,
      '--rotate',
      -20,
      '--bits',
      '32f',
      '-o',
      'out.wav',
      ...more,
    );
    return readChannels('out.wav');
  };
  const whole = await rendered('--threads', 1);
  expect(whole.map((channel) => channel.some((sample) => sample !== 0))).toEqual([true, true, true, false, true]);
  expect(readFileSync(join(folder, 'out.wav'), 'latin1')).toContain(
    '20 degrees to the left; aligned for distance; subwoofers crossed over at 80 Hz',
  );
  expect(residue(whole, await rendered('--threads', 3))).toBe(0);
  expect(
    residue(
      whole.map((channel) => channel.slice(24_480, 60_000)),
      await rendered('--from', 0.51, '--to', 1.25),
    ),
  ).toBe(0);
});

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rmsOf } from '../../native-audio/rig';
import { folder, readChannels, spindrift, succeed } from '../../rigs/command-line';

const SCORE = '0, 0, 2, 12\n0, 1, .5, .1, 50,100\n0, 2, .4, .2, 50,100\n2000, 3, .0, .0, 50,100\n';
beforeAll(() => writeFileSync(join(folder, 'score.txt'), SCORE));

async function rendered(input, layout = 'stereo') {
  succeed('render', input, '--layout', layout, '--bits', '32f', '-o', 'out.wav');
  return readChannels('out.wav');
}

/** By how many frames the left channel lags. */
function lagOf([left, right]) {
  const lags = Array.from({ length: 81 }, (_, at) => at - 40);
  const sums = lags.map((lag) => {
    let sum = 0;
    for (let at = 40; at < right.length - 40; at++) sum += left[at + lag] * right[at];
    return sum;
  });
  return lags[sums.indexOf(Math.max(...sums))];
}

test.each([1, -1])('towards %d, the far ear lags by the path round a head, and is no softer', async (side) => {
  const still = ['--mutation', 0, '--wave-crossover', 0, '--slice', 0.05, '--seconds', 1];
  succeed('evolve', 'palette:breath', '--target', `1,${side}`, ...still, '-o', 'side.spindrift');
  succeed('events', 'side.spindrift', '-o', 'side.csv');
  const [head, ...rows] = readFileSync(join(folder, 'side.csv'), 'utf8').split('\n');
  const [left, right] = rows.map((row) => Number(row.split(',')[head.split(',').indexOf('offset')]));
  const channels = await rendered('side.spindrift');
  expect(side * lagOf(channels)).toBeGreaterThan(20);
  expect(Math.abs(lagOf(channels) - 48000 * (right - left))).toBeLessThanOrEqual(0.5);
  expect(rmsOf(channels[0]) / rmsOf(channels[1])).toBeCloseTo(1, 1);
});

test('a scored evolution sounds the same from its event list', async () => {
  expect(succeed('evolve', 'palette:breath', '--score', 'score.txt', '-o', 'a.spindrift')).toMatch(/evolving for 2 s/);
  succeed('events', 'a.spindrift', '-o', 'a.csv');
  const [piece, list] = [await rendered('a.spindrift'), await rendered('a.csv')];
  expect(rmsOf(piece[0])).toBeGreaterThan(0.003);
  expect(piece[0].every((value, at) => value === list[0][at])).toBe(true);
});

test('sines visit targets all over the dome, without a click', async () => {
  const targets = ['1,-0.5,0', '1,1,0', '1,0.5,0', '1,0,1'].flatMap((target) => ['--target', target]);
  succeed('evolve', '--dome', ...targets, '--every', 2, '--seconds', 8, '--high', 400, '-o', 'dome.spindrift');
  const channels = await rendered('dome.spindrift', 'dome-16');
  expect(channels.filter((channel) => rmsOf(channel) > 0.005).length).toBeGreaterThan(9);
  let sharpest = 0;
  for (const samples of channels) {
    for (let at = 2; at < samples.length; at++) {
      sharpest = Math.max(sharpest, Math.abs(samples[at] - 2 * samples[at - 1] + samples[at - 2]));
    }
  }
  // The second difference of a full-scale sine at 400 Hz is 0.0027.
  expect(sharpest).toBeLessThan(0.003);
});

test.each([
  ['0, 0, 0, 5\n9, 2, 7, 0, 50, 100', [], /bad.txt: line 2: the crossover rate/],
  ['\n0, 0, 25, 3000', [], /bad.txt: line 2: the window reaches 3000.*at least 150 s/],
  ['0, 0, 2, 12', ['--slice', 2], /line 1: the window reaches 12.*give --slice 0\.\d+/],
])('refuses %j, and writes nothing', (score, flags, message) => {
  writeFileSync(join(folder, 'bad.txt'), score);
  const { status, stderr } = spindrift(
    'evolve',
    'palette:breath',
    '--score',
    'bad.txt',
    ...flags,
    '-o',
    'no.spindrift',
  );
  expect([status, existsSync(join(folder, 'no.spindrift'))]).toEqual([1, false]);
  expect(stderr).toMatch(message);
});

test.each([
  [['--low', 2000], 1, /--low \(2000 Hz\) is above --high \(1320 Hz\)/],
  [['--target', '1,0,1'], 0, /height is not heard in stereo/],
  [['--dome', '--shadow', 3], 0, /--shadow is for stereo/],
])('%j, which cannot do what it says, is told', (flags, code, message) => {
  const { status, stderr } = spindrift('evolve', ...flags, '-o', 'told.spindrift');
  expect([status, stderr]).toEqual([code, expect.stringMatching(message)]);
});

import { Cutter } from '../../../../core/base/signal/cutter';
import { OnsetDetector } from '../../../../core/base/signal/onset-detector';
import { hits, inBlocks, noise, RATE, signal, sine } from './signals';

const TIMES = [0.25, 0.613, 0.76, 1.304, 1.555, 2.1];
const HITS = hits(TIMES, 2.6);

function onsets(samples: Float32Array, size = 512) {
  const found = [];
  inBlocks(samples, size, new OnsetDetector(RATE, (at) => found.push(at / RATE)));
  return found;
}

function pieces(samples: Float32Array, longest: number, size = 3000) {
  const found = [];
  const cutter = new Cutter(RATE, longest * RATE, (piece, start) => found.push({ start, samples: piece.slice() }));
  inBlocks(samples, size, cutter);
  cutter.finish();
  return found;
}

test.each([1, 0.05])('loud and soft hits are found, at a gain of %d', (gain) => {
  const found = onsets(HITS.map((sample) => gain * sample));
  expect(found).toHaveLength(TIMES.length);
  found.forEach((time, index) => expect(Math.abs(time - TIMES[index])).toBeLessThan(0.012));
});

test('a steady sound has no onset but its first', () => {
  for (const steady of [noise(), sine(55), sine(440)]) expect(onsets(signal(3, steady))).toHaveLength(1);
});

test('cuts fall just before the attacks, and the pieces make up the whole', () => {
  const found = pieces(HITS, 2);
  expect(found).toHaveLength(TIMES.length + 1);
  found.slice(1).forEach(({ start }, index) => {
    expect(TIMES[index] - start / RATE).toBeGreaterThanOrEqual(0);
    expect(TIMES[index] - start / RATE).toBeLessThan(0.004);
  });
  const joined = Buffer.concat(found.map(({ samples }) => Buffer.from(samples.buffer)));
  expect(joined.equals(Buffer.from(HITS.buffer))).toBe(true);
});

test('a drone is cut at the limit, however it arrives', () => {
  for (const size of [100, 1e6]) {
    expect(pieces(signal(2.5, sine(100)), 1, size).map(({ samples }) => samples.length / RATE)).toEqual([1, 1, 0.5]);
  }
});

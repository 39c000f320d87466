import { CEILING, Limiter } from '../../../native-audio/master/limiter';
import { Bus } from '../../../native-audio/signal/bus';
import { noise, peakOf, residue, rmsOf, simdProcessor, tone } from '../rig';

function limit(channels, block = 256) {
  const processor = simdProcessor();
  const bus = new Bus(processor, channels.length, block);
  const limiter = new Limiter(processor.kernels, bus, 48000);
  const out = channels.map(({ length }) => new Float32Array(length));
  for (let at = 0; at < out[0].length; at += block) {
    const frames = Math.min(block, out[0].length - at);
    channels.forEach((channel, c) => bus.samples[c].set(channel.subarray(at, at + frames)));
    limiter.process(frames);
    out.forEach((channel, c) => channel.set(bus.samples[c].subarray(0, frames), at));
  }
  return out;
}

test('up to the ceiling it changes nothing and delays nothing', () => {
  const input = [noise(9000).map((x) => 2 * x * CEILING), new Float32Array(9000).fill(-CEILING)];
  expect(residue(limit(input), input)).toBe(0);
});

test.each([32, 256, 1000])(
  'nothing passes the ceiling in blocks of %i, and the channels keep their balance',
  (block) => {
    const loud = noise(20_000).map((x, i) => x * 1000 ** Math.sin(i / 900));
    const [first, second] = limit([loud, loud.map((x) => x / 4)], block);
    expect(peakOf(first)).toBeLessThanOrEqual(CEILING);
    expect(residue([first], [second.map((x) => 4 * x)])).toBe(0);
  },
);

test('a steady bass tone is turned down, not clipped', () => {
  const input = tone(40, 24_000);
  const [out] = limit([input.map((x) => 4 * x)]);
  expect(rmsOf(out.map((x, i) => x - CEILING * input[i]).subarray(4800))).toBeLessThan(1e-4);
});

test('within a second of a peak it is back to changing nothing', () => {
  const input = tone(440, 60_000).map((x, i) => (i === 700 ? 50 : x / 2));
  const [out] = limit([input]);
  expect(peakOf(out.subarray(800, 2000))).toBeLessThan(0.02);
  expect(residue([out.subarray(48_700)], [input.subarray(48_700)])).toBe(0);
});

test('what is not a number never reaches the hall', () => {
  const [out] = limit([Float32Array.of(0.5, NaN, Infinity, -Infinity, 0.5)]);
  expect(Array.from(out)).toEqual([0.5, 0, 0, 0, 0.5]);
});

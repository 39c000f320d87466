import { convolutionPlan, convolve } from '../../../../core/base/signal/convolution';
import { errorLevel, gather, inStretches, noise, signal } from '../../sounds/alloy/signals';

function plainly(a, b) {
  const sums = new Float64Array(a.length + b.length - 1);
  b.forEach((weight, delay) => weight && a.forEach((sample, i) => (sums[i + delay] += weight * sample)));
  return sums;
}

test.each([
  [1, 1],
  [1024, 1025],
  [3000, 1],
  [2500, 3000],
])('%i frames with %i equal the plain sum', (first, second) => {
  const [a, b] = [noise(first, 1), noise(second, 2)];
  expect(errorLevel(gather(convolve(signal([a]), signal([b])))[0], plainly(a, b))).toBeLessThan(-120);
});

test('a filter that is too long to be held is applied in passes', () => {
  const [a, b] = [noise(18000, 1), new Float32Array(17500)];
  for (const delay of [0, 1023, 16383, 16384, 17499]) b[delay] = 1;
  const [wideA, wideB] = [a, b].map((samples) => signal(Array(65).fill(samples)));
  expect(convolutionPlan(wideA, wideB).passes).toBe(2);
  function* lastChannel() {
    for (const block of inStretches(3, (stretch) => convolve(wideA, wideB, stretch)))
      yield { ...block, channels: block.channels.slice(-1) };
  }
  expect(errorLevel(gather(lastChannel())[0], plainly(a, b))).toBeLessThan(-120);
});

test('each channel has its own filter, and stretches that are made apart are the whole, to the bit', () => {
  const [a, b] = [[1, 2, 3].map((seed) => noise(5000, seed)), [4, 5, 6].map((seed) => noise(2100, seed))];
  const whole = gather(convolve(signal(a), signal(b)));
  whole.forEach((samples, channel) => expect(errorLevel(samples, plainly(a[channel], b[channel]))).toBeLessThan(-120));
  for (const count of [2, 9]) {
    expect(gather(inStretches(count, (stretch) => convolve(signal(a), signal(b), stretch)))).toEqual(whole);
  }
});

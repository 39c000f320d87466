import { alloy } from '../../../../core/sounds/alloy/blend';
import { looped } from '../../../../core/sounds/alloy/material';
import { ALLOY_DEFAULTS } from '../../../../core/sounds/alloy/settings';
import { upsampled } from '../../../../core/sounds/alloy/upsample';
import { errorLevel, gather, inStretches, noise, signal, sine } from './signals';

const blend = (a, b, settings = {}) => gather(alloy([a, b], { ...ALLOY_DEFAULTS, ...settings }));
const sum = (channels) => channels[0].map((_, i) => channels.reduce((total, samples) => total + samples[i], 0));

test.each([1, 511, 31744, 33000])('%i frames alloyed with themselves come back, whole or in parts', (frames) => {
  const samples = noise(frames, 1);
  const sound = signal([samples]);
  expect(errorLevel(blend(sound, sound)[0], samples)).toBeLessThan(-120);
  expect(errorLevel(sum(blend(sound, sound, { places: 3 })), samples)).toBeLessThan(-120);
});

test.each([256, 16384])('state 1 is the second sound, to its last sample, with a window of %i', (window) => {
  const [a, b] = [[noise(30000, 1)], [2, 3, 4].map((seed) => noise(70000, seed))];
  const made = blend(signal(a), signal(b), { rule: '255', steps: 1000, cutoff: 1000, window });
  // The first generation is random.
  b.forEach((samples, channel) =>
    expect(errorLevel(made[channel].slice(20000), samples.slice(20000))).toBeLessThan(-120),
  );
});

test.each([
  [7, 'log'],
  [20, 'linear'],
])('%i places in %s bands add up to the alloy in mono', (places, bands) => {
  const [a, b] = [signal([noise(9000, 1), noise(9000, 2)]), signal([noise(5000, 3)], 44100)];
  const parts = blend(a, b, { places, bands });
  const mono = sum(blend(a, b, { bands })).map((sample) => sample / 2);
  expect(parts).toHaveLength(places);
  expect(errorLevel(sum(parts), mono)).toBeLessThan(-120);
});

test('a tone is in the place of its own band', () => {
  const tone = signal([sine(9000, 15000)]);
  const peaks = blend(tone, tone, { places: 4 }).map((samples) => Math.max(...samples.slice(2000, 7000)));
  expect(peaks.map((peak) => peak.toFixed(3))).toEqual(['0.000', '0.000', '1.000', '0.000']);
});

test.each([
  [44100, 48000, 1000],
  [44100, 48000, 18000],
  [8000, 96000, 3000],
  [22254, 44101, 9000],
])('from %i Hz to %i Hz, a tone of %i Hz keeps its time and level, and gains no image', (from, to, hertz) => {
  const out = new Float32Array(2000);
  upsampled(signal([sine(8000, hertz, from)], from), to).read(3001, out);
  expect(errorLevel(out, sine(5001, hertz, to).slice(3001))).toBeLessThan(-95);
});

test.each([1, 7, 100])('a loop of %i frames reads the same from anywhere', (frames) => {
  const samples = noise(frames, 1);
  for (const start of [-60, -5, 0, 95, 230, 260]) {
    const out = new Float32Array(50).fill(9);
    looped(signal([samples]), 250).read(start, out);
    expect(out).toEqual(out.map((_, i) => (start + i < 0 || start + i >= 250 ? 0 : samples[(start + i) % frames])));
  }
});

test.each([{}, { places: 3 }, { window: 16384 }])(
  'stretches that are made apart are the whole, to the bit %j',
  (more) => {
    const sounds = [signal([noise(100000, 1)]), signal([noise(70000, 2)])] as const;
    const settings = { ...ALLOY_DEFAULTS, cutoff: 0.5, ...more };
    const whole = gather(alloy(sounds, settings));
    for (const count of [2, 5]) {
      const parts = gather(inStretches(count, (stretch) => alloy(sounds, settings, stretch)));
      whole.forEach((samples, channel) => expect(errorLevel(parts[channel], samples)).toBe(-Infinity));
    }
  },
);

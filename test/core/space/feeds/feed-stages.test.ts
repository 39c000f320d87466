/** The crossover and the alignment, heard through the mixer. */
import { toDecibels } from '../../../../core/base/units';
import { createSpatialiser } from '../../../../core/space/recipe';
import { spatialiserFor } from '../../../../main/material/layouts/load-spatialiser';
import { createPlainProcessor } from '../../../../native-audio/kernels/plain-kernels';
import { stagesHistory } from '../../../../native-audio/mixer/output-stage';
import { mix, noise, peakOf, residue, sound } from '../../../native-audio/rig';
import { layoutOf, type Placing } from '../listening';

const PAIR: Placing[] = [[-30], [30]];
const sub = (marks = {}): Placing => [0, 0, { sub: true, ...marks }];

function hall(placings: Placing[], options) {
  return spatialiserFor(layoutOf(placings), { method: 'vbap', sampleRate: 48_000, ...options });
}

function impulses(placings: Placing[], options = {}, azimuth = -30) {
  const { sampleRate = 48_000 } = options;
  const spatialiser = createSpatialiser(structuredClone(hall(placings, options).recipe));
  const click = sound(
    Float32Array.from({ length: 200 }, (_, at) => Number(at === 100)),
    sampleRate,
  );
  return mix({ a: click }, [{ azimuth }], 300 + stagesHistory(spatialiser.stages), { spatialiser, sampleRate });
}

function level(channels: Float32Array[], frequency: number, sampleRate = 48_000) {
  const part = (wave) =>
    channels.reduce(
      (all, samples) =>
        samples.reduce((sum, x, at) => sum + x * wave((2 * Math.PI * frequency * at) / sampleRate), all),
      0,
    );
  return toDecibels(Math.hypot(part(Math.cos), part(Math.sin)));
}

test.each([
  [80, 48_000],
  [40, 96_000],
  [300, 8000],
])(
  'a crossover at %d Hz has the slopes of Linkwitz and Riley, and sums flat at a rate of %d',
  (crossover, sampleRate) => {
    const [left, right, bass] = impulses([...PAIR, sub()], { crossover, sampleRate });
    expect(peakOf(right)).toBe(0);
    for (const ratio of [0.25, 0.5, 0.8, 1, 1.3, 2, 4, 8]) {
      const frequency = ratio * crossover;
      const warped = Math.tan((Math.PI * frequency) / sampleRate) / Math.tan((Math.PI * crossover) / sampleRate);
      const at = (...channels) => level(channels, frequency, sampleRate);
      expect(Math.abs(at(left, bass))).toBeLessThan(0.05);
      expect(Math.abs(at(bass) + toDecibels(1 + warped ** 4))).toBeLessThan(0.5);
      expect(Math.abs(at(left) + toDecibels(1 + warped ** -4))).toBeLessThan(0.5);
    }
  },
);

test("subwoofers share the bass, with their own trims and not the loudspeaker's", () => {
  const channels = impulses(
    [[-30, 0, { trim: 0.5 }], [30], sub(), sub({ trim: 2 }), sub({ channel: 4 }), sub({ muted: true })],
    { crossover: 120 },
  );
  expect(level([channels[0]], 2000)).toBeCloseTo(toDecibels(0.5), 1);
  expect(level([channels[2]], 10)).toBeCloseTo(toDecibels(1 / 3), 1);
  expect(level([channels[3]], 10)).toBeCloseTo(toDecibels(2 / 3), 1);
  expect(peakOf(channels[5])).toBe(0);
});

test("a subwoofer on a loudspeaker's channel takes the bass of all", () => {
  const channels = impulses([...PAIR, sub({ channel: 2 })], { crossover: 100 });
  expect(level([channels[1]], 20)).toBeCloseTo(0, 1);
  for (const frequency of [50, 100, 200, 5000]) expect(level(channels, frequency)).toBeCloseTo(0, 1);
});

test('with no subwoofer to sound, the bass stays where it is, with a warning', () => {
  const { recipe, warnings, applied } = hall([...PAIR, sub({ muted: true })], { crossover: 80 });
  expect([recipe.feeds, applied.crossover, warnings]).toEqual([[], undefined, [expect.stringMatching(/no subwoofer/)]]);
});

test('aligning delays and turns down the nearer loudspeaker, and leaves the farthest alone', () => {
  const placings: Placing[] = [
    [-30, 0, { distance: 3.4 }],
    [30, 0, { distance: 6.8 }],
  ];
  const [near, far] = impulses(placings, { align: true }, 0);
  const [plain] = impulses(placings, {}, 0);
  expect(residue([far.slice(0, 300)], [plain])).toBe(0);
  expect(residue([near.slice(480)], [plain.map((sample) => sample / 2)])).toBe(0);
});

test('a subwoofer is aligned only if it has a place, and a shared channel by its mean', () => {
  const placings: Placing[] = [
    [-30, 0, { distance: 2 }],
    [30, 0, { distance: 4, channel: 1 }],
    [90, 0, { distance: 6 }],
    sub(),
    sub({ distance: 3 }),
  ];
  const { routes } = hall(placings, { align: true, crossover: 80 }).recipe.feeds[1];
  expect(routes.map(({ to, taps, delay }) => [to + 1, taps[0], delay])).toEqual([
    [1, 0.5, 424],
    [3, 1, 0],
    [4, 1, 0],
    [5, 0.5, 424],
    [4, 0.5, 0],
    [5, 0.25, 424],
  ]);
});

test('a direct out is sent no bass, and that is said', () => {
  const placings: Placing[] = [...PAIR, sub({ direct: true }), sub()];
  expect(
    impulses(placings, { crossover: 80 })
      .slice(2)
      .map((channel) => peakOf(channel) > 0),
  ).toEqual([false, true]);
  expect(hall(placings, { crossover: 80 }).warnings).toEqual([expect.stringMatching(/no bass goes to channel 3\./)]);
});

test('aligning warns of a file that is known not to be in metres', () => {
  expect(hall(PAIR, { align: true, unscaled: true }).warnings).toEqual([expect.stringMatching(/not metres/)]);
});

test('aligning warns of distances that are only proportions', () => {
  const { warnings } = hall([[0], [90, 0, { distance: 1.4 }]], { align: true });
  expect(warnings).toEqual([expect.stringMatching(/proportions, not metres/)]);
});

test('distances in centimetres are refused', () => {
  expect(() =>
    hall(
      [
        [0, 0, { distance: 300 }],
        [90, 0, { distance: 520 }],
      ],
      { align: true },
    ),
  ).toThrow(/channel 1 is 220 m nearer.*metres/);
});

test('the feeds depend neither on the blocks nor on where the mix began, and match the plain kernels', () => {
  const placings: Placing[] = [[-30, 0, { distance: 3 }], [30, 0, { distance: 5 }], sub({ distance: 4 })];
  const spatialiser = createSpatialiser(hall(placings, { align: true, crossover: 200 }).recipe);
  const play = (frames, options) =>
    mix({ a: sound(noise(9000)) }, [{ azimuth: 10 }], frames, { spatialiser, ...options });
  const whole = play(12_000, {});
  let size = 0;
  expect(residue(whole, play(12_000, { block: () => 1 + ((size += 37) % 300) }))).toBe(0);
  expect(
    residue(
      whole.map((channel) => channel.slice(7001)),
      play(4999, { from: 7001 }),
    ),
  ).toBe(0);
  expect(residue(whole, play(12_000, { processor: createPlainProcessor() }))).toBeLessThan(1e-5);
});

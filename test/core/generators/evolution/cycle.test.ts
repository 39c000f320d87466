import { EVOLUTION } from '../../../../core/generators/evolution/evolution';
import { FIELDS } from '../../../../core/generators/evolution/field';
import { lineageOf } from '../../../../core/sounds/evolved/lineage';
import { times } from '../../statistics';
import { drain, settingsOf } from '../playing';

const start = (changes, seed = 1) =>
  EVOLUTION.start(settingsOf(EVOLUTION, changes), { seed, sounds: { duration: () => 10 } });
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const place = (intensity, localisation, height = 0) => ({ intensity, localisation, height });

/** The insight after each generation, at the default period. */
const watch = (generator, count, first = 0) =>
  times(count, (at) => (drain(generator, (first + at) / 10 + 0.05), generator.insight()));

test('equation 1 runs from 0 to 1, and the dome measures the short way round', () => {
  expect(FIELDS.stereo.distance(place(0, -1), place(1, 1))).toBe(1);
  expect(FIELDS.stereo.distance(place(0.5, 0.2), place(0.7, -0.2, 1))).toBeCloseTo(0.2, 12);
  expect(FIELDS.dome.distance(place(1, 0.95), place(1, -0.95))).toBeCloseTo(0.1 / 3, 12);
});

test('the best is the nearest to any target, and crossover alone closes on it by 1 - alpha', () => {
  const gesture = [place(0.2, -0.8), place(0.9, 0.5)].map((point) => ({ time: 0, ...point }));
  const [{ population, best }] = watch(start({ gesture, 'spatial/crossover': 0, 'spatial/mutation': 0 }), 1);
  const distance = (genes) => Math.min(...gesture.map((target) => FIELDS.stereo.distance(genes, target)));
  expect(distance(best)).toBe(Math.min(...population.map(distance)));

  const [crossed] = watch(start({ gesture, 'spatial/crossover': 0.2, 'spatial/mutation': 0 }), 1);
  expect(crossed.population).toHaveLength(50);
  crossed.population.forEach(({ localisation }, at) =>
    expect(localisation - best.localisation).toBeCloseTo(0.8 * (population[at].localisation - best.localisation), 2),
  );
});

test.each([-0.6, 0.6])('a population finds a new target at %d', (localisation) => {
  const generator = start({ 'target/intensity': 0.7, 'target/localisation': -localisation });
  generator.control({ time: 3, address: 'target/localisation', value: localisation });
  const distances = watch(generator, 80).map(({ best }) => FIELDS.stereo.distance(best, place(0.7, localisation)));
  expect(mean(distances.slice(20, 30))).toBeGreaterThan(0.25);
  expect(mean(distances.slice(50))).toBeLessThan(0.03);
});

test('mutation drifts to neither side, and on the dome not to the front', () => {
  const localisations = (output) =>
    watch(start({ output, 'spatial/crossover': 0, 'spatial/mutation': 0.3 }), 200)
      .flatMap(({ population }) => population)
      .map(({ localisation }) => localisation);
  expect(Math.abs(mean(localisations('stereo')))).toBeLessThan(0.02);
  expect(mean(localisations('dome').map(Math.abs))).toBeCloseTo(0.5, 1);
});

test('a score sets the window, the period and the refresh, and ends the clip', () => {
  const score = [
    { time: 0, kind: 'window', from: 25, to: 30 },
    { time: 0, kind: 'spatial', crossover: 0.2, mutation: 0.9, period: 0.05, refresh: 0.1 },
    { time: 0.1, kind: 'window', from: 3, to: 4 },
    { time: 0.13, kind: 'end' },
  ];
  const events = drain(start({ score, stretch: 10, output: 'dome' }));
  expect(events.map(({ time }) => time)).toEqual(times(26, (at) => at / 20));
  const lineages = events.map(({ sound }) => lineageOf(sound));
  expect(lineages.slice(0, 20).every(({ individual }) => individual >= 25 && individual < 30)).toBe(true);
  // It was outside the window until now, so nothing has been done to it.
  expect(lineages[20]).toMatchObject({ individual: 3, steps: [] });
  expect(new Set(events.map(({ sound }) => sound)).size).toBe(13);
  expect(new Set(events.map(({ azimuth }) => azimuth)).size).toBe(26);
  expect(Math.max(...lineages.map(({ steps }) => steps.length))).toBe(8);
});

test('a gesture loops until a controller takes over, and comes back on its trigger', () => {
  const gesture = [-1, 0, 1].map((localisation, at) => ({ time: at / 4, ...place(1, localisation) }));
  const generator = start({ gesture, targets: 2 });
  generator.control({ time: 0.65, address: 'target/localisation', value: 0.3 });
  generator.control({ time: 0.66, address: 'target/intensity', value: 0.4 });
  generator.trigger(0.95, 'replay');
  const targets = watch(generator, 11).map((seen) => seen.targets.map(({ localisation }) => localisation));
  expect(targets.join(' ')).toBe('-1 -1 -1 -1,0 -1,0 1,-1 1,-1 -1,0.3 0.3 0.3 -1');
});

test('an hour on, names and insights are no larger', () => {
  const generator = start({ endless: true, population: 'sines', 'sines/count': 8, period: 0.5, output: 'dome' });
  expect(drain(generator, 3600).at(-1).sound.length).toBeLessThan(200);
  expect(watch(start({ population: 'sines', 'sines/count': 4000 }), 1)[0].population).toHaveLength(200);
});

import { EXPLORATION } from '../../../../../core/generators/exploration/exploration';
import { launchChance } from '../../../../../core/generators/kits/agents/triggering';
import { mean, share, times } from '../../../statistics';
import { drain } from '../../playing';
import { endOf, listening, numberOf, overlaps, rehearsing, soundsHeard } from './rig';

const ALONE = { 'channel2/on': false, 'channel3/on': false, 'channel4/on': false, 'channel1/chance': 1, wait: 0.01 };
const RISING = times(9, (index) => ({ duration: 2 ** index, pitch: 100 * 2 ** -index }));
const explore = (changes, heard = soundsHeard(RISING)) => listening(EXPLORATION, changes, heard);
const chosen = (events) => [...new Set(events.map(numberOf))].sort((a, b) => a - b);

test('the density rule is that of the thesis’s table 8, and the least of the three rules decides', () => {
  const rules = { chance: 1, density: 8, softness: 5, duck: 0.3 };
  expect(times(10, (n) => +launchChance(rules, n, false).toFixed(2))).toEqual([1, 1, 1, 1, 0.8, 0.6, 0.4, 0.2, 0, 0]);
  expect(launchChance(rules, 0, true)).toBe(0.3);
  expect(launchChance({ ...rules, chance: 0.1 }, 5, true)).toBe(0.1);
});

test('sounds are chosen in proportion to the union of the sets that are on', () => {
  const sets = { 'channel1/duration/lowest': true, 'channel1/duration/high': true };
  const numbers = drain(explore({ ...ALONE, ...sets }), Infinity, 4000).map(numberOf);
  [1, 0.5, 0, 0, 0, 0.5, 1, 0.5, 0].forEach((degree, sound) => {
    expect(Math.abs(share(numbers, (number) => number === sound) - degree / 3.5)).toBeLessThan(degree ? 0.025 : 1e-9);
  });
});

test('descriptors meet by AND, and the nearest sound stands in where none belongs', () => {
  const play = (pitch) =>
    drain(explore({ ...ALONE, 'channel1/duration/highest': true, [`channel1/pitch/${pitch}`]: true }), 20);
  expect(chosen(play('low'))).toEqual([7]);
  expect(chosen(play('highest'))).toEqual([4]);
});

test('the longest are the longest so far', () => {
  const generator = explore(
    { ...ALONE, 'channel1/duration/highest': true },
    soundsHeard(RISING.slice(0, 4), (n) => 10 * n),
  );
  const events = drain(generator, 40);
  expect(events.map(numberOf)).toEqual(events.map(({ time }) => Math.floor(time / 10)));
});

test('LIMIT keeps later sounds out, and earlier ones in memory, until it is lifted', () => {
  const generator = explore(
    { ...ALONE, memory: 3 },
    soundsHeard(RISING, (n) => n),
  );
  generator.control({ time: 2.5, address: 'limit', value: true });
  generator.control({ time: 30, address: 'limit', value: false });
  expect(chosen(drain(generator, 29.9))).toEqual([0, 1, 2]);
  expect(generator.insight()).toMatchObject({ corpus: { size: 6 }, input: { count: 9, admitted: 3 } });
  expect(chosen(drain(generator, 60))).toEqual([0, 1, 2, 6, 7, 8]);
});

test('nothing joins the corpus while it does not record, and nothing begins while it is paused', () => {
  const generator = explore(
    ALONE,
    soundsHeard(RISING, (n) => n),
  );
  generator.control({ time: 1.5, address: 'record', value: false });
  generator.control({ time: 20, address: 'pause', value: true });
  const events = drain(generator);
  expect(chosen(events)).toEqual([0, 1]);
  expect(events.at(-1).time).toBeCloseTo(20, 0);
});

test.each([
  ['a resting instrument', 'resting', 0.5],
  ['a playing instrument', 'playing', 0.1],
])('under %s, the coin falls as the rules say', (_, kind, chance) => {
  const heard = [...soundsHeard(RISING), { time: 0, kind }];
  const events = drain(explore({ ...ALONE, 'channel1/chance': 0.5, duck: 0.1, wait: 0.25 }, heard), Infinity, 3000);
  const tosses = events.slice(1).map(({ time }, index) => (time - endOf(events[index])) / 0.25);
  expect(tosses.every((count) => Math.abs(count - Math.round(count)) < 1e-6)).toBe(true);
  expect(mean(tosses) * chance).toBeCloseTo(1, 1);
});

test.each([1, 2, 3, 4])('at density %d so many sound and no more, and every channel gets its turn', (density) => {
  const chances = Object.fromEntries(times(4, (n) => [`channel${n + 1}/chance`, 1]));
  const events = drain(explore({ ...chances, density, wait: 0.05 }), 60);
  expect(Math.max(...overlaps(events).map((others) => others.length + 1))).toBe(density);
  expect(new Set(events.map(({ azimuth }) => azimuth)).size).toBe(4);
  expect(overlaps(events).some((others, i) => others.some(({ azimuth }) => azimuth === events[i].azimuth))).toBe(false);
});

test('a channel’s playback settings reach its events', () => {
  const playback = { rate: 2, attack: 0.1, release: 0.2, azimuth: 170, elevation: 20, distance: 3, spread: 0.4 };
  const filter = { type: 'bandpass', frequency: 500, q: 9 };
  const changes = Object.entries({ ...playback, filter, gain: 0.5 }).map(([name, value]) => [
    `channel1/${name}`,
    value,
  ]);
  const [event] = drain(explore({ ...ALONE, ...Object.fromEntries(changes), gain: 0.5 }), 1);
  expect(event).toMatchObject({ ...playback, filter, gain: 0.25 });
});

test('from a recording, only what has already been played is played back, unless it is asked for dry', () => {
  const events = drain(rehearsing(EXPLORATION, { duck: 1, wait: 0.02 }), 6);
  expect(new Set(events.map(({ offset }) => offset)).size).toBe(8);
  expect(events.filter(({ time, offset, length }) => offset + length > time)).toEqual([]);
  expect(drain(rehearsing(EXPLORATION, { dry: 1 }), 0.01)).toMatchObject([
    { time: 0, offset: 0, sound: 'palette:phrase' },
  ]);
});

test('a change of the taboo values is heard from then on', () => {
  const generator = rehearsing(EXPLORATION, { 'listening/shortest': 5, duck: 1, wait: 0.02 });
  generator.control({ time: 0.99, address: 'listening/shortest', value: 0 });
  const offsets = new Set(drain(generator, 10).map(({ offset }) => offset.toFixed(1)));
  expect([...offsets].sort()).toEqual(['1.0', '1.2', '1.5', '1.7']);
});

test('an hour of notes leaves the corpus at its bound', () => {
  const heard = soundsHeard(
    times(3600, (n) => ({ duration: 1 + (n % 17) })),
    (n) => n,
  );
  const generator = explore({ memory: 50, wait: 10 }, heard);
  expect(numberOf(drain(generator, 3600).at(-1))).toBeGreaterThan(3500);
  expect(generator.insight()).toMatchObject({ corpus: { size: 50 }, input: { count: 3600 } });
});

import { carriedOver } from '../../../../../core/generators/carried-over';
import { EXPLORATION } from '../../../../../core/generators/exploration/exploration';
import { HARVESTER } from '../../../../../core/generators/harvester/harvester';
import { wrapAzimuth } from '../../../../../core/space/coordinates';
import { share, times } from '../../../statistics';
import { drain, settingsOf } from '../../playing';
import { endOf, overlaps, rehearsing } from './rig';

/** Each group is then one event, at the group's own values. */
const SINGLE = { 'events/to': 1, 'scatter/azimuth': 0, 'scatter/rate': 0 };
const harvest = (changes) => rehearsing(HARVESTER, changes);

test('groups have 1 to 20 events of one sound', () => {
  const groups = new Map();
  for (const event of drain(harvest({ density: 12, pace: 0.1 }), 120)) {
    groups.set(event.distance, [...(groups.get(event.distance) ?? []), event]);
  }
  expect(new Set([...groups.values()].map(({ length }) => length))).toEqual(new Set(times(20, (n) => n + 1)));
  for (const group of groups.values()) expect(new Set(group.map(({ sound }) => sound)).size).toBe(1);
});

test.each([1, 5, 12])('at density %d so many agents sound, each with another sound', (density) => {
  const events = drain(harvest({ ...SINGLE, density, pace: 0.02 }), Infinity, 200);
  expect(Math.max(...overlaps(events).map((others) => others.length + 1))).toBe(density);
  expect(overlaps(events).some((others, i) => others.some(({ sound }) => sound === events[i].sound))).toBe(false);
});

test('the pace and the pause act at once', () => {
  const generator = harvest({ ...SINGLE, density: 12, pace: 60 });
  generator.control({ time: 1, address: 'pace', value: 0.5 });
  generator.control({ time: 2.2, address: 'pause', value: true });
  generator.control({ time: 9, address: 'pause', value: false });
  expect(drain(generator, 9.7).map(({ time }) => time)).toEqual([0, 1, 1.5, 2, 9, 9.5]);
});

test.each([
  [0, 0.5],
  [1, 0.75],
])('with a frontal bias of %d, a share of %d is in front', (front, wanted) => {
  const events = drain(harvest({ ...SINGLE, density: 1, front }), Infinity, 800);
  expect(Math.abs(share(events, ({ azimuth }) => Math.abs(azimuth) < 90) - wanted)).toBeLessThan(0.04);
});

test('zones keep a group away from those that sound, and go when they end', () => {
  const apart = {
    azimuth: (a, b) => Math.abs(wrapAzimuth(a.azimuth - b.azimuth)) / 360,
    rate: (a, b) => Math.abs(Math.log(a.rate / b.rate)) / Math.log(4),
    elevation: (a, b) => Math.abs(a.elevation - b.elevation) / 45,
  };
  const play = (density) => drain(harvest({ ...SINGLE, density, pace: 0.02, front: 0, zoneWidth: 0.6 }), Infinity, 600);
  const [together, inTurn] = [play(2), play(1)];
  const pairs = overlaps(together).flatMap((others, index) => others.map((other) => [other, together[index]]));
  for (const distance of Object.values(apart)) {
    expect(share(pairs, ([a, b]) => distance(a, b) < 0.05)).toBeLessThan(0.035);
    expect(
      share(
        times(599, (i) => distance(inTurn[i], inTurn[i + 1])),
        (gap) => gap < 0.05,
      ),
    ).toBeGreaterThan(0.07);
  }
});

test('its insight shows a hole in each of twelve tables while a group sounds, and looking changes nothing', () => {
  const generator = harvest({ ...SINGLE, pace: 60 });
  const [event] = drain(generator, 0.01);
  const { tables, agents } = generator.insight();
  expect(agents.map(({ sound }) => sound !== null)).toEqual(times(12, (n) => n === 0));
  expect(Object.values(tables).map(({ table }) => Math.min(...table))).toEqual(times(12, () => 0));
  expect(Math.abs(3.6 * tables.azimuth.zones[0].place - 180 - event.azimuth)).toBeLessThan(2);
  drain(generator, endOf(event) + 0.01);
  expect(generator.insight().tables.pitch).toMatchObject({ table: times(100, () => 100), zones: [] });

  const watched = harvest({});
  const events = times(100, (step) => watched.insight() && drain(watched, (step + 1) / 10)).flat();
  expect(events).toEqual(drain(harvest({}), 10));
});

test.each(['/one', '/alike'])('the corpus %s keeps all twelve busy', (corpus) => {
  const events = drain(harvest({ ...SINGLE, corpus, density: 12, pace: 0.02, zoneWidth: 1 }), Infinity, 50);
  expect(Math.max(...overlaps(events).map(({ length }) => length))).toBe(11);
});

test('a setting of the same name is carried to another generator only if it is valid there', () => {
  const carry = (from, to, density) => carriedOver(settingsOf(from, { density }), from, to).density;
  expect(carry(EXPLORATION, HARVESTER, 2)).toBe(2);
  expect(carry(EXPLORATION, HARVESTER, 2.5)).toBe(HARVESTER.parameters.density.default);
  expect(carry(HARVESTER, EXPLORATION, 12)).toBe(EXPLORATION.parameters.density.default);
});

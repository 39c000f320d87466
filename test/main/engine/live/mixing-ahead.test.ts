import { mix, noise, peakOf, residue, sound, tone } from '../../../native-audio/rig';
import { createSpatialiser } from '../../../../core/space/recipe';
import { BLOCK, eventsOf, firstSound, joined, recipeOf, sharpestBend, startLive } from './rig';

const part = (channels, from, frames = Infinity) => channels.map((channel) => channel.subarray(from, from + frames));
const loudest = (channels) => Math.max(...channels.map(peakOf));
const noises = { a: sound(noise(9000)) };
const grains = eventsOf(Array.from({ length: 150 }, (_, i) => ({ time: i / 60, gain: 0.1, azimuth: (i * 49) % 180 })));
const rendered = (frames, layout) => mix(noises, grains, frames, { spatialiser: createSpatialiser(recipeOf(layout)) });
const hum = { a: sound(tone(100, 240_000)) };
const hums = eventsOf([{ azimuth: 30, gain: 0.3, attack: 0.05 }]);

test('a piece plays on as it renders while nothing is mixed, and its clock and end are those that are heard', () => {
  const live = startLive(noises, { ahead: true });
  live.play(grains);
  const heard = joined(live.hear(0.8), live.hear(0.35, { stopped: true }), live.hear(1.3));
  const began = firstSound(heard);
  expect(residue(part(heard, began, 110_000), rendered(110_000, 'ring-8'))).toBe(0);
  expect(Math.abs(live.statuses().at(-1).players[0].time - (heard[0].length - began) / 48000)).toBeLessThan(0.04);
  expect(live.reports.some(({ kind }) => kind === 'ended')).toBe(false);
  live.hear(0.35);
  expect([live.reports.some(({ kind }) => kind === 'ended'), live.total('misses')]).toEqual([true, 0]);
});

test.each([
  ['ring-8', 8],
  ['binaural', 2],
])('going back for an edit leaves the rest as it renders, on %s', (layout, channels) => {
  const live = startLive(noises, { ahead: true, layout, channels });
  live.play(grains);
  const before = live.hear(0.8);
  live.edit([...grains]);
  const heard = joined(before, live.hear(0.6));
  const render = rendered(60_000, layout);
  expect(residue(part(heard, firstSound(heard) - firstSound(render), 60_000), render)).toBeLessThan(1e-6);
});

test.each([
  ['a panic', (live) => live.obey({ kind: 'panic' }), 2 * BLOCK],
  ['the level', (live) => live.obey({ kind: 'level', level: 0, silenced: [] }), 2 * BLOCK + 1440],
  ['a stop', (live) => live.obey({ kind: 'stop', player: 'piece' }), 2 * BLOCK + 960],
  ['a seek', (live) => live.play(hums, { from: 100 }), 8 * BLOCK + 960],
  ['an edit', (live) => live.edit(eventsOf([{ gain: 0 }])), 12 * BLOCK + 960],
])('%s does not wait for the queue, and makes no click', (_, silence, frames) => {
  const live = startLive(hum, { ahead: true });
  live.play(hums);
  const before = joined(live.hear(0.8), live.hear(0.3, { stopped: true }), live.hear(0.3));
  silence(live);
  const after = live.hear(0.6);
  expect([loudest(part(after, 0, BLOCK)) > 0.1, loudest(part(after, frames))]).toEqual([true, 0]);
  expect(sharpestBend(part(joined(before, after), 9600))).toBeLessThan(0.002);
});

describe('shedding', () => {
  const crowd = eventsOf(Array.from({ length: 200 }, () => ({ gain: 0.002, attack: 0.02 })));

  test('does not follow from 16 stalls of 30 ms in a row', () => {
    let stalls = 0;
    const live = startLive(hum, { loadOf: () => 0.13, stallOf: () => (stalls-- > 0 ? 30 : 0) });
    live.play(crowd);
    live.hear(0.3);
    stalls = 16;
    live.hear(0.3);
    expect([live.total('shed'), live.statuses().at(-1).voices]).toEqual([0, 200]);
  });

  test('does follow when other programs take the processor for long', () => {
    const live = startLive(hum, { loadOf: () => 0.5, stallOf: () => 4 });
    live.play(crowd);
    live.hear(1.5);
    expect(live.total('shed')).toBeGreaterThan(0);
  });

  test('is undone without a click when there is room', () => {
    let load = 0.2;
    const [live, undisturbed] = [startLive(hum, { loadOf: () => load }), startLive(hum)];
    for (const it of [live, undisturbed]) it.play(crowd);
    live.hear(0.2);
    load = 2;
    live.hear(0.2);
    expect(live.statuses().at(-1).voices).toBeLessThan(100);
    load = 0.2;
    expect(sharpestBend(live.hear(0.6))).toBeLessThan(0.0005);
    for (const seconds of [0.2, 0.2, 0.6]) undisturbed.hear(seconds);
    expect(residue(live.hear(0.1), undisturbed.hear(0.1))).toBeLessThan(1e-5);
    expect(live.statuses().at(-1).voices).toBe(200);
  });
});

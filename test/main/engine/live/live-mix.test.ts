import { toDecibels } from '../../../../core/base/units';
import { createSpatialiser } from '../../../../core/space/recipe';
import { mix, noise, peakOf, residue, rmsOf, sound, tone } from '../../../native-audio/rig';
import { BLOCK, eventsOf, firstSound, joined, recipeOf, sharpestBend, startLive } from './rig';

const noises = { a: sound(noise(60_000)), b: sound(noise(30_000, 2), 44_100) };
const crowd = eventsOf(
  Array.from({ length: 300 }, (_, i) => ({
    time: i * 0.004,
    sound: i % 3 ? 'a' : 'b',
    rate: 2 ** ((i % 17) / 4 - 1),
    gain: 0.02,
    azimuth: (i * 49) % 180,
    ...(i % 7 === 2 && { filter: { type: 'lowpass', frequency: 2000, q: 3 } }),
    ...(i % 9 === 3 && { path: [{ time: 0.3, azimuth: -90, elevation: 20, distance: 3, spread: 0.2 }] }),
  })),
);
const offline = (frames, from = 0, recipe = recipeOf('ring-8')) =>
  mix(noises, crowd, frames, { spatialiser: createSpatialiser(recipe), from });
const part = (channels, from, frames) => channels.map((channel) => channel.subarray(from, from + frames));

const hum = { a: sound(tone(100, 240_000)) };
const hums = eventsOf([30, 100, -140].map((azimuth) => ({ azimuth, gain: 0.3, attack: 0.05 })));
/** The hum's own bend is 0.00005, and a cut would make up to 0.3. */
const NO_CLICK = 0.0003;

test('what is played is the offline mix to the bit, with no page missed, and its end is told', () => {
  const live = startLive(noises);
  live.play(crowd);
  const heard = live.hear(4);
  expect(residue(part(heard, firstSound(heard), 170_000), offline(170_000))).toBe(0);
  expect(live.total('misses')).toBe(0);
  expect(live.reports.filter(({ kind }) => kind === 'ended')).toHaveLength(1);
});

test('a long sound streams through a small cache without a miss', () => {
  const live = startLive({ a: sound(noise(400_000)) }, { budget: 24 << 16 });
  live.play(eventsOf([{ rate: 1.1 }]));
  expect(rmsOf(live.hear(6)[0].subarray(-4800))).toBeGreaterThan(0.1);
  expect(live.total('misses')).toBe(0);
});

test('playing from the middle fades in to what a render has there', () => {
  const live = startLive(noises);
  live.play(crowd, { from: 0.75 });
  const heard = live.hear(1);
  const began = BLOCK * Math.floor(firstSound(heard) / BLOCK);
  expect(residue(part(heard, began + 960, 20_000), offline(20_000, 36_960))).toBeLessThan(1e-6);
  expect(live.total('misses')).toBe(0);
});

test('a stream of edits leaves what they do not touch as it was, and the last is heard', () => {
  const live = startLive(noises);
  live.play(crowd);
  const stretches = [live.hear(0.3)];
  for (let i = 0; i < 40; i++) {
    live.edit([...crowd]);
    stretches.push(live.hear(0.01));
  }
  const heard = joined(...stretches, live.hear(0.3));
  expect(residue(part(heard, firstSound(heard), 45_000), offline(45_000))).toBeLessThan(1e-6);
  live.edit(crowd.map((event) => ({ ...event, gain: 0 })));
  live.hear(0.2);
  expect(Math.max(...live.hear(0.1).map(peakOf))).toBe(0);
});

test('a loop comes round on its very sample', () => {
  const click = new Float32Array(100).fill(0.5, 0, 1);
  const live = startLive({ a: sound(click) }, { layout: 'stereo' });
  live.play(eventsOf([0.1, 0.2, 0.35].map((time) => ({ time, azimuth: -30 }))), { loop: { from: 0.2, to: 0.301 } });
  const [left] = live.hear(1);
  const clicks = [...left.keys()].filter((i) => left[i] > 0.4);
  expect(clicks.slice(1, 7).map((frame, i) => frame - clicks[i])).toEqual([4800, 4848, 4848, 4848, 4848, 4848]);
  live.obey({ kind: 'loop', player: 'piece' });
  live.hear(0.3);
  expect(live.reports.some(({ kind }) => kind === 'ended')).toBe(true);
});

test.each([
  ['a change of method', (live) => live.obey({ kind: 'venue', recipe: recipeOf('ring-8', 'hoa') })],
  ['a change of layout', (live) => live.obey({ kind: 'venue', recipe: recipeOf('quad') })],
  ['a change to binaural', (live) => live.obey({ kind: 'venue', recipe: recipeOf('binaural') })],
  ['a seek', (live) => live.play(hums, { from: 2.003 })],
  ['a loop', (live) => live.obey({ kind: 'loop', player: 'piece', loop: { from: 0.1025, to: 0.35 } })],
  ['a stop', (live) => live.obey({ kind: 'stop', player: 'piece' })],
  ['a change of level', (live) => live.obey({ kind: 'level', level: 0.1, silenced: [2] })],
  ['a panic', (live) => live.obey({ kind: 'panic' })],
])('%s changes the sound without a click', (_, change) => {
  const [live, undisturbed] = [startLive(hum), startLive(hum)];
  for (const it of [live, undisturbed]) it.play(hums);
  const before = live.hear(0.3);
  change(live);
  const after = live.hear(0.3);
  undisturbed.hear(0.3);
  expect(residue(after, undisturbed.hear(0.3))).toBeGreaterThan(0.03);
  expect(sharpestBend(part(joined(before, after), 9600, 19_000))).toBeLessThan(NO_CLICK);
});

test('soon after a switch the sound is that of a render for the new venue', () => {
  const live = startLive(noises);
  const recipe = recipeOf('ring-8', 'hoa');
  live.play(crowd);
  const before = live.hear(0.5);
  live.obey({ kind: 'venue', recipe });
  const heard = joined(before, live.hear(0.6));
  expect(residue(part(heard, firstSound(heard) + 36_000, 9600), offline(9600, 36_000, recipe))).toBeLessThan(1e-6);
});

test('switching again and again takes no more memory', () => {
  const live = startLive({ a: sound(tone(100, 2400)) }, { channels: 16 });
  const recipes = [recipeOf('dome-16', 'hoa'), recipeOf('binaural'), recipeOf('quad')];
  live.play(eventsOf([{}]), { loop: { from: 0, to: 0.05 } });
  const used = Array.from({ length: 20 }, () => {
    for (const recipe of recipes) {
      live.obey({ kind: 'venue', recipe });
      live.hear(0.03);
    }
    live.obey({ kind: 'panic' });
    live.play(eventsOf([{}]), { loop: { from: 0, to: 0.05 } });
    return live.heap.bytesUsed;
  });
  expect(used.at(-1)).toBe(used[4]);
});

test('a panic is silent after one block, whatever the filters held, and what is played next is heard', () => {
  const live = startLive(noises, { layout: 'binaural' });
  live.play(crowd);
  live.hear(0.5);
  live.obey({ kind: 'panic' });
  expect(Math.max(...part(live.hear(0.2), BLOCK, 9000).map(peakOf))).toBe(0);
  live.obey({ kind: 'panic' });
  live.play(crowd);
  expect(peakOf(live.hear(0.3)[0])).toBeGreaterThan(0.01);
});

describe('overload', () => {
  const sounds = { ...hum, faint: sound(tone(100, 240_000).map((x) => x / 100)) };
  // The quiet ones have the higher gain: it is their sound that is faint.
  const voices = eventsOf(
    Array.from({ length: 200 }, (_, i) => ({
      attack: 0.02,
      ...(i % 2 ? { azimuth: -30, gain: 0.003 } : { azimuth: 30, gain: 0.01, sound: 'faint' }),
    })),
  );

  test('sheds the quietest voices, with a fade, until the rest fit', () => {
    const live = startLive(sounds, { layout: 'stereo', loadOf: (count) => (count === 200 ? 1.2 : 0.8) });
    live.play(voices);
    const [loud, quiet] = live.hear(1.5);
    expect(live.total('shed')).toBeGreaterThanOrEqual(75);
    expect(live.statuses().at(-1).voices).toBeGreaterThan(100);
    expect(peakOf(loud.subarray(-4800))).toBeCloseTo(0.3, 3);
    expect(peakOf(quiet.subarray(-4800))).toBeLessThan(0.003);
    expect(sharpestBend([quiet.subarray(6000)])).toBeLessThan(NO_CLICK / 30);
  });

  test('is not one stall now and then', () => {
    let blocks = 0;
    const live = startLive(sounds, { loadOf: () => (++blocks % 10 === 0 ? 20 : 0.3) });
    live.play(voices);
    live.hear(1);
    expect([live.total('shed'), live.statuses().at(-1).voices]).toEqual([0, 200]);
  });
});

test('with nothing to play it rests and reports nothing, and wakes as it was', () => {
  const live = startLive(noises);
  live.hear(0.2);
  const reported = live.reports.length;
  expect(Math.max(...live.hear(0.2).map(peakOf))).toBe(0);
  expect(live.reports).toHaveLength(reported);
  live.play(crowd);
  const heard = live.hear(0.5);
  expect(residue(part(heard, firstSound(heard), 9600), offline(9600))).toBe(0);
});

test('a burst of noise is on its channel alone, at -26 dBFS', () => {
  const live = startLive({});
  live.obey({ kind: 'burst', channel: 5, gain: 1 });
  const heard = live.hear(0.6);
  expect(heard.map((channel) => peakOf(channel) > 0)).toEqual([1, 2, 3, 4, 5, 6, 7, 8].map((n) => n === 5));
  expect(Math.abs(toDecibels(rmsOf(heard[4].subarray(1000, 23_000))) + 26)).toBeLessThan(1);
});

test('an event that cannot be played is told of, and the rest go on', () => {
  const live = startLive(hum);
  live.play([...eventsOf([{ channel: 3 }]), ...hums]);
  expect(Math.max(...live.hear(0.3).map(peakOf))).toBeGreaterThan(0.1);
  expect(live.reports.find(({ kind }) => kind === 'fault').message).toContain('asks for channel 3');
});

import { pieceOfJournal } from '../../../../core/performance/take-journal';
import { pieceFromDocument } from '../../../../core/piece/piece-json';
import { peakOf, residue } from '../../../native-audio/rig';
import { BLOCK, firstSound, joined, sharpestBend, startLive } from './rig';

import { frozen, perform, SOUNDS, spray } from './performing';

test('a take nulls against what was played, through changes, notes, the fader, a panic and the stop', () => {
  const live = perform([
    spray(),
    frozen([
      { sound: 'b', gain: 0.1, time: 0.2, azimuth: 90 },
      { sound: 'b', time: 1.6, gain: 0.1 },
    ]),
  ]);
  live.hear(0.4);
  live.act({ kind: 'set', clip: 'spray', address: 'sound', value: 'b' });
  live.act({ kind: 'fire', clip: 'spray', gain: 0.5, rate: 1.7 });
  live.hear(0.3);
  live.act({ kind: 'level', level: 0.2 });
  live.hear(0.01);
  live.act({ kind: 'level', level: 0.7 });
  live.hear(0.5);
  live.act({ kind: 'panic' });
  live.hear(0.01);
  expect(Math.max(...live.hear(0.5).map(peakOf))).toBe(0);
  live.act({ kind: 'restart' });
  live.hear(0.5);
  const { difference, peak } = live.compare();
  expect(peak).toBeGreaterThan(0.05);
  expect(difference).toBeLessThan(peak / 2000);
  expect(live.total('misses')).toBe(0);
});

const lane = (...pairs) => pairs.map(([time, value, curve]) => ({ time, value, curve }));
const MIX = pieceFromDocument({
  format: 'spindrift-piece',
  version: 3,
  clips: [],
  markers: [{ time: 0.1 }, { time: 0.2, end: 5, name: 'I' }, { time: 0.5, name: 'II' }],
  rooms: [{ name: 'box', decay: 0.3, reflections: { order: 1 }, lanes: { tail: lane([0, 1], [2, 0.3]) } }],
  master: { compressor: { threshold: 0.005, ratio: 6, release: 0.05 }, lanes: { gain: lane([0, 2, 3], [2, 1]) } },
  tracks: [
    { muted: true, gain: 0.5, lift: 10 },
    { room: 'box', air: true, transpose: 3, eq: [{ gain: 4 }], lanes: { rotate: lane([0, 0], [2, 200]) } },
    { solo: false, lanes: { gain: lane([0, 0.2, -2], [1, 1]), transpose: lane([0, -5]) } },
  ],
});

test('a take has the mix, and nulls from the middle, through the fader, a restart and a panic', () => {
  const knocks = [0.30001, 0.4502, 0.6].map((time) => ({ time, distance: 3, gain: 0.2, length: 0.1 }));
  const clips = [
    spray({ seconds: 0.2 }),
    frozen(knocks, { id: 'knocks', track: 1 }),
    frozen([{ sound: 'b', gain: 0.1 }], { track: 2 }),
  ];
  const live = perform(clips, { fields: MIX, from: 0.25 });
  const acts = [{ kind: 'fire', clip: 'spray', gain: 1, rate: 1 }, { kind: 'level', level: 0.3 }, { kind: 'restart' }];
  for (const action of [...acts, { kind: 'panic' }]) {
    live.hear(0.3);
    live.act(action);
  }
  live.hear(0.3);
  const take = pieceOfJournal(live.lines);
  expect(take.clips.map(({ track }) => track)).toEqual([0, 1, 2]);
  expect(take.markers.map(({ name }) => name)).toEqual(['I', 'II', 'I', 'II']);

  const played = joined(...live.stretches);
  const rehearsal = startLive(SOUNDS);
  rehearsal.play(take);
  const again = rehearsal.hear(1.6);
  const [heard, rendered] = [played, again].map((channels) => channels.map((x) => x.subarray(firstSound(channels))));
  const within = (channels, from, to) => channels.map((x) => x.subarray(from * 48_000, to * 48_000));
  const apart = (from, to) => residue(within(heard, from, to), within(rendered, from, to));
  const peak = Math.max(...heard.map(peakOf));
  expect(peak).toBeGreaterThan(0.01);
  for (const [from, to] of [
    [0, 0.57],
    [0.65, 0.87],
    [1.05, 1.18],
    [1.25, 1.45],
  ])
    expect(apart(from, to)).toBeLessThan(peak / 1e4);
  // A lane's corners are rounded, and those of a move by hand are not.
  expect(apart(0, 1.18)).toBeLessThan(peak / 100);
});

test('voices that were shed are faded out in the take too', () => {
  const crowd = Array.from({ length: 120 }, (_, i) => ({ sound: 'b', gain: 0.002 + i / 20_000, azimuth: i * 3 }));
  const live = perform([frozen(crowd)], { loadOf: (voices) => voices / 100 });
  live.hear(1);
  const { difference, peak } = live.compare();
  expect(live.total('shed')).toBeGreaterThan(20);
  expect(difference).toBeLessThan(peak / 2000);
});

test('voices that were shed come back, in the take too', () => {
  let load = 0.2;
  const crowd = Array.from({ length: 60 }, (_, i) => ({ sound: 'b', gain: 0.002 + i / 20_000, azimuth: i * 3 }));
  const live = perform([frozen(crowd)], { loadOf: () => load });
  for (load of [0.2, 2, 0.2, 0.2]) live.hear(0.2);
  expect([live.total('shed') > 20, live.statuses().at(-1).voices]).toEqual([true, 60]);
  const { difference, peak } = live.compare();
  expect(difference).toBeLessThan(peak / 2000);
});

test.each([0.3, 1, 1.5, 4, 7.9])(
  'a note at rate %d is heard in the very next block, though pages take three',
  (rate) => {
    const live = perform([spray({}, { muted: true })]);
    expect(firstSound(live.hear(0.2))).toBe(Infinity);
    live.act({ kind: 'fire', clip: 'spray', gain: 1, rate });
    expect(firstSound(live.hear(0.05))).toBeLessThan(BLOCK);
  },
);

test('an event whose sound is not to hand begins late and whole', () => {
  const live = perform([spray({ lengthIn: 'events', events: 1 }, { muted: true })]);
  live.hear(0.2);
  live.act({ kind: 'set', clip: 'spray', address: 'sound', value: 'b' });
  live.act({ kind: 'fire', clip: 'spray', gain: 1, rate: 1 });
  expect(firstSound(live.hear(0.3))).toBeGreaterThanOrEqual(BLOCK);
  expect(live.compare().difference).toBeLessThan(2e-5);
  expect(live.take()).toMatchObject([{ offset: 0, sound: 'b' }]);
});

test('the fader makes no click', () => {
  const live = perform([frozen([{ sound: 'low', gain: 0.5 }])]);
  live.hear(0.2);
  const stretches = [0, 1, 0.3].map((level) => (live.act({ kind: 'level', level }), live.hear(0.02)));
  expect(sharpestBend(joined(...stretches))).toBeLessThan(1e-3);
});

test('a note that is let go launches no more', () => {
  const live = perform([spray({}, { muted: true })]);
  live.hear(0.1);
  live.act({ kind: 'fire', clip: 'spray', gain: 1, rate: 1, key: 60 });
  live.hear(0.4);
  live.act({ kind: 'release', key: 60 });
  live.hear(1);
  const times = live.take().map(({ time }) => time);
  expect(times.length).toBeGreaterThan(1);
  expect(Math.max(...times) - times[0]).toBeLessThan(0.41);
});

test('it ends with the piece unless it stays open, and at its time in any case', () => {
  const ended = (options) => {
    const live = perform([frozen([{}])], options);
    live.hear(0.8);
    return live.reports.some(({ kind }) => kind === 'ended');
  };
  expect([{ staysOpen: false }, {}, { seconds: 0.5 }].map(ended)).toEqual([true, false, true]);
});

test('it can begin in the middle of the piece', () => {
  const live = perform([frozen([{ sound: 'b', gain: 0.1 }, { time: 1.25 }])], { from: 1 });
  live.hear(0.5);
  expect(live.take()).toMatchObject([
    { time: 0, offset: 1 },
    { time: 0.25, offset: 0 },
  ]);
});

test('a refused change is told once, and the clip plays on', () => {
  const live = perform([spray()]);
  live.hear(0.1);
  for (const value of [5, 6]) live.act({ kind: 'set', clip: 'spray', address: 'segment/offset', value });
  expect(Math.max(...live.hear(1).map((x) => peakOf(x.subarray(24_000))))).toBeGreaterThan(0);
  expect(live.reports.filter(({ kind }) => kind === 'fault')).toEqual([
    { kind: 'fault', message: expect.stringMatching(/offset/) },
  ]);
});

test('a journal that is cut anywhere after its heading opens, with all of its whole lines', () => {
  const live = perform([spray()]);
  live.hear(1);
  const text = live.lines.join('\n');
  const counts = [];
  for (let end = live.lines[0].length; end < text.length; end += 97) {
    const { clips } = pieceOfJournal(`${text.slice(0, end)}\0\0\0`.replace('}]}\0', '}]}\n\0').split('\n'));
    counts.push(clips[0]?.events.length ?? 0);
  }
  expect(counts).toEqual(counts.toSorted((a, b) => a - b));
  expect(counts.at(-1)).toBeGreaterThanOrEqual(live.take().length - 1);
});

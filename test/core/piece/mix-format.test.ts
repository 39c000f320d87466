import { laneBetween, laneValue } from '../../../core/base/parameters/lanes';
import { clipEvents } from '../../../core/piece/clip-events';
import { freezeClip } from '../../../core/piece/clip-content';
import { affordableImages, MOST_REFLECTIONS } from '../../../core/piece/mix/reflections';
import { mixedEvents } from '../../../core/piece/piece-events';
import { parsePiece, pieceFromDocument, pieceLines } from '../../../core/piece/piece-json';
import { drain, SOUNDS } from '../generators/playing';

const pieceOf = (fields) => pieceFromDocument({ format: 'spindrift-piece', version: 3, clips: [], ...fields });
const lane = (...pairs) => pairs.map(([time, value]) => ({ time, value }));

test.each([
  [{ tracks: [{ lanes: { gian: lane([0, 1]) } }] }, /tracks\[0\]: the lane "gian".*Did you mean "gain"/],
  [{ tracks: [{ lanes: { gain: lane([3, -1]) } }] }, /the lane "gain": at 3 s: expected a number from 0/],
  [{ tracks: [{ lanes: { gain: lane([3, 1], [2, 1]) } }] }, /lanes.gain: the points are not in order/],
  [{ tracks: [{ lanes: { gain: [] } }] }, /lanes.gain: there are no points/],
  [{ tracks: [{ eq: [{}], lanes: { 'eq/2/q': lane([0, 1]) } }] }, /no setting "eq\/2\/q"/],
  [{ tracks: [{ eq: [{ q: 0 }] }] }, /tracks\[0\].eq\[0\].q: expected a number from 0.1/],
  [{ tracks: [{ eq: Array(9).fill({}) }] }, /at most 8 bands/],
  [
    { tracks: [{ room: 'nvae' }], rooms: [{ name: 'nave' }] },
    /tracks\[0\].room: there is no room "nvae". Did you mean "nave"/,
  ],
  [{ rooms: [{ name: 'a' }, { name: 'a' }] }, /two rooms are called "a"/],
  [{ rooms: [{ name: 'a', reflections: { order: 9 } }] }, /reflections.order: expected a whole number from 1 to 3/],
  [{ master: { lanes: { 'compressor/ratio': lane([0, 2]) } } }, /master: the lane "compressor\/ratio"/],
  [{ clips: [{ sound: 'a', lanes: { loop: lane([0, true]) } }] }, /cannot change over time/],
  [{ clips: [{ generator: 'spray', lanes: { 'settings/gian': lane([0, 1]) } }] }, /Did you mean "settings\/gain"/],
  [{ markers: [{ time: 5, end: 4 }] }, /markers\[0\]: a region must end later/],
])('%j is refused with its place and its cause', (fields, message) => {
  expect(() => pieceOf(fields)).toThrow(message);
});

const SOUND = {
  sound: '/a.wav',
  loop: true,
  duration: 5,
  width: 45,
  rotate: 10,
  transpose: 3,
  fadeIn: 1,
  fadeInShape: 'slow',
};
const LANES = { azimuth: lane([0, 0], [4, 720]), lift: lane([1, 0], [2, 30]), gain: lane([0, 1], [5, 0.5]) };

test('a piece with a mix is the same after it has been written', () => {
  const piece = pieceOf({
    markers: [{ time: 1, name: 'II', end: 4 }],
    rooms: [{ name: 'a', tail: 0.5, reflections: {}, lanes: { decay: [{ time: 0, value: 1, curve: 2 }] } }],
    master: { gain: 2, compressor: {}, eq: [{}] },
    tracks: [{ room: 'a', air: true, eq: [{}], lanes: { 'eq/1/type': lane([0, 'lowpass']) } }],
    clips: [{ ...SOUND, lanes: LANES }],
  });
  expect(parsePiece([...pieceLines(piece)].join('\n'))).toEqual(piece);
});

test.each([
  { ...SOUND, lanes: LANES },
  { generator: 'spray', transpose: 5, lanes: { 'settings/gain': lane([0, 1], [9, 0]), rotate: lane([0, 0], [9, 90]) } },
])('a frozen clip gives the events that it did', (fields) => {
  const [clip] = pieceOf({ clips: [fields] }).clips;
  const [frozen] = pieceOf({ clips: [JSON.parse(JSON.stringify(freezeClip(clip, SOUNDS)))] }).clips;
  expect(drain(clipEvents(frozen, SOUNDS))).toEqual(drain(clipEvents(clip, SOUNDS)));
});

test("a generator's lane shapes each new event", () => {
  const [clip] = pieceOf({ clips: [{ generator: 'spray', lanes: { 'settings/gain': lane([1, 0.8], [5, 0]) } }] }).clips;
  const events = drain(clipEvents(clip, SOUNDS));
  expect(events.length).toBe(50);
  for (const { time, gain } of events)
    expect(Math.abs(gain - laneValue(clip.lanes['settings/gain'], time))).toBeLessThan(0.011);
});

test('a stereo file keeps its channels apart', () => {
  const [clip] = pieceOf({ clips: [{ sound: '/a.wav', azimuth: 170, width: 45 }] }).clips;
  expect(drain(clipEvents(clip, { ...SOUNDS, channels: () => 2 }))).toMatchObject([
    { channel: 1, azimuth: 147.5 },
    { channel: 2, azimuth: -167.5 },
  ]);
});

test('a crowd has fewer reflections each, in order of onset, and with the power of all', () => {
  expect([1, 3, 4, 8, 9, 32, 33, 1000].map((count) => affordableImages(3, count, 0).length)).toEqual([
    62, 62, 24, 24, 6, 6, 5, 1,
  ]);
  const events = Array.from({ length: 300 }, (_, i) => ({ time: i / 1000, sound: '/a.wav' }));
  const piece = (some) =>
    pieceOf({ rooms: [{ name: 'a', reflections: {} }], tracks: [{ room: 'a' }], clips: [{ events: some }] });
  const reflections = (some) => drain(mixedEvents(piece(some), SOUNDS)).filter(({ wet }) => !wet);
  const power = (some) => some.reduce((sum, { gain, distance }) => sum + (gain / distance) ** 2, 0);
  const crowd = reflections(events);
  expect(crowd.length).toBeLessThan(4 * MOST_REFLECTIONS + events.length);
  expect(crowd.map(({ time }) => time)).toEqual(crowd.map(({ time }) => time).sort((a, b) => a - b));
  expect(power(crowd) / power(reflections(events.slice(0, 1)))).toBeCloseTo(events.length, 5);
});

test('a part of a lane has the shape that the whole has there', () => {
  const whole = [
    { time: 1, value: 0, curve: 4 },
    { time: 3, value: 8, curve: -2 },
    { time: 6, value: 2 },
  ];
  for (const [from, to] of [
    [0, 2],
    [1.5, 2.5],
    [2, 4],
    [3, 9],
    [7, 9],
  ]) {
    const part = laneBetween(whole, from, to);
    for (let time = from; time <= to; time += 0.125)
      expect(laneValue(part, time)).toBeCloseTo(laneValue(whole, time), 9);
  }
});

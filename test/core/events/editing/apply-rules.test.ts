import { createRandom } from '../../../../core/base/random/random';
import { applyRules } from '../../../../core/events/editing/apply-rules';
import { CHANGED_FIELDS } from '../../../../core/events/editing/fields';
import { packMarks, unpackMarks } from '../../../../core/events/editing/marks';
import { OPERATORS, rule } from '../../../../core/events/editing/rule';
import { parseChanges, parseWhere } from '../../../../core/events/editing/rule-spelling';
import { pointAt } from '../../../../core/events/path';
import { roomOf } from '../../../../core/events/room';
import { soundEvent } from '../../../../core/events/sound-event';
import { parsePiece, pieceLines, pieceOfEvents } from '../../../../core/piece/piece-json';

const sounds = { duration: (sound) => (sound === 'palette:glass' ? 1 : 4) };
const group = (count, fields = (_: number) => ({})) =>
  Array.from({ length: count }, (_, at) => soundEvent({ time: at, sound: '/in/Wet Stone.wav', ...fields(at) }));
const apply = (events, parts, seed = 1, among?) =>
  applyRules(events, { seed, rules: [parts].flat().map(rule) }, sounds, among);
const changed = (fields, text) =>
  apply(
    group(1, () => fields),
    { changes: parseChanges(text) },
  ).events[0];

test('low events are shortened without a click, and the rest are the very same', () => {
  const events = group(3, (at) => ({ rate: [0.25, 0.5, 0.4][at], offset: at }));
  const edited = apply(events, { where: parseWhere('rate < 0.5'), changes: parseChanges('length *= 0.5') });
  expect(edited.events).toEqual([
    { ...events[0], length: 2, release: 0.005 },
    events[1],
    { ...events[2], length: 1, release: 0.005 },
  ]);
  expect(edited.events[1]).toBe(events[1]);
  expect([...edited.taken]).toEqual([1, 0, 1]);
});

test.each([
  ['rate += 12 st, gain -= 20 dB', { rate: 1, gain: expect.closeTo(0.1) }],
  ['rate = -1200 cents, time += 250 ms', { rate: 0.5, time: 0.25 }],
  ['duration = 1', { length: 0.5 }],
  ['length = 1, release = 0', { length: 1, release: 0 }],
  ['azimuth += 190, elevation += 100, spread = 40%', { azimuth: -170, elevation: 90, spread: 0.4 }],
])('%s', (text, fields) => expect(changed({ rate: 0.5 }, text)).toMatchObject(fields));

test('a path moves with its event', () => {
  const path = [{ time: 1, azimuth: 170, elevation: 0, distance: 3, spread: 0 }];
  expect(changed({ path }, 'azimuth += 20, distance *= 2').path).toEqual([{ ...path[0], azimuth: -170, distance: 6 }]);
});

test.each([
  ['sound = "wet stone"', '11110'],
  ['sound != glass', '11110'],
  ['sound ~ in', '00000'],
  ['sound ~ in/ and number <= 2 or progress = 100%', '11001'],
  ['duration < 2', '00001'],
  ['rate = 12 st or time = 0.3', '01000'],
])('%s', (text, taken) => {
  const events = group(5, (at) => (at === 4 ? { sound: 'palette:glass' } : at === 1 ? { rate: Math.SQRT2 ** 2 } : {}));
  expect(apply(events, { where: parseWhere(text) }).taken.join('')).toBe(taken);
});

test('a ramp runs over the events that match, and moved events are followed to their new places', () => {
  const events = group(5);
  const ramp = { changes: parseChanges('gain = 1 to 0, time -= 2.5') };
  const edited = apply(events, ramp, 1, Uint8Array.of(0, 0, 1, 1, 1));
  expect(edited.events.map(({ time, gain }) => [time, gain])).toEqual([
    [0, 1],
    [0, 1],
    [0.5, 0.5],
    [1, 1],
    [1.5, 0],
  ]);
  expect([edited.results.join(''), edited.held]).toEqual(['01101', 1]);
});

test('a chance that rises over the group is met in each part of it, and follows the seed', () => {
  const events = group(10_000);
  const turn = { chance: [0, 1], action: 'replace', sound: 'palette:glass' };
  const { events: edited, taken } = apply(events, turn);
  for (const fifth of [0, 1, 2, 3, 4]) {
    const glass = edited.slice(2000 * fifth, 2000 * (fifth + 1)).filter(({ sound }) => sound === 'palette:glass');
    expect(Math.abs(glass.length / 2000 - (fifth + 0.5) / 5)).toBeLessThan(0.04);
  }
  expect(apply(events, turn).taken.join('')).toBe(taken.join(''));
  expect(apply(events, turn, 2).taken.join('')).not.toBe(taken.join(''));
  const late = apply(events, { ...turn, where: parseWhere('time >= 5000') });
  expect(late.taken.slice(5000).join('')).toBe(taken.slice(5000).join(''));
});

test('a layer changes only its copies, whose segments lie within the new sound; later rules see them', () => {
  const events = group(2, () => ({ offset: 3, channel: 2 }));
  const layer = { action: 'layer', sound: 'palette:glass', changes: parseChanges('gain *= 0.5') };
  const edited = apply(events, [layer, { action: 'delete', where: parseWhere('sound = glass and time > 0') }]);
  expect(edited.events).toEqual([
    events[0],
    soundEvent({ time: 0, sound: 'palette:glass', offset: 0.75, gain: 0.5 }),
    events[1],
  ]);
});

test('no rules make an event that a piece cannot store', () => {
  const { uniform } = createRandom(5);
  const pick = (items) => items[Math.floor(uniform() * items.length)];
  const value = () => pick([0, 1, -1, 1e9, -1e9, 1e-320, 0.3, 181]);
  const path = [{ time: 1, azimuth: 10, elevation: 5, distance: 0, spread: 1 }];
  const events = group(4, (at) => ({ gain: at, offset: 2 * at, path }));
  const change = () => ({
    field: pick(CHANGED_FIELDS),
    op: pick(OPERATORS),
    value: value(),
    to: value(),
    unit: pick(['', 'dB', 'st']),
  });
  for (let round = 0; round < 500; round++) {
    const parts = {
      action: pick(['replace', 'layer']),
      sound: 'palette:glass',
      changes: [
        ...parseChanges(pick(['room = a', 'filter = lowpass', 'path = none', 'point 2 = new'])),
        change(),
        change(),
        change(),
      ],
    };
    const piece = pieceOfEvents('', apply(events, [parts, parts], round).events);
    expect(parsePiece([...pieceLines(piece)].join('\n'))).toEqual(piece);
  }
});

test.each(['', '1', '00000', '0110100', '100000001000'])('the marks %p are packed and unpacked', (bits) => {
  expect(unpackMarks(packMarks(Uint8Array.from(bits, Number)), bits.length).join('')).toBe(bits);
});

test.each([
  ['gain = -3.1 dB', '010'],
  ['gain != -3.1 dB', '101'],
  ['gain >= -3.1 dB', '110'],
  ['gain < -3.1 dB', '001'],
  ['gain = -3.135 dB', '010'],
  ['gain = -3 dB', '100'],
  ['time = 1:30', '010'],
  ['time < 90', '110'],
])('%s is met by the numbers as they are shown', (text, taken) => {
  const events = group(3, (at) => ({ time: [0, 89.9998, 91][at], gain: [0.705, 0.697, 0.69][at] }));
  expect(apply(events, { where: parseWhere(text) }).taken.join('')).toBe(taken);
});

describe('filters, rooms and paths', () => {
  const place = { azimuth: 0, elevation: 0, distance: 1, spread: 0 };
  const [plain] = group(1);

  test('a filter is given, changed and removed', () => {
    const event = changed({}, 'filter = highpass, frequency = 2 kHz, q *= 2, filter = bandpass');
    expect(event.filter).toEqual({ type: 'bandpass', frequency: 2000, q: Math.SQRT2 });
    expect(changed(event, 'filter = none')).toEqual(plain);
  });

  test('a send outlives the giving and the removing of a path', () => {
    const sent = changed({}, 'room = nave, decay = 4 s, send -= 20 dB');
    expect(roomOf(sent.bus)).toMatchObject({ name: 'nave', decay: 4 });
    const moving = changed(sent, 'end azimuth = 90');
    expect(pointAt(moving, 2)).toEqual({ ...place, time: 2, azimuth: 45, send: expect.closeTo(0.1) });
    expect(changed(moving, 'path = none')).toEqual(sent);
    expect(changed(sent, 'room = none')).toEqual(plain);
    expect(pointAt(changed({}, 'end azimuth = 90, room = nave'), 1).send).toBe(1);
  });

  test('an end is where the event ends, and points are put in, changed and taken out', () => {
    const moving = changed({}, 'end azimuth = 80, end_distance *= 3');
    expect(moving.path).toEqual([{ ...place, time: 4, azimuth: 80, distance: 3 }]);
    expect(changed(moving, 'length = 2, end azimuth += 1').path).toEqual([
      { ...place, time: 2, azimuth: 41, distance: 2 },
    ]);
    const bent = changed(moving, 'point 2 = new, point 2 elevation = 30, point 1 azimuth = -10, point 2 time += 9');
    expect([bent.azimuth, bent.path]).toEqual([
      -10,
      [{ time: 4, azimuth: 40, elevation: 30, distance: 2, spread: 0 }, ...moving.path],
    ]);
    expect(changed(moving, 'point 2 = none')).toEqual(plain);
  });

  test.each([
    ['filter = lowpass', '010'],
    ['frequency < 5 kHz', '010'],
    ['room = Nave and send = -6 dB', '001'],
    ['path != none', '010'],
    ['end azimuth > 10', '010'],
    ['filter = none and room = none', '100'],
  ])('%s', (text, taken) => {
    const events = [plain, changed({}, 'filter = lowpass, end azimuth = 20'), changed({}, 'room = nave, send = 0.5')];
    expect(apply(events, { where: parseWhere(text) }).taken.join('')).toBe(taken);
  });

  test('what a change passes over is named', () => {
    const events = group(2);
    const edited = apply(events, { changes: parseChanges('q = 2, send = 0, point 3 azimuth = 1') });
    expect(edited.events).toBe(events);
    expect(edited.remarks).toEqual([
      '2 events were passed over by the change of q, for want of a filter.',
      '2 events were passed over by the change of send, for want of a room.',
      '2 events were passed over by the change of azimuth, for want of a point 3.',
    ]);
    expect(apply(events, { changes: parseChanges('duration = 9') }).remarks).toEqual([
      '2 events were held at the limit of a range.',
    ]);
  });
});

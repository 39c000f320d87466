import { join } from 'node:path';
import { pieceLines } from '../../core/piece/piece-json';
import { mapSounds } from '../../core/piece/piece-sounds';
import { generateEvents } from '../../main/hosts/library/library';
import { loadInput } from '../../main/material/pieces/load-input';
import { storedSound } from '../../main/material/sound-paths';
import { contentOf, EXAMPLES, NAMES } from './examples';

const front = { azimuth: 0, elevation: 0, distance: 1, spread: 0 };
const EVENTS = [
  { time: 0, sound: 'palette:chime', rate: 1, ...front, gain: 1, offset: 0, attack: 0, release: 0 },
  {
    ...{ time: 1.5, sound: join(EXAMPLES, 'sounds', 'bell, low.wav'), channel: 2, offset: 0.1, length: 1, rate: 0.5 },
    ...{ azimuth: -30, elevation: 20, distance: 2, spread: 0.25, gain: 0.8, attack: 0.01, release: 0.2 },
    contour: [
      { time: 0, gain: 1 },
      { time: 2, gain: 0 },
    ],
    filter: { type: 'bandpass', frequency: 800, q: 4 },
    path: [{ time: 1, azimuth: 90, elevation: 45, distance: 3, spread: 0.5 }],
    distanceLaw: 'none',
    bus: '-cave',
  },
];

test('an event list', () => {
  expect(loadInput(join(EXAMPLES, 'event-list.csv')).clips[0].events).toEqual(EVENTS);
});

test('a version 1 piece', () => {
  expect(loadInput(join(EXAMPLES, 'piece-1.spindrift'))).toMatchObject({
    title: 'Every field',
    description: expect.stringMatching(/^A version 1 piece/),
    tracks: [
      { name: 'Sprays', muted: false, solo: true },
      { name: 'Frozen', muted: true, solo: false },
    ],
    clips: [
      {
        ...{ id: 'a', name: 'Rise', track: 0, start: 1, offset: 0.25, duration: 2, gain: 0.5, muted: false },
        ...{ fadeIn: 0.1, fadeOut: 0.2, kind: 'generator', generator: 'spray', seed: 7 },
        settings: {
          ...{ sound: 'palette:chime', lengthIn: 'events', events: 4, distanceDelay: true },
          rate: { position: { add: 0.5, mult: 1, curve: [0, 1, 0.5], mode: 'linear' } },
        },
      },
      { id: 'b', track: 1, start: 0, offset: 0, gain: 1, fadeIn: 0, fadeOut: 0, muted: true, events: EVENTS },
    ],
  });
});

const SAVED = NAMES.filter((name) => /^piece-\d+-/.test(name));

test.each(SAVED)('%s loses nothing when it is opened and saved', (name) => {
  const piece = mapSounds(loadInput(join(EXAMPLES, name)), (sound) => storedSound(sound, EXAMPLES));
  expect(JSON.parse([...pieceLines(piece)].join('\n'))).toMatchObject(contentOf(name));
});

test.each(SAVED.filter((name) => !/recording|saved/.test(name)))('%s plays', async (name) => {
  expect((await generateEvents(join(EXAMPLES, name), { seconds: 8 })).length).toBeGreaterThan(0);
});

test("a take's journal, with every kind of entry", () => {
  const { title, clips } = loadInput(join(EXAMPLES, 'take-1.jsonl'));
  expect(title).toContain('First night');
  expect(clips).toMatchObject([{ name: 'Knocks' }]);
  const [steered, shed, silenced] = clips[0].events;
  expect(clips[0].events).toMatchObject([
    { time: 0.5, sound: 'palette:glass', azimuth: -30 },
    { time: 0.75, sound: 'palette:chime', rate: 0.5 },
    { time: 5, sound: 'palette:breath', gain: 0.5 },
  ]);
  expect(steered.path).toEqual([{ time: 1, azimuth: 90, elevation: 10, distance: 2, spread: 0 }]);
  expect(shed.contour.at(-1)).toEqual({ time: 1.25, gain: 0 });
  expect(silenced.contour.at(-1)).toEqual({ time: 0.75, gain: 0 });
});

test('a journal of version 2 has its mix, with the lanes and markers again after a restart', () => {
  const { tracks, rooms, master, markers, clips } = loadInput(join(EXAMPLES, 'take-2.jsonl'));
  const pairs = (lane) => lane.map(({ time, value }) => `${time} ${value}`).join(', ');
  expect(clips).toMatchObject([{ track: 1, events: [{ gain: 1 }, { gain: 1 }] }]);
  expect([tracks[1].room, rooms[0].name, markers.map(({ time }) => time)]).toEqual(['nave', 'nave', [1, 5]]);
  expect(pairs(tracks[1].lanes.rotate)).toBe('0 0, 4 40, 4 0, 12 80');
  expect(pairs(master.lanes.gain)).toBe('0 0.5, 2 0.5, 2.5 0.25');
});

import { atOnce } from '../../core/base/steps';
import { LIMITS } from '../../core/base/limits';
import { eventsOf } from '../../core/events/event-stream';
import { parsePattern } from '../../core/generators/kits/patterns/notation';
import { Workload } from '../../core/generators/soundscape/playing/workload';
import { pieceEvents } from '../../core/piece/piece-events';
import { pieceFromDocument } from '../../core/piece/piece-json';
import { eventColumns, measureContent, mostToFollow } from '../../main/studio/clips/digest';
import { source, start } from '../core/generators/soundscape/scenes';

const play = (sources, until = Infinity) => [...eventsOf(start({ sources }), until)];
const roaming = { kind: 'roaming', x: 'Pwhite(0, 1)', y: 1 };

test('a roaming source may rest for minutes', () => {
  const events = play([source({ ...roaming, waits: 'Pseq([0, 600])' })]);
  expect(events.map(({ time }) => Math.round(time))).toEqual([0, 603]);
});

test('a source that waits for years is refused before it has roamed there', () => {
  const late = source({ ...roaming, order: 'Pseq([Pn(0, 9999), 1])', durations: 86_400 });
  expect(() => play([late])).toThrow(/goes on past/);
});

test('a scene that is absurdly dense is refused, though none of it is heard', () => {
  const box = { min: [0, 0, 0], max: [1, 1, 1] };
  const cloud = { kind: 'cloud', box, density: 500, order: 'Pn(1)', durations: 0.002, amplitude: 0 };
  expect(() => play([source(cloud)], 3600)).toThrow(/more than 50,000 atoms a second/);
});

test('unheard steps have an end, except in a performance', () => {
  const run = (workload) => () => {
    for (let step = 0; step <= 20_000_000; step++) workload.step();
  };
  expect(run(new Workload(false))).toThrow(/heard or not/);
  expect(run(new Workload(true))).not.toThrow();
});

test("a pattern's ranges are limited together", () => {
  expect(parsePattern('Pseq((1..1000))')).toHaveProperty('items.length', 1000);
  expect(() => parsePattern('Pseq([Pseq((1..600)), Pseq((1..600))])')).toThrow(/1000 numbers in all/);
});

test('the studio follows the last of a crowd of clips only a little way, and says so', () => {
  const settings = { seconds: 100, delta: { position: { add: 0.01, mult: 0 } } };
  const { clips } = pieceFromDocument({
    format: 'spindrift-piece',
    version: 2,
    clips: [{ generator: 'spray', settings }],
  });
  const sounds = { duration: () => 1 };
  expect(atOnce(measureContent(clips[0], sounds, undefined, undefined, mostToFollow(0))).partial).toBe(false);
  const { eventCount, partial } = atOnce(
    measureContent(clips[0], sounds, undefined, undefined, mostToFollow(2_000_000)),
  );
  expect([eventCount, partial]).toEqual([500, true]);
  expect(atOnce(eventColumns(clips[0], sounds, 100, eventCount)).time).toHaveLength(100);
});

test.each([
  [1, 5_000_000, /clip "clip-1" has more than 200,000 events sounding at once/],
  [3, 100_000, /the piece has more than 200,000 events sounding at once/],
])('%i chords of %i events are refused', (count, events, message) => {
  const limit = jest.replaceProperty(LIMITS as { voices: number }, 'voices', 200_000);
  const settings = { lengthIn: 'events', events, delta: { position: { add: 0, mult: 0 }, extent: { mult: 0 } } };
  const clips = Array(count).fill({ generator: 'spray', settings });
  const stream = pieceEvents(pieceFromDocument({ format: 'spindrift-piece', version: 2, clips }), {
    duration: () => 1,
  });
  expect(() => {
    while (stream.next(Infinity));
  }).toThrow(message);
  limit.restore();
});

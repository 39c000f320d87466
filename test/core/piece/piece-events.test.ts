import { LIMITS } from '../../../core/base/limits';
import { eventsOf } from '../../../core/events/event-stream';
import { eventDuration } from '../../../core/events/sound-event';
import { GENERATORS } from '../../../core/generators/registry';
import { contentLength, freezeClip } from '../../../core/piece/clip-content';
import { pieceEvents } from '../../../core/piece/piece-events';
import { mapSounds, pieceSounds, withSound } from '../../../core/piece/piece-sounds';
import { withSeed } from '../../../core/piece/seeds';
import { at, pieceOf, played, sounds } from './clips';

let starts = 0;
GENERATORS.push({
  name: 'metronome',
  label: 'Metronome',
  parameters: { gap: { kind: 'number', label: '', help: '', unit: 's', min: 0, max: 10, default: 1 } },
  check() {},
  endless: () => true,
  start({ gap }) {
    starts++;
    let beat = 0;
    const first = at(0);
    return { finished: false, next: (until) => (beat * gap < until ? (gap ? at(beat++ * gap) : first) : undefined) };
  },
});

const named = (sound, times, fields = {}) => ({ events: times.map((time) => at(time, { sound })), ...fields });
const order = (piece) => played(piece).map(({ sound, time }) => sound + time);

test('clips merge in order of onset, and ties go to the earlier clip', () => {
  const piece = pieceOf([named('a', [0, 1], { start: 1 }), named('b', [0, 1, 3]), named('c', [1, 2])]);
  expect(order(piece)).toEqual(['b0', 'a1', 'b1', 'c1', 'a2', 'c2', 'b3']);
});

test('thousands of overlapping clips merge as a stable sort would', () => {
  const clips = Array.from({ length: 3000 }, (_, i) => named(`${i}:`, [0, i % 7, 20], { start: (i * 37) % 101 }));
  const all = clips.flatMap(({ events, start }) => events.map(({ sound, time }) => ({ sound, time: time + start })));
  expect(order(pieceOf(clips))).toEqual(all.sort((a, b) => a.time - b.time).map(({ sound, time }) => sound + time));
});

test('the events do not depend on how time is cut into steps', () => {
  const piece = pieceOf([
    { generator: 'spray', start: 0.1, offset: 0.7, fadeOut: 2 },
    { generator: 'spray', seed: 2, start: 2.3, duration: 2 },
  ]);
  const stream = pieceEvents(piece, sounds);
  const stepped = [];
  for (let until = 0; !stream.finished; until += 0.013) {
    for (const event of eventsOf(stream, until)) stepped.push(event);
    expect(stepped.at(-1)?.time ?? -1).toBeLessThan(until);
  }
  expect(stepped.length).toBeGreaterThan(60);
  expect(stepped).toEqual(played(piece));
});

test('a clip is not started until it is reached', () => {
  const stream = pieceEvents(
    pieceOf([0, 100].map((start) => ({ generator: 'metronome', start, duration: 9 }))),
    sounds,
  );
  starts = 0;
  expect([...eventsOf(stream, 50)]).toHaveLength(9);
  expect([starts, stream.finished]).toEqual([1, false]);
});

test('mute and solo', () => {
  const clips = [named('a', [0]), named('b', [0], { track: 1 }), named('c', [0], { track: 1, muted: true })];
  expect(order(pieceOf(clips))).toEqual(['a0', 'b0']);
  expect(order(pieceOf(clips, [{ muted: true }, {}]))).toEqual(['b0']);
  expect(order(pieceOf(clips, [{ solo: true }, {}]))).toEqual(['a0']);
  expect(order(pieceOf(clips, [{ solo: true, muted: true }, {}]))).toEqual([]);
});

describe('an endless generator', () => {
  const piece = pieceOf([{ generator: 'metronome', name: 'Tick', start: 1, fadeOut: 1 }]);

  test('must be given an end', () => {
    expect(() => pieceEvents(piece, sounds)).toThrow(/clip "Tick" never ends.*--seconds/);
    expect(() => freezeClip(piece.clips[0], sounds)).toThrow(/never ends/);
    expect(contentLength(piece.clips[0], sounds)).toBe(Infinity);
  });

  test('fades out where it is stopped', () => {
    const events = played(piece, { seconds: 4 });
    expect(events.map((event) => event.time + eventDuration(event, 2))).toEqual([3, 4, 4]);
    expect(events[2].contour).toEqual([
      { time: 0, gain: 1 },
      { time: 1, gain: 0 },
    ]);
  });

  test.each([
    [1, /more than 200,000 events sounding at once/],
    [0, /more than 250,000 events/],
  ])('is refused when it stands still, with sounds of %i s', (seconds, message) => {
    // The real limit takes many seconds to reach here. The event list's tests reach it.
    jest.replaceProperty(LIMITS as { events: number }, 'events', 250_000);
    jest.replaceProperty(LIMITS as { voices: number }, 'voices', 200_000);
    const stuck = pieceOf([{ generator: 'metronome', settings: { gap: 0 } }]);
    const stream = pieceEvents(
      { ...stuck, clips: [{ ...stuck.clips[0], fadeIn: 0, duration: 5 }] },
      { ...sounds, duration: () => seconds },
    );
    expect(() => {
      while (stream.next(Infinity));
    }).toThrow(message);
    jest.restoreAllMocks();
  });
});

test('nothing may begin after a day', () => {
  expect(() => played(pieceOf([named('a', [500], { start: 86_000 })]))).toThrow(/past 86,400 s/);
  expect(() => played(pieceOf([named('a', [0])]), { seconds: 0 })).toThrow(/cannot stop at 0 s/);
});

test.each(['spray', 'metronome'])('a frozen %s clip plays the same', (generator) => {
  const piece = pieceOf([{ generator, start: 1, offset: 0.5, duration: 3, fadeIn: 1, gain: 0.5 }]);
  const frozen = freezeClip(piece.clips[0], sounds);
  expect(frozen.kind).toBe('events');
  expect(played({ ...piece, clips: [frozen] })).toEqual(played(piece));
});

test('sounds are found and replaced in both kinds of clip', () => {
  const piece = pieceOf([{ generator: 'spray', settings: { sound: 'a' } }, named('b', [0, 1], { muted: true })]);
  expect(pieceSounds(piece)).toEqual(['a', 'b']);
  expect(pieceSounds(withSound(piece, 'c'))).toEqual(['c']);
  const relinked = mapSounds(piece, (sound) => sound.replace('a', 'z'));
  expect(pieceSounds(relinked)).toEqual(['z', 'b']);
  expect(relinked.clips[1]).toBe(piece.clips[1]);
});

test('one generator takes the seed itself, and several take different ones', () => {
  const seeds = (count, seed) =>
    withSeed(pieceOf(Array(count).fill({ generator: 'spray' })), seed).clips.map((clip) => clip.seed);
  expect(seeds(1, 7)).toEqual([7]);
  expect(new Set([...seeds(5, 7), ...seeds(5, 8)]).size).toBe(10);
  expect(seeds(5, 7)).toEqual(seeds(5, 7));
  expect(() => seeds(1, 1.5)).toThrow(/whole number/);
});

import fc from 'fast-check';
import { checked } from '../../../core/base/stored-document';
import { soundEventSchema } from '../../../core/events/event-schema';
import { eventDuration } from '../../../core/events/sound-event';
import { clipLength, contentLength } from '../../../core/piece/clip-content';
import { at, pieceOf, played, sounds } from './clips';

function along(points, time, field) {
  const next = points.findIndex((point) => point.time > time);
  if (next <= 0) return points.at(next)[field];
  const [a, b] = [points[next - 1], points[next]];
  return a[field] + ((b[field] - a[field]) * (time - a.time)) / (b.time - a.time);
}

const rise = (time, length) => (length > 0 ? Math.min(1, time / length) : 1);

/** What an event plays at a time, if its sound is the line 1 + t. */
function sample(event, time) {
  const since = time - event.time;
  if (since < 0 || since >= eventDuration(event, 2)) return 0;
  const segment = Math.min(event.length ?? 2, 2 - event.offset) / event.rate;
  const fit = Math.min(1, segment / (event.attack + event.release));
  const envelope = rise(since, event.attack * fit) * rise(segment - since, event.release * fit);
  const contour = event.contour ? along(event.contour, since, 'gain') : 1;
  return (1 + event.offset + since * event.rate) * event.gain * envelope * contour;
}

const mix = (events, time) => events.reduce((sum, event) => sum + sample(event, time), 0);
const hundredths = (least, most) => fc.integer({ min: least * 100, max: most * 100 }).map((value) => value / 100);
const perhaps = (arbitrary, otherwise?) => fc.option(arbitrary, { nil: otherwise, freq: 2 });

const anyEvent = fc.record({
  time: hundredths(0, 4),
  sound: fc.constant('a'),
  rate: hundredths(0.5, 2),
  offset: perhaps(hundredths(0, 1), 0),
  length: perhaps(hundredths(0.1, 3)),
  attack: perhaps(hundredths(0, 2), 0),
  release: perhaps(hundredths(0, 2), 0),
  contour: perhaps(
    fc
      .array(fc.record({ time: hundredths(0, 3), gain: perhaps(hundredths(0, 1), 0) }), { minLength: 1, maxLength: 4 })
      .map((points) => points.sort((a, b) => a.time - b.time)),
  ),
});

const anyClip = fc.record({
  events: fc.array(anyEvent, { minLength: 1, maxLength: 3 }),
  start: hundredths(0, 3),
  offset: perhaps(hundredths(0, 3), 0),
  duration: perhaps(hundredths(0.1, 5)),
  gain: hundredths(0, 1),
  fadeIn: perhaps(hundredths(0.01, 3), 0),
  fadeOut: perhaps(hundredths(0.01, 3), 0),
});

test('a clip sounds as its audio would, trimmed and faded', () => {
  const property = fc.property(anyClip, (fields) => {
    const piece = pieceOf([fields]);
    const [clip] = piece.clips;
    const events = played(piece);
    const length = clipLength(clip, sounds);
    const fit = clip.fadeOut > 0 ? Math.min(1, length / (clip.fadeIn + clip.fadeOut)) : 1;
    let worst = 0;
    for (let time = -0.1003; time < 9; time += 0.0137) {
      if (time > length - 0.005 && time < length) continue;
      const fades = rise(time, clip.fadeIn * fit) * rise(length - time, clip.fadeOut * fit);
      const wanted = time < 0 || time >= length ? 0 : mix(clip.events, time + clip.offset) * clip.gain * fades;
      worst = Math.max(worst, Math.abs(mix(events, clip.start + time) - wanted));
    }
    // Up to three events of height three, each within 1/4096.
    expect(worst).toBeLessThan(9 / 4096);
    for (const event of events) checked(soundEventSchema, event);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('events that the clip does not change are passed on as they are', () => {
  const piece = pieceOf([{ events: [at(0), at(1)], duration: 3 }]);
  played(piece).forEach((event, index) => expect(event).toBe(piece.clips[0].events[index]));
});

test('a cut with no fade has a ramp of 5 ms, and later events are dropped', () => {
  const events = played(pieceOf([{ events: [at(0), at(1)], duration: 1 }]));
  expect(events.map(({ contour }) => contour)).toEqual([
    [
      { time: 0, gain: 1 },
      { time: 0.995, gain: 1 },
      { time: 1, gain: 0 },
    ],
  ]);
});

test('a moving event that is joined late starts from where it had got to', () => {
  const path = [
    { time: 1, azimuth: -170, elevation: 40, distance: 3, spread: 1 },
    { time: 2, azimuth: 0, elevation: 0, distance: 1, spread: 0 },
  ];
  const [event] = played(pieceOf([{ events: [at(0, { azimuth: 170, rate: 0.5, path })], start: 10, offset: 0.75 }]));
  expect(event).toMatchObject({ time: 10, offset: 0.375, azimuth: -175, elevation: 30, distance: 2.5, spread: 0.75 });
  expect(event.path.map(({ time }) => time)).toEqual([0.25, 1.25]);
});

test('`seconds` cuts a longer clip with a short fade, and leaves its own fade where it is', () => {
  const piece = pieceOf([{ events: [at(0), at(1.8)], duration: 2, fadeOut: 1 }]);
  const events = played(piece, { seconds: 1.5 });
  expect(events).toHaveLength(1);
  expect(eventDuration(events[0], 2)).toBe(1.5);
  expect(along(events[0].contour, 1.4, 'gain')).toBeCloseTo(0.6, 9);
  expect(along(events[0].contour, 1.475, 'gain')).toBeCloseTo(0.525 / 2, 3);
  expect(played(piece, { seconds: 5 })).toEqual(played(piece));
});

test('the content ends where its last event dies, which need not be the last to begin', () => {
  const [clip] = pieceOf([{ events: [at(0, { rate: 0.25 }), at(1)], offset: 3 }]).clips;
  expect([contentLength(clip, sounds), clipLength(clip, sounds)]).toEqual([8, 5]);
});

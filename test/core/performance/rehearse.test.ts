import { laneValue } from '../../../core/base/parameters/lanes';
import { gainAt } from '../../../core/events/contour';
import { SPRAY } from '../../../core/generators/spray/spray';
import { rehearse } from '../../../core/performance/rehearse';
import { pieceEvents } from '../../../core/piece/piece-events';
import { pieceOfClip } from '../../../core/piece/piece-json';
import { PLACEMENT_DEFAULTS } from '../../../core/piece/piece-schema';
import { drain, settingsOf, SOUNDS } from '../generators/playing';

const sprayPiece = (placement = {}) =>
  pieceOfClip({
    ...PLACEMENT_DEFAULTS,
    kind: 'generator',
    generator: 'spray',
    seed: 1,
    settings: settingsOf(SPRAY, { seconds: 4, gain: 0.5 }),
    ...placement,
  });
const eventsOf = (piece, options) => drain(pieceEvents(piece, SOUNDS, options));
const played = (piece, timed, options) =>
  eventsOf(
    rehearse(
      piece,
      SOUNDS,
      timed.map(([time, action]) => ({ time, action: { clip: 'clip-1', ...action } })),
      options,
    ),
  );

test.each([{}, { start: 3, offset: 1.05, fadeIn: 0.5, fadeOut: 1, gain: 0.7 }, { duration: 1.5 }])(
  'with no actions, a clip placed by %j gives the events of a render',
  (placement) => expect(played(sprayPiece(placement), [])).toEqual(eventsOf(sprayPiece(placement))),
);

test('a change holds from its time on, and for a clip that has yet to begin', () => {
  const quieter = { kind: 'set', address: 'gain', value: 0.1 };
  for (const { time, gain } of played(sprayPiece(), [[1.95, quieter]])) expect(gain).toBe(time < 1.95 ? 0.5 : 0.1);
  expect(new Set(played(sprayPiece({ start: 9 }), [[1, quieter]]).map(({ gain }) => gain))).toEqual(new Set([0.1]));
});

test('each note is another variation, with its own gain and transposition', () => {
  const notes = [1, 10].map((time) => [time, { kind: 'fire', gain: 0.5, rate: 2 }]);
  const events = played(sprayPiece({ muted: true }), notes);
  const [first, second] = [events.slice(0, 40), events.slice(40)];
  expect([first[0], second[0]]).toMatchObject([1, 10].map((time) => ({ time, gain: 0.25, rate: 2 })));
  expect(first.map(({ azimuth }) => azimuth)).not.toEqual(second.map(({ azimuth }) => azimuth));
});

test('the fader shapes what sounds while it moves, and scales what follows', () => {
  const events = played(sprayPiece(), [[1, { kind: 'level', level: 0.25 }]]);
  expect([0.99, 1.015, 1.5].map((time) => gainAt(events[0].contour, time))).toEqual(
    [1, 0.625, 0.25].map((x) => expect.closeTo(x)),
  );
  expect(events.at(-1)).toMatchObject({ gain: 0.125 });
  expect(events.at(-1).contour).toBeUndefined();
});

test('the take has the mix, is transposed once, and has the fader after the compressor', () => {
  const tracks = [{ name: 'High', muted: false, solo: true, transpose: 12, gain: 0.5 }];
  const piece = { ...sprayPiece(), tracks, master: { gain: 0.5 } };
  const take = rehearse(piece, SOUNDS, [{ time: 1, action: { kind: 'level', level: 0.25 } }]);
  expect(take.tracks).toEqual([{ name: 'High', muted: false, solo: false, gain: 0.5 }]);
  for (const event of take.clips[0].events) expect(event).toMatchObject({ rate: 2, gain: 0.5 });
  expect([1, 1.015, 2].map((time) => laneValue(take.master.lanes.gain, time))).toEqual(
    [0.5, 0.3125, 0.125].map((x) => expect.closeTo(x)),
  );
});

test('a change that the generator refuses is an error that names the clip', () => {
  const action = { kind: 'set', address: 'segment/offset', value: 9 };
  expect(() => played(sprayPiece({ name: 'Rain' }), [[1, action]])).toThrow(/clip "Rain": segment\/offset/);
});

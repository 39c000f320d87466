import { laneValue } from '../../../core/base/parameters/lanes';
import { SPRAY } from '../../../core/generators/spray/spray';
import { rehearse } from '../../../core/performance/rehearse';
import { moveTrack, removeTrack, withTracks } from '../../../core/piece/edits/tracks';
import { pieceEvents } from '../../../core/piece/piece-events';
import { parsePiece, pieceLines, pieceOfClip } from '../../../core/piece/piece-json';
import { PLACEMENT_DEFAULTS } from '../../../core/piece/piece-schema';
import { withSeed } from '../../../core/piece/seeds';
import { PresentValues } from '../../../main/engine/performance/present-values';
import { drain, settingsOf, SOUNDS } from '../generators/playing';

const TRACK = { kind: 'track', track: 0 };
const CLIP = { kind: 'clip', clip: 'clip-1' };
const hand = (owner, address, value) => ({ kind: 'mix', owner, address, value });
const lane = (...pairs) => pairs.map(([time, value]) => ({ time, value }));
const stored = (piece) => parsePiece([...pieceLines(piece)].join('\n'));
const eventsOf = (piece) => drain(pieceEvents(piece, SOUNDS));

function sprayPiece(placement = {}, fields = {}) {
  const settings = settingsOf(SPRAY, { seconds: 4, gain: 0.5 });
  const clip = { ...PLACEMENT_DEFAULTS, kind: 'generator', generator: 'spray', seed: 1, settings, ...placement };
  return stored({ ...pieceOfClip(clip), ...fields });
}

function play(piece, timed, options = {}) {
  let kept;
  const actions = timed.map(([time, action]) => ({ time, action: { clip: 'clip-1', ...action } }));
  const take = rehearse(piece, SOUNDS, actions, { ...options, keep: (piece) => (kept = stored(piece)) });
  return { take: stored(take), kept };
}

const QUIET = {
  name: 'quiet',
  morph: 2,
  values: [
    { owner: TRACK, address: 'gain', value: 0 },
    { owner: TRACK, address: 'rotate', value: 90 },
    { owner: CLIP, address: 'settings/gain', value: 0.1 },
  ],
};
const DRAWN = { tracks: [{ name: '', muted: false, solo: false, lanes: { gain: lane([0, 0], [1, 1], [9, 2]) } }] };

test('a morph beats a lane, and a hand takes its own parameter out of the morph for good', () => {
  const piece = sprayPiece({}, { ...DRAWN, snapshots: [QUIET] });
  const { take } = play(piece, [
    [1, { kind: 'recall', name: 'quiet' }],
    [2, hand(TRACK, 'gain', 0.8)],
  ]);
  const along = (address) => [0.5, 1.5, 2, 2.1, 4].map((time) => laneValue(take.tracks[0].lanes[address], time));
  expect(along('gain')).toEqual([0.5, 0.75, 0.5, 0.8, 0.8].map((x) => expect.closeTo(x, 2)));
  expect(along('rotate')).toEqual([0, 22.3, 44.8, 49.3, 90].map((x) => expect.closeTo(x, 1)));
  for (const { time, gain } of take.clips[0].events)
    expect(gain).toBeCloseTo(laneValue(lane([1, 0.5], [3, 0.1]), time), 2);
});

test('a snapshot of the present values brings them back', () => {
  const { take } = play(sprayPiece(), [
    [0.5, { kind: 'set', address: 'gain', value: 0.3 }],
    [1, { kind: 'snapshot', name: 'A' }],
    [1.5, { kind: 'set', address: 'gain', value: 0.9 }],
    [1.5, hand(TRACK, 'lift', 20)],
    [2.95, { kind: 'recall', name: 'A' }],
  ]);
  expect([2, 3].map((time) => laneValue(take.tracks[0].lanes.lift, time))).toEqual([20, 0]);
  expect(take.clips[0].events.at(-1).gain).toBe(0.3);
});

test("a snapshot's values follow their track when it is moved, and go with it", () => {
  const piece = withTracks(sprayPiece({}, { snapshots: [QUIET] }), 2);
  const owners = ({ snapshots }) => snapshots[0].values.map(({ owner }) => owner);
  expect(owners(moveTrack(piece, 0, 1))).toEqual([{ ...TRACK, track: 1 }, { ...TRACK, track: 1 }, CLIP]);
  expect(owners(removeTrack(piece, 0))).toEqual([CLIP]);
});

test('the present values follow a lane, a morph and a hand, and tell only what has changed', () => {
  const values = new PresentValues(sprayPiece({}, { ...DRAWN, snapshots: [QUIET] }), 0);
  const told = (time) =>
    values.advance(time, { position: time, paused: false }).map(({ address, value }) => [address, value]);
  expect(told(1)).toEqual([['gain', 1]]);
  values.recall({ kind: 'recall', name: 'quiet' });
  expect(values.move({ owner: TRACK, address: 'gain' }, 0.7).value).toBe(0.7);
  expect(told(4)).toEqual([
    ['rotate', 90],
    ['settings/gain', 0.1],
  ]);
  expect(told(5)).toEqual([]);
  expect(values.at({ owner: TRACK, address: 'gain' })).toBe(0.7);
});

test.each([
  [hand(TRACK, 'gian', 1), /gian/],
  [hand(TRACK, 'gain', -1), /Gain/],
  [hand({ kind: 'track', track: 7 }, 'gain', 1), /track is not in this performance/],
  [{ kind: 'seek', to: 'Coda' }, /no marker "Coda"/],
  [{ kind: 'loop', region: { from: 1, to: 1.001 } }, /at least 0.1 s/],
  [{ kind: 'recall', name: 'loud' }, /no snapshot "loud"/],
])('%j is refused with its cause', (action, cause) => expect(() => play(sprayPiece(), [[1, action]])).toThrow(cause));

test('200 clips can be fired at once, and beyond the limit there is a warning', () => {
  const fired = (length) => {
    const faults = [];
    const notes = Array.from({ length }, () => ({
      time: 0,
      action: { kind: 'fire', clip: 'clip-1', gain: 1, rate: 1 },
    }));
    const take = rehearse(sprayPiece({ muted: true }), SOUNDS, notes, {
      seconds: 0.05,
      fault: (text) => faults.push(text),
    });
    return [take.clips[0].events.length, faults];
  };
  expect(fired(200)).toEqual([200, []]);
  expect(fired(257)).toEqual([256, [expect.stringContaining('At most 256')]]);
});

describe('a performance stays generative', () => {
  const FIELDS = ['time', 'rate', 'gain', 'azimuth', 'elevation', 'offset'];
  const near = (event) => Object.fromEntries(FIELDS.map((field) => [field, expect.closeTo(event[field], 6)]));
  const PLAYED = [
    [0.52, { kind: 'set', address: 'gain', value: 0.2 }],
    [0.595, { kind: 'set', address: 'gain', value: 0.7 }],
    [0.601, { kind: 'set', address: 'gain', value: 0.3 }],
    [0.75, hand(TRACK, 'transpose', 5)],
    [1.03, { kind: 'fire', gain: 0.5, rate: 1.5, key: 1 }],
    [1.25, hand(CLIP, 'rotate', 50)],
    [1.55, { kind: 'recall', name: 'quiet', morph: 0.5 }],
    [1.7, hand(TRACK, 'gain', 1)],
    [2.25, { kind: 'release', key: 1 }],
  ];
  const piece = sprayPiece({ lanes: { 'settings/gain': lane([0, 0.1], [3, 0.9]) } }, { snapshots: [QUIET] });

  test('its clips give the events of the take, and others with another seed', () => {
    const { take, kept } = play(sprayPiece({}, { snapshots: [QUIET] }), PLAYED);
    expect(kept.clips.map(({ kind, start }) => [kind, start])).toEqual([
      ['generator', 0],
      ['generator', 1.03],
    ]);
    expect(eventsOf(kept)).toMatchObject(eventsOf(take).map(near));
    const [first, other] = [kept, withSeed(kept, 9)].map(eventsOf);
    expect(other.map(({ azimuth }) => azimuth)).not.toEqual(first.map(({ azimuth }) => azimuth));
    expect(other.map(({ rate }) => rate)).toEqual(first.map(({ rate }) => rate));
  });

  test('a hand takes over from a lane of a setting, through a jump', () => {
    const { take, kept } = play(piece, [PLAYED[0], [1.05, { kind: 'seek', to: 2.02 }]]);
    const onsets = (each) => eventsOf(each).map(({ time, azimuth }) => [time, azimuth].map((x) => x.toFixed(6)));
    expect(onsets(kept)).toEqual(onsets(take));
  });

  test('it ends where the performance was cut off', () => {
    const { take, kept } = play(sprayPiece({ duration: 9, fadeOut: 1 }), [PLAYED[0]], { seconds: 1.55 });
    expect(eventsOf(kept).map(({ time }) => time)).toEqual(eventsOf(take).map(({ time }) => time));
    expect(laneValue(kept.clips[0].lanes.gain, 1.55)).toBe(0);
  });

  test('one fader is recorded again, and the other gestures stay', () => {
    const { kept } = play(sprayPiece({}, { snapshots: [QUIET] }), PLAYED);
    const again = play(kept, [[0, hand(TRACK, 'gain', 0.4)]]).kept;
    expect(laneValue(again.tracks[0].lanes.gain, 2)).toBe(0.4);
    expect(again.tracks[0].lanes.rotate).toEqual(kept.tracks[0].lanes.rotate);
    expect(again.clips.map(({ lanes }) => lanes)).toEqual(kept.clips.map(({ lanes }) => lanes));
  });

  test('a clip whose playing no lane can keep has its events instead', () => {
    const clips = [piece.clips[0], { ...piece.clips[0], id: 'other' }];
    const { take, kept } = play({ ...piece, clips }, [PLAYED[3], PLAYED[4]]);
    expect(kept.clips.map(({ kind }) => kind)).toEqual(['events', 'generator']);
    expect(eventsOf(kept)).toMatchObject(eventsOf(take).map(near));
  });
});

import { GUITAR_PIECE } from '../../../../core/generators/guitar-piece/guitar-piece';
import { settingsOf } from '../../../core/generators/playing';
import { pieceOfJournal } from '../../../../core/performance/take-journal';
import { peakOf, residue } from '../../../native-audio/rig';
import { frozen, perform, SOUNDS, spray } from './performing';
import { BLOCK, firstSound, joined, sharpestBend, startLive } from './rig';

const track = (fields = {}) => ({ name: '', muted: false, solo: false, ...fields });
const TRACK = { kind: 'track', track: 0 };
const CLIP = { kind: 'clip', clip: 'tape' };
const hand = (owner, address, value) => ({ kind: 'mix', owner, address, value });
const bed = (placement = {}, event = {}) => frozen([{ sound: 'low', gain: 0.1, ...event }], placement);
const peak = (channels) => Math.max(...channels.map(peakOf));
const transportOf = (live) => live.statuses().at(-1).players[0].transport;

/** How far a render of the take is from what has been heard, as a share of the peak. */
function takeApart(live) {
  const heard = joined(...live.stretches);
  live.hear(0.05);
  const again = startLive(SOUNDS);
  again.play(pieceOfJournal(live.lines));
  const rendered = again.hear(heard[0].length / 48_000 + 0.2);
  const length = heard[0].length - firstSound(heard);
  const [a, b] = [heard, rendered].map((all) => all.map((x) => x.subarray(firstSound(all)).subarray(0, length)));
  return residue(a, b) / peak(heard);
}

const MIX = {
  tracks: [track({ room: 'hall', eq: [{ type: 'peak', frequency: 100, gain: 1, q: 1 }] })],
  rooms: [{ name: 'hall', decay: 0.3 }],
};
const BOX = { width: 12, depth: 18, height: 7, x: 0, y: 0, z: 0, order: 1 };
const SOUND_CLIP = { ...bed({ gain: 0.1 }), kind: 'sound', sound: 'low', events: undefined };

test.each([
  ['a fader in a piece with no mix', {}, bed(), [hand(TRACK, 'gain', 0.2), hand(TRACK, 'gain', 1.5)]],
  ['the master', {}, bed(), [hand({ kind: 'master' }, 'gain', 0.2)]],
  ['a mute', {}, bed(), [hand(TRACK, 'muted', true), hand(TRACK, 'muted', false)]],
  ['an EQ and a send', MIX, bed(), [hand(TRACK, 'eq/1/gain', 3), hand(TRACK, 'send', 1)]],
  ['a room', MIX, bed(), [hand({ kind: 'room', room: 'hall' }, 'tail', 4)]],
  ['turning a track', {}, bed(), [hand(TRACK, 'rotate', 40), hand(TRACK, 'rotate', -30)]],
  [
    'turning reflections',
    { ...MIX, rooms: [{ name: 'hall', tail: 0, reflections: BOX }] },
    bed(),
    [hand(TRACK, 'rotate', 40)],
  ],
  ['turning a clip', {}, bed(), [hand(CLIP, 'rotate', 40), hand(CLIP, 'spread', 0.5)]],
  ["a clip's gain, through silence", {}, bed(), [hand(CLIP, 'gain', 0), hand(CLIP, 'gain', 2)]],
  ['the place of a sound', {}, SOUND_CLIP, [hand(CLIP, 'azimuth', 40), hand(CLIP, 'distance', 2)]],
  ['stopping a clip', {}, bed(), [{ kind: 'stop-clip', clip: 'tape' }]],
  ['fading a clip out', {}, bed(), [{ kind: 'stop-clip', clip: 'tape', fade: 0.1 }]],
  ['a pause', {}, bed(), [{ kind: 'pause' }, { kind: 'resume' }]],
])('%s is heard within two buffers, makes no click, and is in the take', (_, fields, clip, actions) => {
  const [live, untouched] = [0, 1].map(() => perform([clip], { fields }));
  for (const each of [live, untouched]) each.hear(0.25);
  const two = (2 * BLOCK) / 48_000;
  live.act(actions[0]);
  expect(residue(live.hear(two), untouched.hear(two))).toBeGreaterThan(1e-4);
  for (const action of actions.slice(1)) {
    live.hear(0.1);
    live.act(action);
  }
  live.hear(0.2);
  const bend = sharpestBend(joined(...live.stretches.slice(1)));
  expect(live.total('misses')).toBe(0);
  expect(takeApart(live)).toBeLessThan(1e-3);
  expect(bend).toBeLessThan(3e-4);
  expect(live.reports.filter(({ kind }) => kind === 'fault')).toEqual([]);
});

test('a muted track runs on and can be unmuted, and a solo silences the others until it is taken off', () => {
  const fields = { tracks: [track({ muted: true }), track()] };
  const live = perform([bed(), bed({ id: 'other', track: 1 }, { azimuth: 180 })], { fields });
  const sides = () => {
    live.hear(0.05);
    const heard = live.hear(0.05);
    return [heard.slice(0, 2), heard.slice(2)].map((some) => peak(some) > 0.01);
  };
  live.hear(0.2);
  expect(sides()).toEqual([false, true]);
  for (const [action, heard] of [
    [hand(TRACK, 'muted', false), [true, true]],
    [hand(TRACK, 'solo', true), [true, false]],
    [hand(TRACK, 'solo', false), [true, true]],
  ]) {
    live.act(action);
    expect(sides()).toEqual(heard);
  }
  expect(takeApart(live)).toBeLessThan(1e-3);
});

test('a clip that is fired on a muted track is heard and metered, until a hand mutes the track', () => {
  const live = perform([bed()], { fields: { tracks: [track({ muted: true })] } });
  live.act({ kind: 'fire', clip: 'tape', gain: 1, rate: 1, key: 1 });
  expect(peak(live.hear(0.2))).toBeGreaterThan(0.01);
  expect(live.statuses().at(-1).strips.tracks[0]).toBeGreaterThan(0.01);
  live.act(hand(TRACK, 'muted', true));
  live.hear(0.05);
  expect(peak(live.hear(0.05))).toBe(0);
});

test('a bed that has been let go can be stopped', () => {
  const live = perform([bed({ muted: true })]);
  live.act({ kind: 'fire', clip: 'tape', gain: 1, rate: 1, key: 1 });
  live.hear(0.1);
  live.act({ kind: 'release', key: 1 });
  expect(peak(live.hear(0.1))).toBeGreaterThan(0.01);
  live.act({ kind: 'stop-clip', clip: 'tape' });
  live.hear(0.05);
  expect(peak(live.hear(0.05))).toBe(0);
});

test("an hour's clip of 50,000 events starts from 3000 s on its next event, and skips none", () => {
  const events = Array.from({ length: 50_000 }, (_, n) => ({ time: n * 0.072, length: 0.01, gain: 0.1 }));
  const live = perform([frozen(events)], { from: 3000 });
  while (!(live.statuses().at(-1)?.players[0].time > 0.6)) live.hear(0.1);
  const onsets = live.take().map(({ time }) => time);
  expect(onsets.slice(0, 8)).toEqual([0, 1, 2, 3, 4, 5, 6, 7].map((n) => expect.closeTo(0.024 + n * 0.072, 3)));
});

test('it ends at its time, though a clip would start later', () => {
  const live = perform([bed({ start: 60 })], { seconds: 0.2 });
  live.hear(0.5);
  expect(live.reports.some(({ kind }) => kind === 'ended')).toBe(true);
});

test('it goes to a marker before its beginning, pauses, loops, and says where it is', () => {
  const live = perform([bed()], { from: 2, fields: { markers: [{ time: 1, end: 1.25, name: 'II' }] } });
  live.hear(0.2);
  live.act({ kind: 'pause' });
  live.act({ kind: 'seek', to: 'II' });
  live.hear(0.1);
  expect(peak(live.hear(0.1))).toBe(0);
  expect(transportOf(live)).toEqual({ position: 1, paused: true });
  live.act({ kind: 'loop', region: 'II' });
  live.act({ kind: 'resume' });
  live.hear(0.65);
  expect(transportOf(live)).toEqual({ position: expect.closeTo(1.14, 1), paused: false, loop: { from: 1, to: 1.25 } });
  expect(live.take().map(({ offset }) => offset)).toEqual([2, 1, 1, 1]);
  expect(takeApart(live)).toBeLessThan(1e-3);
});

test.each([
  [false, 2],
  [true, 1],
])(
  'where it is %s that a controller attends, a recorded Guitar Piece plays %i of its scenes in 1.5 s',
  (staysOpen, count) => {
    const settings = settingsOf(GUITAR_PIECE, { input: 'a', tail: 0 });
    const live = perform([spray({}, { generator: 'guitar-piece', settings })], { staysOpen });
    live.hear(1.5);
    const scenes = live.statuses().flatMap(({ insights }) => insights?.spray?.scene.current ?? []);
    expect(new Set(scenes).size).toBe(count);
  },
);

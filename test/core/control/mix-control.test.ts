import * as v from 'valibot';
import { describeLearnt } from '../../../core/control/mapping-words';
import { learn, withLearnt } from '../../../core/control/midi/learning';
import { actionsOf, MidiMapper } from '../../../core/control/midi/midi-mapper';
import { Selections } from '../../../core/control/midi/selections';
import { surfaceOf } from '../../../core/control/midi/surfaces';
import { oscAddressOf } from '../../../core/control/osc/addresses';
import { oscActions } from '../../../core/control/osc/osc-actions';
import { matchesPart } from '../../../core/control/osc/patterns';
import { withSnapshotMappings } from '../../../core/piece/edits/mappings';
import { removeBand } from '../../../core/piece/edits/mix-parts';
import { removeRoom, renameRoom } from '../../../core/piece/edits/rooms';
import { moveTrack, removeTrack } from '../../../core/piece/edits/tracks';
import { mappingSchema } from '../../../core/piece/mappings/mapping-schema';
import { allTargets, LEVEL } from '../../../core/piece/mappings/targets';
import { pieceFromDocument } from '../../../core/piece/piece-json';
import { messagesOf } from './played';

const band = { type: 'peak', frequency: 1000, gain: 2, q: 1 };
const mixed = (mappings?) =>
  pieceFromDocument({
    format: 'spindrift-piece',
    version: 3,
    rooms: [{ name: 'the nave' }],
    tracks: Array.from({ length: 10 }, (_, at) => ({ name: at ? `T${at + 1}` : 'Vögel im Wald', eq: [band, band] })),
    clips: [{ id: 'a', generator: 'spray' }],
    snapshots: [{ name: 'end', values: [] }],
    mappings,
  });
const cc = (number, more = {}) => ({ kind: 'cc', number, ...more });
const track = (at, address = 'gain') => ({ kind: 'mix', owner: { kind: 'track', track: at }, address });
const room = (name) => ({ kind: 'mix', owner: { kind: 'room', room: name }, address: 'decay' });

function desk(mappings?, port = '') {
  const mapper = new MidiMapper(mixed(mappings));
  const first = mapper.connect(1, surfaceOf(port));
  const selections = new Selections();
  const on = (controller, ...bytes) =>
    messagesOf(...bytes).flatMap((message) => mapper.receive({ ...selections.read(message), controller }));
  return { mapper, on, play: (...bytes) => on(1, ...bytes), shown: () => first.feedback(mapper.presentValue) };
}

describe('the mix', () => {
  test('every target can be stored, and played by MIDI and by its OSC address', () => {
    const piece = mixed();
    const targets = allTargets(piece).filter(({ kind }) => ['mix', 'stop-clip', 'recall'].includes(kind));
    expect(new Set(targets.map(({ kind, owner }) => owner?.kind ?? kind)).size).toBe(6);
    const { play } = desk(targets.map((to) => ({ from: cc(1), to })));
    const actions = play(0xb0, 1, 127);
    expect(actions).toMatchObject(targets);
    expect(targets.flatMap((to) => oscActions({ address: oscAddressOf(to), values: [1] }, piece))).toEqual(actions);
  });

  test('mappings follow tracks, rooms, bands and snapshots', () => {
    const piece = mixed([track(0), track(2, 'eq/2/q'), room('the nave')].map((to) => ({ from: cc(1), to })));
    const targets = ({ mappings }) => mappings.map(({ to }) => to);
    expect(targets(moveTrack(piece, 0, 2))).toEqual([track(2), track(1, 'eq/2/q'), room('the nave')]);
    expect(targets(removeTrack(piece, 0))).toEqual([track(1, 'eq/2/q'), room('the nave')]);
    expect(targets(renameRoom(piece, 'the nave', 'crypt'))[2]).toEqual(room('crypt'));
    expect(targets(removeRoom(piece, 'the nave'))).toHaveLength(2);
    expect(targets(removeBand(piece, track(2).owner, 1))[1]).toEqual(track(2, 'eq/1/q'));
    expect(targets(removeBand(piece, track(2).owner, 2))).toHaveLength(2);
    const recalling = mixed([{ from: cc(1), to: { kind: 'recall', name: 'end' } }]);
    expect(targets(withSnapshotMappings(recalling, 'end', 'coda'))).toEqual([{ kind: 'recall', name: 'coda' }]);
  });

  test('OSC counts tracks from 1, takes their own units, and matches patterns', () => {
    const act = (address, ...values) => oscActions({ address, values }, mixed());
    expect(act('/track/2/eq/1/frequency', 440)).toEqual([{ ...track(1, 'eq/1/frequency'), value: 440 }]);
    expect(act('/track/[2-3]/{muted,solo}', 1).map(({ owner }) => owner.track)).toEqual([1, 1, 2, 2]);
    expect(act('/room/the%20n*/decay', 3)).toEqual([{ ...room('the nave'), value: 3 }]);
    expect(act('/clip/?/stop', 1, 4)).toEqual([{ kind: 'stop-clip', clip: 'a', fade: 4 }]);
    for (const address of ['/track/0/gain', '/track/11/gain', '/*', '/pan?c'])
      expect(() => act(address, 1)).toThrow('no such');
    expect(['[!a-c]x', '{,a}*x', '?', '[', 'd[w-]'].map((pattern) => matchesPart(pattern, 'dx'))).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(matchesPart(`${'*a'.repeat(90)}b`, 'a'.repeat(200))).toBe(false);
  });
});

describe('several controllers', () => {
  test('are told apart, and each has its own keys and takeover', () => {
    const { on, mapper } = desk([
      { from: cc(1, { controller: 2 }), to: track(1) },
      { from: cc(2), to: track(0), takeover: true },
      { from: { kind: 'note' }, to: { kind: 'fire', clip: 'a', gated: true } },
    ]);
    expect([on(1, 0xb0, 1, 0), on(2, 0xb0, 1, 0)]).toEqual([[], [{ ...track(1), value: 0 }]]);
    expect([on(1, 0xb0, 2, 90).length, on(2, 0xb0, 2, 5).length]).toEqual([1, 0]);
    const [, [{ key }]] = [on(1, 0x90, 60, 9), on(2, 0x90, 60, 9)];
    expect(mapper.releaseAll(2)).toEqual([{ kind: 'release', key }]);
  });

  test('learning says what it replaced, adds on request, and leaves the first controller its own', () => {
    const old = [{ from: cc(7), to: { kind: 'level' } }];
    const learnt = { from: cc(7), to: track(1) };
    expect(describeLearnt(learnt, withLearnt(old, learnt).replaced, mixed())).toBe(
      'CC 7 now plays T2: Track gain. It replaces CC 7 for Stage level.',
    );
    expect(withLearnt(old, learnt, true).mappings).toEqual([...old, learnt]);
    const { mappings } = withLearnt(old, { ...learnt, from: cc(7, { controller: 2 }) });
    expect(mappings.map(({ from }) => from.controller)).toEqual([1, 2]);
  });
});

describe('NRPNs and banks', () => {
  const nrpn = (number, ...data) => [0xb0, 99, number >> 7, 98, number & 127, ...data];

  test('an NRPN is mapped alone, and CC 6 still hears the others', () => {
    const { play } = desk([
      { from: { kind: 'nrpn', number: 300 }, to: track(0, 'rotate'), range: [0, 16_383] },
      { from: cc(6), to: track(1) },
    ]);
    expect(play(...nrpn(300, 6, 10, 38, 5)).map(({ value }) => Math.round(value))).toEqual([1280, 1285]);
    expect(play(0xb0, 96, 0)[0].value).toBeGreaterThan(1285);
    expect(play(...nrpn(2, 6, 0))).toEqual([{ ...track(1), value: 0 }]);
    expect(play(...nrpn(300, 101, 0, 100, 0, 6, 0))).toEqual([{ ...track(1), value: 0 }]);
  });

  test('a program answers in its own bank only', () => {
    const { play } = desk([{ from: { kind: 'program', number: 3, bank: 130 }, to: { kind: 'recall', name: 'end' } }]);
    expect([play(0xc0, 3), play(0xb0, 0, 1, 32, 2, 0xc0, 3)]).toEqual([[], [{ kind: 'recall', name: 'end' }]]);
  });

  test.each([
    [nrpn(300, 6, 1, 38, 2), { kind: 'nrpn', number: 300 }],
    [nrpn(1, 6, 1, 6, 2), { kind: 'nrpn', number: 1, coding: '7-bit' }],
    [[0xb0, 0, 1, 0xc0, 3], { kind: 'program', bank: 128 }],
  ])('%j is learnt', (bytes, from) => {
    const selections = new Selections();
    const mapping = learn(
      messagesOf(...bytes).map((message) => selections.read(message)),
      { kind: 'level' },
      LEVEL,
    );
    expect(mapping.from).toEqual({ ...from, channel: 1 });
    expect(v.is(mappingSchema, mapping)).toBe(true);
  });

  test('the reset that opens a file is no panic, but a later one is', () => {
    const [reset, key] = messagesOf(0xb0, 120, 0, 0x90, 60, 9);
    const file = [reset, key, reset].map((message, at) => ({ time: at / 4, message }));
    expect(actionsOf(file, mixed()).map(({ action }) => action.kind)).toEqual(['fire', 'panic']);
  });
});

test('a mapped control is shown what else changes its value, and not its own movements', () => {
  const { mapper, play, shown } = desk([
    { from: cc(1, { channel: 2 }), to: track(0, 'spread') },
    { from: { kind: 'nrpn', number: 130 }, to: track(0, 'spread') },
  ]);
  const entry = (value) => [
    [0xb0, 99, 1],
    [0xb0, 98, 2],
    [0xb0, 6, value],
    [0xb0, 38, value],
  ];
  expect(shown()).toEqual([[0xb1, 1, 0], ...entry(0)]);
  play(0xb1, 1, 127);
  expect([shown(), shown()]).toEqual([entry(127), []]);
  mapper.note({ ...track(0, 'spread'), value: 0 });
  expect(shown()).toEqual([[0xb1, 1, 0], ...entry(0)]);
});

describe('a nanoKONTROL2', () => {
  const PORT = 'nanoKONTROL2 SLIDER/KNOB';

  test('plays the tracks and the set, in banks of eight', () => {
    const { play, on, shown } = desk(undefined, PORT);
    expect(play(0xb0, 7, 0)).toEqual([]);
    expect(play(0xb0, 7, 127)).toEqual([{ ...track(7), value: 2 }]);
    expect(play(0xb0, 16, 64)).toEqual([{ ...track(0, 'rotate'), value: expect.closeTo(0, 9) }]);
    expect(play(0xb0, 33, 127, 33, 0, 48, 127, 48, 0)).toEqual([
      { ...track(1, 'solo'), value: true },
      { ...track(0, 'muted'), value: true },
    ]);
    expect(shown().filter(([, , value]) => value)).toEqual([
      [0xb0, 48, 127],
      [0xb0, 33, 127],
    ]);
    expect(play(0xb0, 41, 127, 41, 0, 42, 127, 43, 127, 44, 127).map(({ kind }) => kind)).toEqual([
      'go',
      'stop',
      'previous-cue',
      'next-cue',
    ]);
    expect(play(0xb0, 59, 127, 59, 0, 59, 127, 49, 127, 50, 127)).toEqual([{ ...track(9, 'muted'), value: true }]);
    expect(shown()).toEqual([
      [0xb0, 48, 0],
      [0xb0, 33, 0],
      [0xb0, 49, 127],
    ]);
    expect(on(2, 0xb0, 7, 127, 0x90, 60, 9).map(({ kind }) => kind)).toEqual(['level', 'fire']);
  });

  test("gives way to the piece's own mappings", () => {
    expect(desk([{ from: cc(48), to: { kind: 'restart' } }], PORT).play(0xb0, 48, 127)).toEqual([{ kind: 'restart' }]);
  });
});

describe('a Mackie Control', () => {
  test('plays the tracks and the set, and fires no clip', () => {
    const { play } = desk(undefined, 'MCU Pro USB v3.1');
    expect(play(0xe2, 0x7f, 0x7f, 0xe8, 0, 0x40)).toEqual([
      { ...track(2), value: 2 },
      { kind: 'level', level: 0.25 },
    ]);
    expect(play(0xb0, 0x10, 0x02, 0x11, 0x41).map(({ value }) => value)).toEqual([5.625, -2.8125]);
    expect(play(0x90, 0x08, 0x7f, 0x08, 0, 0x17, 0x7f, 0x3c, 0x7f)).toEqual([
      { ...track(0, 'solo'), value: true },
      { ...track(7, 'muted'), value: true },
    ]);
    expect(play(0x90, 0x5e, 0x7f, 0x5e, 0, 0x5d, 0x7f, 0x5b, 0x7f, 0x5c, 0x7f).map(({ kind }) => kind)).toEqual([
      'go',
      'stop',
      'previous-cue',
      'next-cue',
    ]);
    expect(play(0x90, 0x2f, 0x7f, 0x30, 0x7f, 0xe0, 0, 0)).toEqual([{ ...track(7), value: 0 }]);
  });

  test('is shown faders, rings, lights and names, but no fader moves under a finger', () => {
    const { play, shown } = desk(undefined, 'X-Touch INT');
    const first = shown();
    expect(first.slice(0, 4)).toEqual([
      [0xe0, 0x41, 0x5a],
      [0xb0, 0x30, 6],
      [0x90, 0x08, 0],
      [0x90, 0x10, 0],
    ]);
    const names = ['Vogel', 'T2', 'T3', 'T4', 'T5', 'T6', 'T7', 'T8'].map((name) => name.padEnd(7)).join('');
    expect(first.at(-1)).toEqual([0xf0, 0, 0, 0x66, 0x14, 0x12, 0, ...Buffer.from(names), 0xf7]);
    play(0x90, 0x68, 0x7f, 0xe0, 0, 0, 0x90, 0x10, 0x7f);
    expect(shown()).toEqual([[0x90, 0x10, 0x7f]]);
    play(0x90, 0x68, 0);
    expect(shown()).toEqual([[0xe0, 0, 0]]);
    play(0x90, 0x2f, 0x7f);
    expect(shown()).toContainEqual([0xe7, 0, 0]);
  });
});

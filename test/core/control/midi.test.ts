import * as v from 'valibot';
import { parameterSchema } from '../../../core/base/parameters/schema';
import { createRandom } from '../../../core/base/random/random';
import { learn, withLearnt } from '../../../core/control/midi/learning';
import { MidiParser } from '../../../core/control/midi/messages';
import { actionsOf } from '../../../core/control/midi/midi-mapper';
import { GENERATORS } from '../../../core/generators/registry';
import { CODINGS, RESPONSES } from '../../../core/piece/mappings/mapping';
import { mappingSchema } from '../../../core/piece/mappings/mapping-schema';
import { parametersOf, scaleOf } from '../../../core/piece/mappings/targets';
import { travelOf } from '../../../core/piece/mappings/travel';
import { controller, messagesOf, parameter, pieceWith } from './played';

const cc = (number: number, more = {}) => ({ kind: 'cc', number, ...more });
const NEXT = { kind: 'trigger', clip: 'a', name: 'next' };

describe('bytes', () => {
  const bytes = [5, 0x91, 60, 0xf8, 100, 60, 0, 0xf0, 1, 2, 0xf7, 3, 4, 0xc2, 7, 8, 0xe0, 1, 64, 0xd0, 9, 0xa0, 60, 5];
  const expected = [
    { kind: 'note', channel: 2, number: 60, value: 100 },
    { kind: 'note', channel: 2, number: 60, value: 0 },
    { kind: 'program', channel: 3, number: 7, value: 7 },
    { kind: 'program', channel: 3, number: 8, value: 8 },
    { kind: 'bend', channel: 1, number: 0, value: 8193 },
    { kind: 'pressure', channel: 1, number: 0, value: 9 },
    { kind: 'key-pressure', channel: 1, number: 60, value: 5 },
  ];

  test('are read with running status, past clocks and system exclusive, wherever they are cut', () => {
    for (let cut = 0; cut <= bytes.length; cut++) {
      const parser = new MidiParser();
      expect([...parser.read(bytes.slice(0, cut)), ...parser.read(bytes.slice(cut))]).toEqual(expected);
    }
  });

  test('of noise give only values that their parameters take', () => {
    const random = createRandom(1, 'noise');
    const addresses = ['amount', 'scene', 'mood', 'pause'];
    const sources = [
      ...CODINGS.map((coding) => cc(1, { coding })),
      { kind: 'bend' },
      { kind: 'program' },
      { kind: 'note' },
    ];
    const manners = [{}, { toggle: true }, { takeover: true, range: [500, -3], curve: 'geometric' }];
    const { play } = controller(
      sources.flatMap((from) =>
        addresses.flatMap((to) => manners.map((more) => ({ from, to: parameter(to), ...more }))),
      ),
    );
    const actions = play(
      ...Array.from({ length: 3000 }, () => (random.uniform() < 0.2 ? 1 : Math.floor(256 * random.uniform()))),
    );
    const declared = parametersOf(pieceWith().clips[0]);
    expect(actions.length).toBeGreaterThan(1000);
    expect(actions.filter(({ address, value }) => !v.is(parameterSchema(declared.get(address)), value))).toEqual([]);
  });
});

test.each(RESPONSES)('a %s travel suits every parameter, and finds its way back', (curve) => {
  for (const { name } of GENERATORS) {
    for (const declared of parametersOf({ kind: 'generator', generator: name }).values()) {
      const travel = travelOf(declared, { curve });
      for (const position of [0, 0.3, 1]) {
        const value = travel.valueAt(position);
        const back = travel.valueAt(travel.positionOf(value));
        if (!v.is(parameterSchema(declared), value) || (back !== value && !(Math.abs(back - value) < 1e-6))) {
          throw new Error(`${name}, ${declared.label}: ${value} came back as ${back}`);
        }
      }
    }
  }
});

describe('a mapping', () => {
  const amount = parameter('amount');

  test('keeps to its channel, range and curve', () => {
    const { values } = controller([{ from: cc(1, { channel: 2 }), to: amount, range: [100, 1], curve: 'geometric' }]);
    expect(values(0xb0, 1, 5, 0xb1, 2, 5)).toEqual([]);
    expect(values(0xb1, 1, 0, 1, 127, 1, 64)).toEqual([100, 1, expect.closeTo(100 ** (63 / 127), 9)]);
  });

  test('joins the two halves of a 14-bit controller', () => {
    const { values } = controller([{ from: cc(1, { coding: '14-bit' }), to: amount }]);
    const steps = values(0xb0, 33, 9, 1, 64, 33, 1, 33, 2, 1, 127, 33, 127).map((value) =>
      Math.round((value / 127) * 16_383),
    );
    expect(steps).toEqual([8192, 8193, 8194, 16_256, 16_383]);
  });

  test('has a bend at rest exactly in the middle, and follows both kinds of aftertouch', () => {
    const { values } = controller(['bend', 'pressure', 'key-pressure'].map((kind) => ({ from: { kind }, to: amount })));
    expect(values(0xe0, 0, 0, 0, 64, 127, 127, 0xd0, 127, 0xa0, 60, 0)).toEqual([0, 63.5, 127, 127, 0]);
  });

  test.each([
    ['twos-complement', 3, 127],
    ['binary-offset', 67, 63],
    ['sign-magnitude', 3, 65],
  ])('turns on from the present value with a %s encoder', (coding, up3, down1) => {
    const { values, mapper } = controller([{ from: cc(16, { coding }), to: parameter('scene') }]);
    expect(values(0xb0, 16, down1, 16, up3, 16, down1)).toEqual([1, 4, 3]);
    mapper.note({ kind: 'set', clip: 'a', address: 'scene', value: 7 });
    expect(values(0xb0, 16, down1, 16, up3, 16, down1)).toEqual([6, 8, 7]);
  });

  test('with soft takeover waits until the fader reaches the value, and again after something else has set it', () => {
    const { values, mapper } = controller([{ from: cc(1), to: amount, takeover: true }]);
    const rounded = (...bytes) => values(...bytes).map(Math.round);
    mapper.note({ kind: 'set', clip: 'a', address: 'amount', value: 60 });
    expect(rounded(0xb0, 1, 10, 1, 40, 1, 70, 1, 20)).toEqual([70, 20]);
    const piece = pieceWith([{ from: cc(1), to: amount, takeover: true }]);
    mapper.follow({ ...piece, clips: [{ ...piece.clips[0], settings: { amount: 100 } }] });
    expect(rounded(0xb0, 1, 21, 1, 90, 1, 99, 1, 50)).toEqual([99, 50]);
  });

  test('is taken over at once by a MIDI file', () => {
    const [message] = messagesOf(0xb0, 1, 127);
    const piece = pieceWith([{ from: cc(1), to: amount, takeover: true }]);
    expect(actionsOf([{ time: 2, message }], piece)).toMatchObject([{ time: 2, action: { value: 127 } }]);
  });

  test('keeps hold of a value while the piece catches up with it, and falls back from one that is refused', () => {
    const mappings = [{ from: cc(1), to: amount, takeover: true }];
    const { play, mapper } = controller(mappings);
    const [, taken] = play(0xb0, 1, 0, 1, 40, 1, 80);
    mapper.settle(taken, true);
    mapper.follow({ mappings, clips: [{ ...pieceWith().clips[0], settings: { amount: taken.value } }] });
    const [refused] = play(0xb0, 1, 127);
    expect(refused.value).toBe(127);
    mapper.settle(refused, false);
    expect(Object.values(mapper.values)).toEqual([taken.value]);
  });

  test('triggers once for each press of a footswitch of either polarity, or of a half pedal', () => {
    const presses = (from, ...values) => {
      const { play } = controller([{ from, to: NEXT }]);
      return values.map((value) => play(0xb0, 64, value).length).join('');
    };
    expect(presses(cc(64), 0, 127, 0, 127, 127)).toBe('01011');
    expect(presses(cc(64), 30, 70, 100, 127, 80, 20, 90)).toBe('0100001');
    expect(presses(cc(64, { coding: 'reversed-switch' }), 0, 127, 0, 127)).toBe('1010');
  });

  test('toggles a switch and steps round a choice', () => {
    const { values } = controller(
      ['pause', 'mood'].map((to) => ({ from: { kind: 'note' }, to: parameter(to), toggle: true })),
    );
    expect(values(0x90, 1, 9, 1, 0, 1, 9, 1, 0, 1, 9)).toEqual([true, 'wary', false, 'wild', true, 'calm']);
  });

  test('holds a gated clip until its key is let go, or all notes are', () => {
    const { play } = controller([
      { from: { kind: 'note', number: 36, upTo: 40 }, to: { kind: 'fire', clip: 'b', gated: true }, range: [1, 1] },
    ]);
    expect(play(0x90, 36, 5, 41, 5, 37, 5, 0x80, 36, 64, 36, 64)).toEqual([
      { kind: 'fire', clip: 'b', gain: 1, rate: 1, key: 36 },
      { kind: 'fire', clip: 'b', gain: 1, rate: 1, key: 37 },
      { kind: 'release', key: 36 },
    ]);
    expect(play(0xb1, 123, 0)).toEqual([]);
    expect(play(0xb0, 123, 0)).toEqual([{ kind: 'release', key: 37 }]);
  });

  test('to something that is not there lies idle', () => {
    const targets = [parameter('amount', 'gone'), parameter('sound', 'b'), { ...NEXT, name: 'toString' }];
    expect(controller(targets.map((to) => ({ from: cc(1), to }))).play(0xb0, 1, 127)).toEqual([]);
  });
});

test('a piece without mappings answers to any keyboard, and one with an empty list to none', () => {
  const bytes = [0x93, 72, 127, 72, 0, 48, 64, 0xb0, 64, 127, 64, 0, 0xc0, 2, 99, 0xb0, 7, 127, 120, 0, 120, 0];
  expect(controller().play(...bytes)).toEqual([
    { kind: 'fire', clip: 'b', gain: 1, rate: 2 },
    { kind: 'fire', clip: 'b', gain: expect.closeTo(0.254, 3), rate: 0.5 },
    NEXT,
    { kind: 'set', clip: 'a', address: 'scene', value: 3 },
    { kind: 'level', level: 1 },
    { kind: 'panic' },
    { kind: 'panic' },
  ]);
  expect(controller([]).play(...bytes)).toEqual([]);
});

describe('learning', () => {
  const learnt = (to, ...bytes) => learn(messagesOf(...bytes), to, scaleOf(to, pieceWith()));
  const turns = (number, ...values) => [0xb0, ...values.flatMap((value) => [number, value])];

  test.each([
    ['a fader, past one that was brushed', [...turns(3, 9), ...turns(2, 1, 2, 3, 4)], cc(2)],
    ['a fader about its middle', turns(2, 62, 63, 64, 65, 66), cc(2)],
    ['a 14-bit fader', [0xb0, 1, 9, 33, 4, 33, 70, 33, 90], cc(1, { coding: '14-bit' })],
    ['an encoder', turns(16, 1, 1, 2, 127), cc(16, { coding: 'twos-complement' })],
    ['an encoder turned down', turns(16, 127, 127, 127), cc(16, { coding: 'twos-complement' })],
    ['an encoder about 64', turns(16, 65, 65, 63), cc(16, { coding: 'binary-offset' })],
    ['an encoder with a sign bit', turns(16, 1, 1, 65, 65), cc(16, { coding: 'sign-magnitude' })],
    ['aftertouch, past its note', [0x90, 60, 9, 0xd0, 4, 9], { kind: 'pressure' }],
    ['a bend', [0xe0, 0, 70], { kind: 'bend' }],
    ['programs, past their bank', [0xb0, 0, 0, 32, 0, 0xc0, 4], { kind: 'program' }],
  ])('tells %s', (_, bytes, from) => {
    const mapping = learnt(parameter('amount'), ...bytes);
    expect(mapping.from).toEqual({ ...from, channel: 1 });
    expect(v.is(mappingSchema, mapping)).toBe(true);
  });

  test('tells which way round a footswitch is', () => {
    expect(learnt(NEXT, ...turns(64, 127, 0)).from.coding).toBeUndefined();
    expect(learnt(NEXT, ...turns(64, 127, 127)).from.coding).toBeUndefined();
    expect(learnt(NEXT, ...turns(64, 0, 127)).from.coding).toBe('reversed-switch');
  });

  test('takes one key for a pad and two for a keyboard, and nothing from a key that is let go', () => {
    const fire = { kind: 'fire', clip: 'b', root: 60 };
    expect(learnt(fire, 0x99, 36, 90)).toEqual({
      from: { kind: 'note', channel: 10, number: 36 },
      to: { kind: 'fire', clip: 'b' },
    });
    expect(learnt(fire, 0x90, 72, 90, 48, 90)).toEqual({
      from: { kind: 'note', channel: 1, number: 48, upTo: 72 },
      to: fire,
    });
    expect(learnt(fire, 0x80, 36, 90)).toBeUndefined();
  });

  test('replaces the mappings of the control and of the target, and keeps the range', () => {
    const old = [
      { from: cc(7), to: { kind: 'level' } },
      { from: cc(1), to: parameter('amount'), range: [3, 4] },
      { from: cc(2), to: NEXT },
    ];
    const mapping = learnt(parameter('amount'), ...turns(7, 20, 21));
    expect(withLearnt(old, mapping)).toEqual({
      mappings: [old[2], { ...mapping, takeover: true, range: [3, 4] }],
      replaced: old.slice(0, 2),
    });
  });
});

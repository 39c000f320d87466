import { InputError } from '../../../core/base/input-error';
import { GENERATORS } from '../../../core/generators/registry';
import { Performer } from '../../../core/performance/performer';
import { pieceOfClip } from '../../../core/piece/piece-json';
import { PLACEMENT_DEFAULTS } from '../../../core/piece/piece-schema';
import { SOUNDS } from '../generators/playing';

GENERATORS.push({
  name: 'flawed',
  label: 'Flawed',
  parameters: {},
  check() {},
  endless: () => true,
  listening: () => ({}),
  start({ flaw }) {
    if (flaw === 'start') throw new InputError('it cannot start.');
    return {
      finished: false,
      next: () => undefined,
      insight() {
        if (flaw === 'insight') throw new TypeError('no view');
        return {};
      },
    };
  },
});

/** A clip for each flaw, named after it. */
function perform(...flaws) {
  const clips = flaws.map((flaw) => ({
    ...PLACEMENT_DEFAULTS,
    id: flaw,
    kind: 'generator',
    generator: 'flawed',
    seed: 1,
    settings: { flaw },
  }));
  const [faults, openEars] = [[], new Set()];
  const performer = new Performer(
    { ...pieceOfClip(clips[0]), clips },
    {
      sounds: SOUNDS,
      sink: { play() {}, steer() {} },
      ahead: 0,
      budget: 10,
      end: Infinity,
      fault: (message) => faults.push(message),
      listen() {
        const ear = { first: undefined, take() {}, adjust() {}, close: () => openEars.delete(ear) };
        openEars.add(ear);
        return ear;
      },
    },
  );
  performer.advance(1);
  return { performer, faults, openEars };
}

test('a clip that cannot start leaves no ear open, however often it is fired', () => {
  const { performer, faults, openEars } = perform('start', 'none');
  performer.act({ kind: 'fire', clip: 'start', gain: 1, rate: 1 });
  expect(faults).toEqual(Array(2).fill('clip "start": it cannot start.'));
  expect(openEars.size).toBe(1);
});

test('a clip whose insight fails is named, and all play on', () => {
  const { performer, faults, openEars } = perform('insight', 'none');
  expect(performer.insights()).toEqual({ none: {} });
  expect(faults).toEqual([expect.stringMatching(/clip "insight": .*no view/)]);
  expect(openEars.size).toBe(2);
});

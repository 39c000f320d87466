import { checked } from '../../../../../core/base/stored-document';
import { DEFAULT_SCORE } from '../../../../../core/generators/guitar-piece/default-score';
import { GUITAR_PIECE } from '../../../../../core/generators/guitar-piece/guitar-piece';
import { scoreSchema } from '../../../../../core/generators/guitar-piece/score';
import { withAction, withoutAction } from '../../../../../core/generators/guitar-piece/score-edits';
import { share, times } from '../../../statistics';
import { drain } from '../../playing';
import { listening, numberOf, overlaps, rehearsing, soundsHeard } from './rig';

const RISING = times(11, (index) => ({ duration: 2 ** index }));
const play = (score, heard = soundsHeard(RISING)) =>
  listening(GUITAR_PIECE, { score: checked(scoreSchema, score) }, heard);
const ONE = { actions: [{ name: 'one', events: [1, 1] }] };
const sceneOfOne = (values) => ({ chance: 1, actions: [{ action: 'one' }], ...values });

function sceneAt(generator, time) {
  drain(generator, time);
  return generator.insight().sceneNumber;
}

test('actions come as often as their weights say, and bias the sound and the group', () => {
  const generator = play({
    scenes: [
      {
        chance: 1,
        density: 3,
        actions: [
          { action: 'short', weight: 0.2 },
          { action: 'long', weight: 0.6 },
        ],
      },
    ],
    actions: [
      { name: 'short', events: [1, 1], biases: { duration: 'low', azimuth: 'low', distance: 'high' } },
      { name: 'long', events: [1, 1], biases: { duration: 'high', azimuth: 'high', distance: 'low' } },
    ],
  });
  const events = drain(generator, Infinity, 800);
  const isShort = (event) => numberOf(event) <= 2 && event.distance > 2.1;
  const isLong = (event) => numberOf(event) >= 7 && event.distance < 1.4;
  expect(events.filter((event) => !isShort(event) && !isLong(event))).toEqual([]);
  expect(Math.abs(share(events, isShort) - 0.25)).toBeLessThan(0.04);
  expect(share(events.filter(isShort), ({ azimuth }) => azimuth < -60)).toBeGreaterThan(0.85);
});

test('a scene sets the density, the duck and whether to record', () => {
  const heard = [...soundsHeard(RISING, (n) => 2 * n + 0.1, 1), { time: 30, kind: 'playing' }];
  const scenes = [sceneOfOne({ density: 2 }), sceneOfOne({ density: 10, record: false, duck: 0 })];
  const generator = play({ ...ONE, scenes }, heard);
  generator.trigger(10, 'next');
  const most = (events) => Math.max(...overlaps(events).map(({ length }) => length + 1));
  expect(most(drain(generator, 10))).toBe(2);
  const later = drain(generator, 60);
  expect(most(later)).toBe(10);
  expect(Math.max(...later.map(numberOf))).toBe(4);
  expect(later.at(-1).time).toBeLessThanOrEqual(30);
});

test('an action with no events is a rest', () => {
  expect(drain(play({ scenes: [sceneOfOne()], actions: [{ name: 'one', events: [0, 0] }] }), 30)).toEqual([]);
});

test('the footswitch and a program change go through the scenes, and stop at the ends', () => {
  const generator = play({ scenes: [{ name: 'a' }, { name: 'b' }, {}] });
  generator.trigger(0, 'previous');
  expect(sceneAt(generator, 1)).toBe(1);
  expect(generator.insight().scene).toEqual({ current: '1 a', next: '2 b' });
  for (const time of [1, 1, 1]) generator.trigger(time, 'next');
  expect(sceneAt(generator, 2)).toBe(3);
  expect(generator.insight().scene).toEqual({ current: '3', next: null });
  generator.control({ time: 2, address: 'scene', value: 1 });
  expect(sceneAt(generator, 3)).toBe(1);
  generator.control({ time: 3, address: 'scene', value: 100 });
  generator.control({ time: 3, address: 'score', value: checked(scoreSchema, { scenes: [{}, {}] }) });
  expect(sceneAt(generator, 4)).toBe(2);
});

test('the scenes advance by themselves only where nobody performs', () => {
  const scenes = (context) => {
    const generator = rehearsing(GUITAR_PIECE, { tail: 10 }, context);
    return times(7, (n) => sceneAt(generator, 2 * n + 1));
  };
  expect(scenes({})).toEqual([1, 2, 3, 4, 5, 6, 1]);
  // As when a take is recorded with no controller, and the recording is listened to on another thread.
  expect(scenes({ performed: true, hearing: { next() {} } })).toEqual([1, 2, 3, 4, 5, 6, 1]);
  expect(scenes({ attended: true })).toEqual(times(7, () => 1));
});

test.each([
  [{ scenes: [] }, 'scenes: this may not be empty'],
  [{ scenes: [{}, sceneOfOne()] }, 'scenes[1].actions[0].action: there is no action called "one"'],
  [{ scenes: [{}], actions: [{ name: 'a' }, { name: 'a' }] }, 'actions[1].name: two actions are called "a"'],
  [{ scenes: [{}], actions: [{ name: 'a', biases: { pitch: 'hihg' } }] }, 'Did you mean "high"?'],
  [{ scenes: [{}], actions: [{ name: 'a', events: [1, 21] }] }, 'actions[0].events[1]'],
  [{ scenes: [{ densty: 1 }] }, 'Did you mean "density"?'],
])('a faulty score is refused by its place: %j', (score, message) => {
  expect(() => checked(scoreSchema, score)).toThrow(message);
});

test('the built-in score is complete, and stays valid when an action is renamed or removed', () => {
  for (const score of [
    DEFAULT_SCORE,
    withAction(DEFAULT_SCORE, 1, { name: 'wave' }),
    withoutAction(DEFAULT_SCORE, 1),
  ]) {
    expect(checked(scoreSchema, score)).toEqual(score);
  }
});

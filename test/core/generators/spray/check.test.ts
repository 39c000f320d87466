import { InputError } from '../../../../core/base/input-error';
import { SPRAY } from '../../../../core/generators/spray/spray';
import { times } from '../../statistics';
import { settingsOf, SOUNDS } from '../playing';

const position = (name, settings) =>
  Object.fromEntries(Object.entries(settings).map(([key, value]) => [`${name}/position/${key}`, value]));
const rate = (settings) => position('rate', settings);
const delta = (settings) => position('delta', settings);
const check = (changes) => () => SPRAY.check(settingsOf(SPRAY, changes));

test.each([
  ['a rate of 0', rate({ add: 0 }), /rate\/position reaches 0,/],
  ['a rate that falls through 0', rate({ mult: -1.5 }), /rate\/position reaches -0.5/],
  ['a rate that falls to 0 exponentially', rate({ mult: -1, mode: 'exponential' }), /rate\/position reaches 0,/],
  ['a rate whose position scatters to 0', rate({ mult: 1, mode: 'rand2' }), /rate\/position/],
  ['a delta time of 0', delta({ add: 0 }), /is 0 at 0 s.*never end/],
  ['a delta time that rises from 0', delta({ add: 0, mult: 1 }), /is 0 at 0 s/],
  ['a delta time that falls to 0', delta({ mult: -0.1 }), /is 0 at 5 s/],
  ['a delta time that falls through 0', delta({ mult: -0.2 }), /is 0 at 2.5 s/],
  ['a delta time that touches 0', delta({ mult: -0.1, curve: 'triangle', repeat: 3 }), /is 0 at 0.833 s/],
  ['a delta time that nears 0 as it repeats', delta({ mult: -0.1, repeat: 1.5 }), /is 0 at 3.33 s/],
  [
    'one 0 in a long drawn curve',
    delta({ add: 0, mult: 1, curve: times(30_001, (index) => (index === 10_000 ? 0 : 1)) }),
    /is 0 at 1.67 s/,
  ],
  ['an extent that cancels the delta time', { 'delta/extent/add': -0.1 }, /never end/],
  ['too many events', { seconds: 600, ...delta({ add: 0.0001 }) }, /about 6,000,000 events.*5,000,000/],
  ['too long a group', { lengthIn: 'events', events: 1_000_000 }, /about 100,000 s.*86,400/],
])('refuses %s', (_, changes, message) => {
  expect(check(changes)).toThrow(InputError);
  expect(check(changes)).toThrow(message);
});

test.each([
  ['a rate whose curve stops short of 0', rate({ mult: -2, curve: [0, 0.4] })],
  ['a wide extent of rate', { 'rate/extent/mult': 10 }],
  ['a chord', { lengthIn: 'events', ...delta({ add: 0 }) }],
  ['a delta time scattered from 0', { ...delta({ add: 0 }), 'delta/extent/mult': 0.1 }],
  [
    'a delta time that is tiny only briefly',
    { seconds: 600, ...delta({ add: 1, mult: -0.99999, mode: 'exponential', curve: 'late-rise' }) },
  ],
  ['exactly the most events', { seconds: 5000, ...delta({ add: 0.001 }) }],
])('accepts %s', (_, changes) => {
  expect(check(changes)).not.toThrow();
});

test('refuses to start a segment past the end of its sound', () => {
  const settings = settingsOf(SPRAY, { sound: '/short.wav', 'segment/offset': 3 });
  expect(() => SPRAY.start(settings, { seed: 1, sounds: SOUNDS })).toThrow(/segment\/offset.*short.wav lasts only 2/);
});

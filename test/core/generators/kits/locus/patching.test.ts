import { InputError } from '../../../../../core/base/input-error';
import { createRandom } from '../../../../../core/base/random/random';
import { traceDimension } from '../../../../../core/generators/kits/locus/trace';
import { SPRAY } from '../../../../../core/generators/spray/spray';
import { drain, settingsOf, SOUNDS } from '../../playing';

const settings = (changes) => settingsOf(SPRAY, { lengthIn: 'events', events: 200, ...changes });
const start = (changes) => SPRAY.start(settings(changes), { seed: 1, sounds: SOUNDS });
const play = (changes) => drain(start(changes));
const patch = (address, follows, fields = {}) =>
  Object.fromEntries(Object.entries({ follows, ...fields }).map(([name, value]) => [`${address}/${name}`, value]));

/** From 0.5 to 2. */
const RATES = { 'rate/position/add': 1.25, 'rate/extent/mult': 0.75 };

test('spread follows the rate of the same event, octave by octave, and leaves the rate alone', () => {
  const events = play({ ...RATES, ...patch('spread/position', 'rate', { mult: 1 }) });
  for (const { rate, spread } of events) expect(spread).toBeCloseTo((Math.log2(rate) + 1) / 2, 9);
  expect(events.map(({ rate }) => rate)).toEqual(play(RATES).map(({ rate }) => rate));
});

test('the curve runs between the given ends, either way, and holds beyond them', () => {
  const fields = { mult: 1, curve: 'late-rise', from: 20, to: -20 };
  for (const { azimuth, spread } of play(patch('spread/position', 'azimuth', fields))) {
    expect(spread).toBeCloseTo(Math.min(Math.max((20 - azimuth) / 40, 0), 1) ** 3, 9);
  }
});

test('distance can be followed in Cartesian coordinates, and a follower can lead', () => {
  const events = play({
    ...{ coordinates: 'cartesian', 'y/position/add': -8, 'y/position/mult': 16 },
    ...patch('rate/position', 'distance', { add: 1, mult: 1, from: 0, to: 10 }),
    ...patch('spread/position', 'rate', { mult: 1 }),
  });
  for (const { distance, rate, spread } of events) {
    expect([rate, spread]).toEqual([expect.closeTo(1 + distance / 10, 9), expect.closeTo(Math.log2(rate), 9)]);
  }
});

test('an extent can follow, so that only the high events scatter', () => {
  const events = play({ ...RATES, ...patch('azimuth/extent', 'rate', { curve: 'rise', from: 1, to: 2 }) });
  expect(events.filter(({ rate, azimuth }) => rate <= 1 !== (azimuth === 0))).toEqual([]);
});

test('azimuth is followed as a direction, however many turns it has made', () => {
  const events = play({ 'azimuth/position/mult': 1080, ...patch('spread/position', 'azimuth', { mult: 1 }) });
  for (const { azimuth, spread } of events) expect(spread).toBeCloseTo((azimuth + 180) / 360, 9);
});

test('a leader that cannot move holds its follower at the middle of its curve', () => {
  expect(play(patch('spread/position', 'rate', { mult: 0.6 }))[7].spread).toBe(0.3);
});

test.each([
  [patch('rate/extent', 'rate'), 'rate cannot follow itself'],
  [
    { ...patch('spread/position', 'rate'), ...patch('rate/extent', 'spread') },
    'spread follows rate, which follows spread',
  ],
  [{ coordinates: 'cartesian', ...patch('x/position', 'distance') }, 'x follows distance, which follows x'],
  [{ lengthIn: 'seconds', ...RATES, ...patch('delta/position', 'rate', { mult: -0.1 }) }, 'can fall to 0'],
])('what could not be played is refused: %#', (changes, message) => {
  expect(() => start(changes)).toThrow(InputError);
  expect(() => start(changes)).toThrow(message);
});

test('a control that would close a loop is refused, and the group plays on', () => {
  const changes = { ...RATES, ...patch('spread/position', 'rate', { mult: 1 }) };
  const generator = start(changes);
  expect(() => generator.control({ time: 1, address: 'rate/position/follows', value: 'spread' })).toThrow('loop');
  expect(drain(generator)).toEqual(play(changes));
});

test('the locus that is drawn holds every event of a patched dimension', () => {
  const random = createRandom(3);
  const pick = (options) => options[Math.floor(random.uniform() * options.length)];
  for (let round = 0; round < 30; round++) {
    const curve = {
      mult: 1,
      curve: pick(['sine', 'arch', 'stairs', [0.2, 1, 0, 0.5]]),
      repeat: pick([1, 2.5]),
      reverse: pick([true, false]),
    };
    const changes = {
      ...{ 'azimuth/position/mult': 500, 'rate/position/mult': 2, 'rate/extent/mult': 0.2 },
      ...patch('spread/position', pick(['azimuth', 'rate', 'x', 'y']), curve),
    };
    const spanAt = traceDimension(SPRAY.wiring(settings(changes)), 'spread');
    const outside = play(changes).filter(({ spread }, index) => {
      const { low, high } = spanAt(index / 200);
      return spread < low - 1e-6 || spread > high + 1e-6;
    });
    expect(outside).toEqual([]);
  }
});

import { InputError } from '../../../../core/base/input-error';
import { dimensionsInUse, traceLocus } from '../../../../core/generators/kits/spraying/locus';
import { SPRAY } from '../../../../core/generators/spray/spray';
import { toVector, wrapAzimuth } from '../../../../core/space/coordinates';
import { breadth, correlation, mean, share, steps, times, unevenness } from '../../statistics';
import { drain, settingsOf, SOUNDS } from '../playing';

const locusAt = (settings, x) => traceLocus(settings.coordinates, SPRAY.wiring(settings))(x);

const start = (changes) => SPRAY.start(settingsOf(SPRAY, changes), { seed: 1, sounds: SOUNDS });
const spray = (changes) => drain(start(changes));
const counted = (events, changes) => spray({ lengthIn: 'events', events, ...changes });
const field = (events, name) => events.map((event) => event[name]);
const closeTo = (values) => values.map((value) => expect.closeTo(value, 9));

describe('length', () => {
  test('in seconds, the curves follow the clock, and rounding adds no event at the very end', () => {
    const events = spray({ seconds: 10, 'spread/position/mult': 1 });
    expect(field(events, 'time')).toEqual(closeTo(times(100, (index) => index / 10)));
    expect(field(events, 'spread')).toEqual(closeTo(times(100, (index) => index / 100)));
  });

  test('in events, the curves follow the count', () => {
    const events = counted(4, { 'spread/position/mult': 1, 'delta/position/mult': 4 });
    expect(field(events, 'spread')).toEqual([0, 0.25, 0.5, 0.75]);
    expect(field(events, 'time')).toEqual(closeTo([0, 0.1, 1.2, 3.3]));
  });

  test('a delta time of 0 makes a chord of a counted group', () => {
    expect(field(counted(3, { 'delta/position/add': 0 }), 'time')).toEqual([0, 0, 0]);
  });

  test('is known to be over without waiting out the last delta time', () => {
    for (const length of [{ seconds: 1 }, { lengthIn: 'events', events: 1 }]) {
      const generator = start({ ...length, 'delta/position/add': 100 });
      expect(drain(generator, 1)).toHaveLength(1);
      expect(generator.finished).toBe(true);
    }
  });
});

test('events carry the sound, gain, envelope and segment', () => {
  const [event] = spray({ sound: '/a.wav', gain: 0.5, attack: 0.1, release: 0.2, 'segment/offset': 1 });
  expect(event).toMatchObject({ sound: '/a.wav', gain: 0.5, attack: 0.1, release: 0.2, offset: 1 });
  expect(event).not.toHaveProperty('length');
  expect(spray({ 'segment/length': 0.3 })[0].length).toBe(0.3);
});

describe('scatter', () => {
  const deltas = (events) => steps(field(events, 'time'));
  test.each([
    ['rand2 is about the position', 'rate', { 'rate/extent/mult': 0.5 }, 0.5, 1.5],
    ['rand is to one side', 'rate', { 'rate/extent/mult': -0.5, 'rate/extent/mode': 'rand' }, 0.5, 1],
    ["the extent's add shifts it", 'rate', { 'rate/extent/mult': 0.5, 'rate/extent/add': 1 }, 1.5, 2.5],
    [
      'the position can scatter too',
      'rate',
      { 'rate/position/mult': 1, 'rate/position/mode': 'rand', 'rate/position/curve': 'flat' },
      1,
      2,
    ],
    ['rate stops four octaves down', 'rate', { 'rate/extent/mult': 3 }, 1 / 16, 4],
    ['distance stops at 0', 'distance', { 'distance/extent/mult': 3 }, 0, 4],
    ['spread stops at 0 and 1', 'spread', { 'spread/position/add': 0.5, 'spread/extent/mult': 1 }, 0, 1],
    ['delta time stops at 0', 'delta', { 'delta/extent/mult': 0.3 }, 0, 0.4],
    ['azimuth goes round', 'azimuth', { 'azimuth/position/add': 500, 'azimuth/extent/mult': 180 }, -180, 180],
  ])('%s, evenly', (_, name, changes, low, high) => {
    const events = counted(4000, changes);
    const values = name === 'delta' ? deltas(events) : field(events, name);
    expect(values.every((value) => value >= low && value <= high)).toBe(true);
    expect(unevenness(values, low, high)).toBeLessThan(0.03);
  });

  test('dimensions are independent, and editing one leaves the draws of the others alone', () => {
    const wide = { 'elevation/extent/mult': 40, 'rate/extent/mult': 0.5 };
    const before = counted(2000, wide);
    expect(Math.abs(correlation(field(before, 'azimuth'), field(before, 'elevation')))).toBeLessThan(0.07);
    const after = counted(2000, { ...wide, 'azimuth/zones/on': true, 'delta/extent/mult': 0.05 });
    for (const name of ['elevation', 'rate']) expect(field(after, name)).toEqual(field(before, name));
    expect(field(after, 'azimuth')).not.toEqual(field(before, 'azimuth'));
  });
});

describe('coordinates', () => {
  test.each([
    ['spherical', { azimuth: 90, elevation: 30, distance: 2 }, [Math.sqrt(3), 0, 1]],
    ['spherical', { azimuth: 90, elevation: 150, distance: 2 }, [-Math.sqrt(3), 0, 1]],
    ['cylindrical', { azimuth: -90, radius: 3, height: 4 }, [-3, 0, 4]],
    ['cartesian', { x: 1, y: -2, z: 3 }, [1, -2, 3]],
    ['cartesian', { x: 0, y: 0, z: 0 }, [0, 0, 0]],
  ])('%s %j', (coordinates, place, vector) => {
    const changes = { coordinates, 'azimuth/extent/mult': 0, 'x/extent/mult': 0 };
    for (const [name, value] of Object.entries(place)) changes[`${name}/position/add`] = value;
    for (const position of [spray(changes)[0], locusAt(settingsOf(SPRAY, changes), 0).centre]) {
      expect(toVector(position, position.distance)).toEqual(closeTo(vector));
    }
    expect(dimensionsInUse(coordinates)).toEqual([...Object.keys(place), 'spread', 'rate', 'delta']);
  });
});

test('the locus bounds the events, and closely', () => {
  const changes = { 'rate/position/mult': 2, 'rate/extent/mult': 4, 'rate/extent/curve': 'bell' };
  const places = counted(2000, changes).flatMap(({ rate }, index) => {
    const { low, high } = locusAt(settingsOf(SPRAY, changes), index / 2000).spans.find(({ name }) => name === 'rate');
    return high > low ? [(rate - low) / (high - low)] : [];
  });
  expect(places.every((place) => place >= 0 && place <= 1)).toBe(true);
  expect(breadth(places)).toBeGreaterThan(0.99);
});

describe('Zones', () => {
  const moves = (changes) =>
    steps(field(counted(1000, { 'azimuth/zones/on': true, 'azimuth/zones/skew': 0.5, ...changes }), 'azimuth'));

  test.each([180, 400])('swirls round a full circle of azimuth, with an extent of %d', (mult) => {
    const turns = moves({ 'azimuth/extent/mult': mult, 'azimuth/position/mult': 0.7 }).map(wrapAzimuth);
    expect(Math.max(...turns.map(Math.abs))).toBeLessThan(70);
    expect(mean(turns)).toBeGreaterThan(10);
  });

  test('does not join the ends of a smaller arc', () => {
    expect(Math.max(...moves({}).map(Math.abs))).toBeLessThan(18);
  });

  test('steers a random position that has no extent', () => {
    const position = {
      'azimuth/position/mode': 'rand2',
      'azimuth/position/mult': 45,
      'azimuth/position/curve': 'flat',
    };
    expect(moves({ ...position, 'azimuth/extent/mult': 0 })).toEqual(moves({}));
  });
});

describe('delay by distance', () => {
  const approach = (speed) =>
    counted(100, {
      distanceDelay: true,
      'delta/position/add': 0.01,
      'distance/position/add': 680,
      'distance/position/mult': -speed,
    });

  test('is at 340 m/s', () => {
    expect(field(approach(0), 'time')).toEqual(closeTo(times(100, (index) => 2 + index / 100)));
  });

  test('at the speed of sound, all arrive at once', () => {
    expect(field(approach(340), 'time')).toEqual(closeTo(times(100, () => 2)));
  });

  test('beyond it, the last to be launched is heard first', () => {
    const events = approach(680);
    expect(field(events, 'distance')).toEqual(closeTo(times(100, (index) => 6.8 * (index + 1))));
    expect(share(steps(field(events, 'time')), (step) => step > 0)).toBe(1);
  });
});

describe('control', () => {
  test('acts on launches from its time on, and leaves the draws alone', () => {
    const regular = { 'delta/position/add': 1 };
    const generator = start(regular);
    generator.control({ time: 2, address: 'rate/position/add', value: 3 });
    generator.control({ time: 3.5, address: 'seconds', value: 7 });
    const events = drain(generator);
    expect(field(events, 'rate')).toEqual([1, 1, 3, 3, 3, 3, 3]);
    expect(field(events, 'azimuth')).toEqual(field(spray({ ...regular, seconds: 7 }), 'azimuth'));
  });

  test('that could not be played is refused, and the group carries on', () => {
    const generator = start({});
    expect(() => generator.control({ time: 1, address: 'delta/position/add', value: 0 })).toThrow(InputError);
    expect(drain(generator)).toEqual(spray({}));
  });
});

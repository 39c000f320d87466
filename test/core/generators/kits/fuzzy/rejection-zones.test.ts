import { createRandom } from '../../../../../core/base/random/random';
import { RejectionZones } from '../../../../../core/generators/kits/fuzzy/rejection-zones';
import { around, score } from '../../../../../core/generators/kits/fuzzy/rules';
import { share, times } from '../../../statistics';

test('a zone is an inverted triangle that stays whole for its lifetime, and then goes', () => {
  const zones = new RejectionZones(8, 0.5);
  zones.hold(1, 5);
  zones.hold(6, 7);
  expect([...zones.freedom(4.9)]).toEqual([0.5, 0, 0.5, 1, 1, 0.5, 0, 0.5]);
  expect([...zones.freedom(5)]).toEqual([1, 1, 1, 1, 1, 0.5, 0, 0.5]);
  expect([...zones.freedom(7)]).toEqual([1, 1, 1, 1, 1, 1, 1, 1]);
});

test('on a circle, a zone reaches round the back', () => {
  const zones = new RejectionZones(8, 0.5, true);
  zones.hold(0, 1);
  expect([...zones.freedom(0)]).toEqual([0, 0.5, 1, 1, 1, 1, 1, 0.5]);
});

test('events that live for five turns keep apart, yet favour the front', () => {
  const front = score(around(50, 100), times(100, Number));
  const play = (lifetime) => {
    const [zones, random] = [new RejectionZones(100, 0.2), createRandom(1)];
    return times(3000, (turn) => {
      const place = zones.choose(front, turn, random);
      zones.hold(place, turn + lifetime);
      return place;
    });
  };
  const gaps = (places) =>
    places.slice(4).map((place, turn) => Math.min(...places.slice(turn, turn + 4).map((old) => Math.abs(old - place))));
  const places = play(5);
  expect(Math.min(...gaps(places))).toBeGreaterThan(0);
  const crowding = (chosen) => share(gaps(chosen), (gap) => gap < 3);
  expect(crowding(places)).toBeLessThan(crowding(play(0)) / 2);
  expect(share(places, (place) => Math.abs(place - 50) < 25)).toBeGreaterThan(0.58);
});

test('with nothing favoured free it takes what is free, and with nothing free, anything', () => {
  const [zones, random] = [new RejectionZones(3, 0), createRandom(1)];
  const chosen = () => new Set(times(60, () => zones.choose([1, 0, 0], 0, random)));
  zones.hold(0, 1);
  expect(chosen()).toEqual(new Set([1, 2]));
  zones.hold(1, 1);
  zones.hold(2, 1);
  expect(chosen()).toEqual(new Set([0, 1, 2]));
});

/** What every generator promises, tried on settings drawn from its own declaration. */
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../../core/base/input-error';
import { LIMITS } from '../../../core/base/limits';
import { listParameters, settingAt, withSetting } from '../../../core/base/parameters/parameters';
import { createRandom } from '../../../core/base/random/random';
import { findGenerator, GENERATORS } from '../../../core/generators/registry';
import { times } from '../statistics';
import { CORPORA, drain, settingsOf, SOUNDS } from './playing';

const HORIZON = 12;

function anyValue(parameter, random, extreme) {
  const pick = (options) => options[Math.floor(random.uniform() * options.length)];
  switch (parameter.kind) {
    case 'number': {
      const { min, max, usual: [low, high] = [min, max] } = parameter;
      const value = extreme
        ? pick([min, max, Math.max(min, 0), Math.max(min, Number.MIN_VALUE)])
        : low + (high - low) * random.uniform();
      return parameter.integer ? Math.round(value) : value;
    }
    case 'choice':
      return pick(parameter.options);
    case 'switch':
      return pick([true, false]);
    case 'sound':
      return pick(['/a.wav', '/b.wav']);
    case 'corpus':
      return pick(Object.keys(CORPORA));
    case 'data':
      return parameter.default;
    case 'curve':
      return pick([pick(parameter.shapes), times(pick([1, 2, 9]), random.uniform)]);
  }
}

describe.each(GENERATORS)('$name', (definition) => {
  const parameters = listParameters(definition.parameters);
  const start = (settings, seed = 1) => definition.start(settings, { seed, sounds: SOUNDS });

  function accepts(settings) {
    try {
      start(settings);
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  /** Settings some way from the defaults, and control changes that go further, all of which the generator accepts. */
  function performance(seed, extreme = false) {
    const random = createRandom(seed);
    let latest = settingsOf(definition);
    const wander = (count) =>
      times(count, () => {
        const [address, parameter] = parameters[Math.floor(random.uniform() * parameters.length)];
        const value = anyValue(parameter, random, extreme);
        if (value !== settingAt(latest, address) && !accepts(withSetting(latest, address, value))) return [];
        latest = withSetting(latest, address, value);
        return [{ address, value }];
      }).flat();
    wander(150);
    const settings = latest;
    // On a grid, so that changes coincide with each other, with cuts and with regular events.
    const changes = wander(60).map((change, index) => ({ ...change, time: Math.floor(index / 2) / 4 }));
    return { settings, changes };
  }

  function flatOut({ settings, changes }, seed = 1) {
    const generator = start(settings, seed);
    changes.forEach((change) => generator.control(change));
    return generator;
  }

  const performances = times(15, (seed) => performance(seed));

  test('is found by name, and declares defaults that are in range and work together', () => {
    expect(findGenerator(definition.name)).toBe(definition);
    for (const [, parameter] of parameters.filter(([, { kind }]) => kind === 'number')) {
      for (const value of [parameter.default, ...(parameter.usual ?? [])]) {
        expect(value).toBeGreaterThanOrEqual(parameter.min);
        expect(value).toBeLessThanOrEqual(parameter.max);
      }
    }
    expect(() => definition.check(settingsOf(definition))).not.toThrow();
  });

  test('gives the same events for the same seed, and others for another', () => {
    const play = (seed) => performances.map((played) => drain(flatOut(played, seed), HORIZON, 50));
    const first = play(5);
    expect(play(5)).toEqual(first);
    const differs = (played, index) => !isDeepStrictEqual(drain(flatOut(played, 6), HORIZON, 50), first[index]);
    expect(performances.some(differs)).toBe(true);
  });

  const inOneGo = new Map();

  test.each([0.25, 0.0137, 5])('gives the same events in steps of %d s, with controls just in time', (step) => {
    for (const played of performances) {
      if (!inOneGo.has(played)) inOneGo.set(played, drain(flatOut(played), HORIZON));
      const generator = start(played.settings);
      const waiting = [...played.changes];
      const [events, early] = [[], []];
      for (let count = 1, until = 0; until < HORIZON; count++) {
        until = Math.min(count * step, HORIZON);
        while (waiting.length > 0 && waiting[0].time < until) generator.control(waiting.shift());
        const batch = drain(generator, until);
        early.push(...batch.filter((event) => !(event.time < until)));
        events.push(...batch);
      }
      expect(early).toEqual([]);
      expect(events).toEqual(inOneGo.get(played));
    }
  });

  test('keeps onsets in order and fields within limits, even at the ends of every range', () => {
    const within = (value, low, high) => Number.isFinite(value) && value >= low && value <= high;
    for (const played of [...performances, ...times(25, (seed) => performance(seed, true))]) {
      const events = drain(flatOut(played), Infinity, 500);
      const faulty = events.find(
        (event, index) =>
          !(
            within(event.time, events[index - 1]?.time ?? 0, LIMITS.seconds) &&
            within(event.rate, LIMITS.minRate, LIMITS.maxRate) &&
            within(event.gain, 0, LIMITS.gain) &&
            within(event.azimuth, -180, 180) &&
            event.azimuth !== -180 &&
            within(event.elevation, -90, 90) &&
            within(event.distance, 0, LIMITS.metres) &&
            within(event.spread, 0, 1) &&
            [event.offset, event.length ?? 0, event.attack, event.release].every((time) =>
              within(time, 0, LIMITS.seconds),
            )
          ),
      );
      expect(faulty).toBeUndefined();
    }
  });

  test('is finished after its last event and not before, unless it is endless', () => {
    for (const { settings } of performances.filter((played) => !definition.endless(played.settings))) {
      const count = drain(start(settings)).length;
      const generator = start(settings);
      drain(generator, Infinity, count - 1);
      expect(generator.finished).toBe(false);
      expect(drain(generator)).toHaveLength(1);
      expect(generator.finished).toBe(true);
    }
  });
});

test('an unknown generator is refused with the names of those there are', () => {
  expect(() => findGenerator('constructor')).toThrow(InputError);
  expect(() => findGenerator('sprey')).toThrow(/"sprey".*spray/);
});

import { checked } from '../../../../core/base/stored-document';
import { gainAt } from '../../../../core/events/contour';
import { soundEventSchema } from '../../../../core/events/event-schema';
import { pointAt } from '../../../../core/events/path';
import { roomOf } from '../../../../core/events/room';
import { sceneOf } from '../../../../core/generators/soundscape/scene-schema';
import { SOUNDSCAPE } from '../../../../core/generators/soundscape/soundscape';
import { toPosition } from '../../../../core/space/coordinates';
import { times } from '../../statistics';
import { drain } from '../playing';
import { lasting, perform, source, start } from './scenes';

const play = (fields, changes = {}, until = 1000, scene = {}) =>
  drain(start({ ...scene, sources: [source(fields)] }, changes), until);
const endOf = (event) => event.time + event.length / event.rate;
const heardAt = (events, time) => {
  const event = events.findLast((one) => one.time <= time);
  return pointAt(event, time - event.time);
};
const line = (from, to, time) => [
  { time: 0, position: from },
  { time, position: to },
];
const HALL = {
  id: 'hall',
  box: { min: [-5, 5, 0], max: [5, 15, 10] },
  acoustics: { reverb: 0.5, decay: 3 },
  walls: { gain: 0.2, cutoff: 500 },
};

describe('sequences', () => {
  test("the paper's waits play a sound four times", () => {
    expect(play({ waits: 'Pseq([0, 1], 2)' }).map(({ time }) => time)).toEqual([0, 4, 7, 11]);
  });

  test("the paper's dog barks in bouts of 3 to 10 atoms, each given 0.5 to 2 s, with silences among them", () => {
    const dog = {
      atoms: [
        { name: 'a', sound: '/2.wav' },
        { name: 'b', sound: '/2.5.wav' },
      ],
      durations: 'Pwhite(0.5, 2.0, rrand(3, 10))',
      waits: 'Pseq([0, Pn(100)])',
    };
    const bouts = (order) => {
      const events = play({ ...dog, order }, {}, 30_000);
      const starts = events.flatMap((event, at) => (at === 0 || event.time - events[at - 1].time > 99 ? at : []));
      return starts.slice(1).map((end, at) => events.slice(starts[at], end));
    };
    expect(new Set(bouts('Prand([a, b], inf)').map(({ length }) => length))).toEqual(
      new Set([3, 4, 5, 6, 7, 8, 9, 10]),
    );
    const barking = bouts('Prand([a, b, s], inf)');
    const barks = barking.flat();
    expect(barks.length / barking.length).toBeCloseTo((6.5 * 2) / 3, 0);
    expect(barks.filter(({ sound }) => sound === '/2.wav').length / barks.length).toBeCloseTo(0.5, 1);
    expect(barks.every(({ length, release }) => length >= 0.5 && length <= 2 && release > 0)).toBe(true);
    const gaps = barking.flatMap((bout) => bout.slice(1).map(({ time }, at) => time - endOf(bout[at])));
    expect(gaps.every((gap) => Math.abs(gap) < 1e-9 || gap >= 0.5)).toBe(true);
  });

  test.each([
    ['linear', 1],
    ['equal-power', 2],
  ])('a %s crossfade of two minutes holds its level, in parts of a few seconds', (fade, power) => {
    const events = play({ atoms: lasting(300), crossfade: 120, fade, waits: 0 }, {}, 400);
    for (let time = 120.5; time < 400; time += 7) {
      const sounding = events.filter((event) => event.time <= time && time < endOf(event));
      const gains = sounding.map((event) => (event.contour ? gainAt(event.contour, time - event.time) : 1));
      expect(gains.reduce((sum, gain) => sum + gain ** power, 0)).toBeCloseTo(1, 1.8);
    }
    expect(Math.max(...events.map(({ length }) => length))).toBeLessThan(5);
  });

  test('an atom is a segment, and a stereo source is two, 90° to either side', () => {
    const atoms = [{ sound: '/9.wav', offset: 2, length: 1, rate: 2, gain: 0.5 }];
    const segment = { offset: 2, length: 1, rate: 2, gain: 0.5, distanceLaw: 'none' };
    expect(play({ atoms, stereo: true, position: [7, 7, 0] })).toMatchObject([
      { ...segment, channel: 1, azimuth: -45 },
      { ...segment, channel: 2, azimuth: 135 },
    ]);
  });

  test('a source keeps to its window, and fades at the end of it', () => {
    const events = play({ waits: 0, from: 5, until: 12 });
    expect([events[0].time, endOf(events.at(-1)), heardAt(events, 12).gain]).toEqual([5, 12, 0]);
    expect(SOUNDSCAPE.endless({ scene: sceneOf({ sources: [source({ waits: 0, until: 12 })] }) })).toBe(false);
  });

  test.each([{}, { kind: 'cloud', box: HALL.box }])('nothing but silence comes to an end', (placement) => {
    expect(play({ ...placement, order: 's', waits: 0 }, {}, Infinity)).toEqual([]);
  });

  test('a cloud has its density, all over its box', () => {
    const events = play({ kind: 'cloud', box: HALL.box, density: 20, atoms: lasting(0.1) }, {}, 100);
    expect(events.length / 2000).toBeCloseTo(1, 1);
    const distances = events.map(({ distance }) => distance);
    expect(Math.min(...distances)).toBeGreaterThanOrEqual(5);
    expect(Math.min(...distances)).toBeLessThan(6);
    expect(Math.max(...distances)).toBeGreaterThan(17);
    expect(Math.max(...distances)).toBeLessThan(Math.hypot(5, 15, 10));
  });
});

describe('the space', () => {
  test.each([0.5, 1, 2, 3.5, 6, 20, 40.9])('equations 1 to 6 hold at %d m', (distance) => {
    const position = [2 / 3, -1 / 3, 2 / 3].map((part) => part * distance);
    const [{ path }] = play({ position, size: 2, amplitude: 0.5 }, { 'listener/radius': 40 });
    const radius = Math.max(0, distance - 1);
    expect(path).toHaveLength(1);
    expect(path[0].gain).toBeCloseTo(0.5 * (0.5 ** (radius / 40) * 2 - 1), 5);
    expect(path[0].spread).toBeCloseTo(1 - Math.min(1, radius / 5), 3);
    expect([path[0].azimuth, path[0].elevation]).toEqual([expect.closeTo(116.565), expect.closeTo(41.81)]);
    expect((path[0].bass ?? 1) > 1).toBe(radius < 5);
  });

  test('beyond the listening radius there is silence, and next to no events', () => {
    const events = play({ position: [0, 51, 0], waits: 0, atoms: lasting(0.1) }, {}, 100);
    expect(events.length).toBeLessThanOrEqual(50);
    expect(events.every(({ path }) => path[0].gain === 0)).toBe(true);
  });

  test.each([
    [{ 'listener/yaw': 90 }, [0, 10, 0], -90, 0],
    [{ 'listener/pitch': 30 }, [0, 10, 0], 0, -30],
    [{ 'listener/roll': 30 }, [10, 0, 0], 90, 30],
    [{ 'listener/x': 10, 'listener/y': 10 }, [0, 10, 0], -90, 0],
  ])('the listener at %j', (changes, position, azimuth, elevation) => {
    expect(play({ position }, changes)).toMatchObject([{ azimuth, elevation }]);
  });

  test("a zone's sounds feed its room, and from outside they pass its walls", () => {
    const at = (y, fields = {}) => play(fields, { 'listener/y': y }, 10, { zones: [HALL] })[0];
    const [inside, outside] = [at(5), at(0)];
    expect(roomOf(inside.bus)).toMatchObject({ name: 'hall', decay: 3 });
    expect(inside.path[0].cutoff).toBeUndefined();
    expect(inside.path[0].send).toBeCloseTo(0.5 * inside.path[0].gain, 5);
    expect(outside.path[0]).toMatchObject({ cutoff: 500, gain: expect.closeTo(0.2 * (2 * 0.5 ** 0.2 - 1), 5) });
    expect(at(10, { position: [0, 0, 0] })).not.toHaveProperty('bus');
    expect(at(10, { position: [0, 0, 0] }).path[0].cutoff).toBe(500);

    const air = { kind: 'atmosphere', zone: 'hall' };
    expect(at(10, air).path[0]).toMatchObject({ spread: 1, gain: 1 });
    expect(at(25, air).path[0]).toMatchObject({ spread: 0, azimuth: 180, cutoff: 500 });
    expect(at(10, { kind: 'atmosphere' }).path[0]).toMatchObject({ spread: 1, gain: 0.2 });
  });

  test('a moving source is followed closely with few points, and changes bus with its zone', () => {
    const moving = { kind: 'moving', path: line([-20, 6, 0], [20, 6, 0], 20), atoms: lasting(20) };
    const events = play(moving);
    for (let time = 0; time < 20; time += 0.07) {
      const { azimuth, distance } = toPosition([2 * time - 20, 6, 0]);
      expect(Math.abs(heardAt(events, time).azimuth - azimuth)).toBeLessThan(1.1);
      expect(heardAt(events, time).gain / (2 * 0.5 ** (distance / 50) - 1)).toBeCloseTo(1, 1.3);
    }
    expect(events.flatMap(({ path }) => path).length).toBeLessThan(30);
    const crossing = play(moving, {}, 20, { zones: [HALL] });
    const roomed = crossing.filter(({ bus }) => bus);
    expect([roomed[0].time, endOf(roomed.at(-1))]).toEqual([7, expect.closeTo(13, 1)]);
    for (const event of crossing) expect(checked(soundEventSchema, event)).toEqual(event);
  });

  test('the Doppler shift is that of a moving source, and the air dulls what is far', () => {
    const passing = { kind: 'moving', path: line([-68, 0.1, 0], [68, 0.1, 0], 4), atoms: lasting(4) };
    const events = play(passing, { doppler: true, air: true, 'listener/radius': 100 });
    const pitch = (time) => 1 - (heardAt(events, time + 0.1).delay - heardAt(events, time).delay) / 0.1;
    expect([pitch(1), pitch(3)]).toEqual([expect.closeTo(1 / 0.9, 2), expect.closeTo(1 / 1.1, 2)]);
    expect(heardAt(events, 0.5).cutoff).toBeLessThan(0.7 * heardAt(events, 1.5).cutoff);
  });

  test('a walker faces the way ahead, and turns at corners', () => {
    const path = [...line([0, 0, 0], [0, 10, 0], 10), { time: 20, position: [10, 10, 0] }];
    const events = play({ position: [0, 20, 0], atoms: lasting(40) }, {}, 40, { walk: { path, end: 'bounce' } });
    const azimuths = [5, 10, 15, 35].map((time) => Math.abs(heardAt(events, time).azimuth));
    [0, 45, 116.6, 180].forEach((azimuth, at) => expect(Math.abs(azimuths[at] - azimuth)).toBeLessThan(1.1));
  });

  test('a roaming source keeps to its rule and its speed', () => {
    const rule = { kind: 'roaming', x: 'Pseq([-10, 10])', y: 10, speed: 2, atoms: lasting(40) };
    const azimuths = [0, 5, 10, 20].map((time) => heardAt(play(rule), time).azimuth);
    expect(azimuths).toEqual([-45, 0, 45, -45].map((azimuth) => expect.closeTo(azimuth, -0.4)));
  });
});

describe('live', () => {
  const crowd = times(20, (at) =>
    source({
      id: `${at}`,
      kind: 'roaming',
      x: 'Pwhite(-20, 20)',
      y: 'Pwhite(-20, 20)',
      atoms: lasting(9 + at),
      waits: 0,
    }),
  );
  const drag = times(120, (at) => [1 + at / 60, 'listener/x', (at + 1) / 12]);

  test('a drag is followed by few and short steers, which change nothing that was heard', () => {
    const { events, steers } = perform(start({ sources: crowd }, { doppler: true }), 8, drag);
    expect(steers.length).toBeLessThan(20 * (2 * 16 + 5));
    expect(steers.flatMap(({ path }) => path).length / steers.length).toBeLessThan(2.6);
    for (const { event, path, given, before } of steers) {
      expect(event.time + path[0].time).toBeGreaterThanOrEqual(given - 1e-9);
      const was = pointAt(before, path[0].time);
      for (const field of ['gain', 'elevation', 'delay']) expect(path[0][field]).toBeCloseTo(was[field], 6);
    }
    const there = drain(start({ sources: crowd }, { doppler: true, 'listener/x': 10 }), 8);
    for (const [{ sound }] of crowd.map(({ atoms }) => atoms)) {
      for (const time of [3.3, 3.9, 6]) {
        const [steered, direct] = [events, there].map((all) =>
          heardAt(
            all.filter((one) => one.sound === sound),
            time,
          ),
        );
        expect(steered.gain).toBeCloseTo(direct.gain, 1.5);
      }
    }
  });

  test('what is heard does not depend on the size of the steps', () => {
    const heard = (step) => perform(start({ sources: crowd }), 6, drag, step).events;
    expect(heard(0.003)).toEqual(heard(0.7));
  });

  test('a handle moves its own sources, with a glide', () => {
    const sources = [
      source({ kind: 'handled', handle: 2, position: [0, 10, 0], atoms: lasting(1) }),
      source({ id: 'b' }),
    ];
    const { steers } = perform(start({ sources }), 3, [[0.5, 'handles/2/x', 10]]);
    expect(steers).toHaveLength(1);
    expect(steers[0].path).toMatchObject([
      { time: 0.5, azimuth: 0 },
      { time: 0.6, azimuth: 45 },
    ]);
  });

  test('a sound that the listener comes within hearing of begins from its middle', () => {
    const { events } = perform(start({ sources: [source({ position: [0, 100, 0] })] }), 3, [[1, 'listener/y', 90]]);
    expect(events).toMatchObject([{ time: 1, offset: 1, length: 2 }]);
    expect(events[0].path.map(({ gain }) => gain)).toEqual([0, expect.closeTo(0.741)]);
  });

  test('in a new scene, old sources carry on undisturbed, moved ones glide, new ones begin and removed ones fade', () => {
    const named = (id, seconds, fields = {}) =>
      source({ id, atoms: lasting(seconds), waits: 'Pseq([0, Pwhite(0, 1)])', ...fields });
    const [kept, moved, removed, added] = [named('k', 0.7), named('m', 3), named('r', 30), named('a', 2)];
    const next = { sources: [added, { ...moved, position: [10, 0, 0] }, kept] };
    const { events } = perform(start({ sources: [removed, kept, moved] }), 20, [[2, 'scene', next]]);
    const of = ({ atoms }) => events.filter(({ sound }) => sound === atoms[0].sound);
    const alone = (one) => drain(start({ sources: [one] }), 20);
    expect(of(kept)).toEqual(alone(kept));
    expect(of(moved).map(({ time }) => time)).toEqual(alone(moved).map(({ time }) => time));
    expect([heardAt(of(moved), 2).azimuth, heardAt(of(moved), 2.2).azimuth]).toEqual([0, 90]);
    expect(of(added)[0].time).toBe(2);
    expect(of(removed)).toHaveLength(1);
    const fade = [2, 2.25, 2.5].map((time) => heardAt(of(removed), time).gain);
    expect(fade).toEqual([0.741, 0.371, 0].map((gain) => expect.closeTo(gain)));
  });

  test('what it holds does not grow as sources come and go', () => {
    const window = (first) => times(6, (at) => source({ id: `${first + at}`, waits: 0, from: 50 * (first + at) }));
    const generator = start({ sources: [] });
    const size = (value, seen = new Set()) =>
      typeof value !== 'object' || !value || seen.has(value)
        ? 0
        : [...(value instanceof Map ? value.values() : Object.values(value))].reduce(
            (sum, inner) => sum + size(inner, seen.add(value)),
            1,
          );
    const sizes = times(400, (round) => {
      generator.control({ time: 100 * round, address: 'scene', value: sceneOf({ sources: window(2 * round) }) });
      expect(drain(generator, 100 * (round + 1)).length).toBeGreaterThan(40);
      generator.takeSteers();
      return size(generator);
    });
    expect(Math.max(...sizes.slice(200))).toBeLessThan(1.2 * Math.max(...sizes.slice(0, 50)));
  });
});

test.each([
  [{ sources: [source({ order: 'Pseq([woof])' })] }, /^sources\[0\]\.order: there is no atom "woof"/],
  [{ sources: [source({ waits: 'Pwhite(1 2)' })] }, /^sources\[0\]\.waits: at character 10: expected ","/],
  [{ sources: [source({ durations: -1 })] }, /^sources\[0\]\.durations: expected a number from 0/],
  [{ sources: [source(), source()] }, /^sources\[1\]\.id: this id is taken/],
  [{ sources: [source({ kind: 'clod' })] }, /^sources\[0\]\.kind: .*Did you mean "cloud"/],
  [{ sources: [source({ kind: 'atmosphere', zone: 'x' })] }, /^sources\[0\]\.zone: no zone/],
  [{ sources: [source({ position: [1, 2] })] }, /^sources\[0\]\.position: expected \[x, y, z\]/],
  [{ zones: [{ id: 'z', box: { min: [1, 0, 0], max: [0, 0, 0] } }] }, /^zones\[0\]\.box: "min" is beyond/],
])('faulty scene %# is refused with the place', (scene, message) => expect(() => sceneOf(scene)).toThrow(message));

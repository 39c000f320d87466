/** Scenes through the mixer, on one loudspeaker. */
import { toDecibels } from '../../../../core/base/units';
import { mix, noise, peakOf, residue, rmsOf, sound, tone } from '../../../native-audio/rig';
import { times } from '../../statistics';
import { lasting, perform, source, start } from './scenes';

const RATE = 48_000;

function heard(samples, fields, { scene = {}, changes = {}, controls = [], seconds = samples.length / RATE } = {}) {
  const atoms = lasting(samples.length / RATE);
  const generator = start({ ...scene, sources: [source({ atoms, ...fields })] }, changes);
  const { events } = perform(generator, seconds, controls, 0.05);
  return mix({ [atoms[0].sound]: sound(samples) }, events, seconds * RATE)[0];
}

const between = (samples, from, to) => samples.subarray(from * RATE, to * RATE);

/** What is left when a low tone is taken out by differencing: a click of a given size leaves a few times that. */
function roughness(samples) {
  let left = samples;
  for (let pass = 0; pass < 3; pass++) left = left.subarray(1).map((sample, at) => sample - left[at]);
  return toDecibels(peakOf(left) / peakOf(samples));
}

test('the level follows equation 6, and the bass rises within reach', () => {
  const level = (frequency, y) =>
    rmsOf(between(heard(tone(frequency, RATE / 2), { position: [0, y, 0], size: 2 }), 0.2, 0.4)) * Math.SQRT2;
  for (const y of [6, 21, 46, 60]) expect(level(1000, y)).toBeCloseTo(Math.max(0, 2 * 0.5 ** ((y - 1) / 50) - 1), 3);
  expect(toDecibels(level(50, 1.2) / level(5000, 1.2))).toBeGreaterThan(6);
});

test('walls dull and quieten what is behind them', () => {
  const zones = [
    { id: 'z', box: { min: [-5, 5, 0], max: [5, 15, 5] }, acoustics: { reverb: 0 }, walls: { gain: 0.5, cutoff: 500 } },
  ];
  const level = (frequency, scene) => rmsOf(between(heard(tone(frequency, RATE / 2), {}, { scene }), 0.2, 0.4));
  expect(toDecibels(level(500, { zones }) / level(500, {}))).toBeCloseTo(-9, 0);
  expect(toDecibels(level(4000, { zones }) / level(4000, {}))).toBeCloseTo(-24, 0);
});

test.each([false, true])('the parts of a long atom add up to the whole (Doppler: %s)', (doppler) => {
  const samples = tone(4321.7, 9 * RATE).map((sample, at) => sample * Math.sin((Math.PI * at) / (9 * RATE)));
  const options = { changes: { doppler }, seconds: 9.5 };
  const parts = heard(samples, { position: [0, 34, 0], waits: 'Pseq([0.1234])' }, options);
  const whole = { time: doppler ? 0.2234 : 0.1234, gain: 2 * 0.5 ** (34 / 50) - 1 };
  expect(toDecibels(residue([parts], mix({ a: sound(samples) }, [whole], parts.length)))).toBeLessThan(-60);
});

test('a short sound from far off arrives late and whole', () => {
  const far = heard(noise(RATE / 20), { position: [0, 34, 0] }, { changes: { doppler: true }, seconds: 0.2 });
  expect(peakOf(between(far, 0, 0.099))).toBe(0);
  expect(rmsOf(between(far, 0.145, 0.15)) / rmsOf(between(far, 0.1, 0.145))).toBeCloseTo(1, 0.7);
});

test('a passing tone rises and falls as Doppler says', () => {
  const path = [0, 6].map((time) => ({ time, position: [17 * (time - 3), 0.5, 0] }));
  const passing = heard(
    tone(1000, 6 * RATE),
    { kind: 'moving', path },
    { changes: { doppler: true, 'listener/radius': 200 } },
  );
  const pitch = (from) => between(passing, from, from + 1).filter((x, at, all) => x >= 0 && all[at - 1] < 0).length;
  expect([pitch(1), pitch(4.5)]).toEqual([expect.closeTo(1000 / 0.95, -0.6), expect.closeTo(1000 / 1.05, -0.6)]);
});

describe.each([false, true])('there are no clicks (Doppler: %s)', (doppler) => {
  const walls = { gain: 0.1, cutoff: 300 };
  const zones = [-10, 2].map((x) => ({
    id: `${x}`,
    box: { min: [x, -5, 0], max: [x + 8, 5, 5] },
    walls,
    acoustics: { decay: 0.3 },
  }));
  const path = [0, 5].map((time) => ({ time, position: [5 * time - 12, 0.3, 0] }));
  const drag = times(240, (at) => [0.5 + at / 60, 'listener/x', 12 * Math.sin(at / 40)]);
  test.each([
    ['on walking through zones and a source', { position: [5, 0, 0] }, { scene: { zones, walk: { path } } }],
    ['as a source crosses zones', { kind: 'moving', path }, { scene: { zones } }],
    [
      'in an atmosphere that is walked through',
      { kind: 'atmosphere', zone: '2' },
      { scene: { zones, walk: { path } } },
    ],
    ['on dragging the listener', { position: [5, 0, 0] }, { scene: { zones }, controls: drag }],
    [
      'on a leap',
      { position: [5, 0, 0] },
      {
        scene: { zones },
        controls: [
          [1, 'listener/x', 80],
          [2.5, 'listener/x', 5],
        ],
      },
    ],
  ])('%s', (name, fields, options) => {
    const samples = heard(tone(200, 5 * RATE), { ...fields, crossfade: 0.1 }, { ...options, changes: { doppler } });
    // The tone's own onset is a corner, and so is the change of pitch where a leap ends.
    expect(roughness(between(samples, 0.1, 5))).toBeLessThan(doppler && name === 'on a leap' ? -55 : -65);
  });
});

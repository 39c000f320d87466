import { createRandom } from '../../../core/base/random/random';
import { excerpt } from '../../../core/events/excerpt';
import { pointAt } from '../../../core/events/path';
import { soundEvent } from '../../../core/events/sound-event';
import { steered } from '../../../core/events/steer';
import { createPlainProcessor } from '../../../native-audio/kernels/plain-kernels';
import { createMixer, mix, noise, peakOf, residue, rmsOf, sound, tone } from '../rig';

const at = (time, fields = {}) => ({ time, azimuth: 0, elevation: 0, distance: 1, spread: 0, ...fields });
const toneThrough = (frequency, path, frames = 9600) =>
  mix({ a: sound(tone(frequency, 48000)) }, [{ path }], frames)[0];
const gainThrough = (frequency, passage) => Math.SQRT2 * rmsOf(toneThrough(frequency, [at(0, passage)]).subarray(4800));

const sounds = { a: sound(noise(48000)) };
const journey = [
  at(0.01, { gain: 0.5, cutoff: 800, delay: 0.002 }),
  at(0.05, { distance: 3, bass: 3, delay: 0.004 }),
  at(0.1, { distance: 3, bass: 3, delay: 0.004 }),
  at(0.15, { cutoff: 5000, delay: 0.003 }),
  at(0.2, { gain: 0.2, cutoff: 300, delay: 0.005 }),
];

test('gain, cutoff and bass do what they say', () => {
  expect(gainThrough(1000, { gain: 0.25 })).toBeCloseTo(0.25, 4);
  expect(gainThrough(1000, { cutoff: 1000 })).toBeCloseTo(Math.SQRT1_2, 2);
  expect(gainThrough(4000, { cutoff: 250 })).toBeCloseTo(1 / 16, 2);
  expect(gainThrough(20, { bass: 3 })).toBeCloseTo(3, 1);
  expect(gainThrough(8000, { bass: 3 })).toBeLessThan(1.05);
});

test('the mixer plays what pointAt gives', () => {
  const event = soundEvent({ time: 0, sound: 'a', path: [at(0.05, { gain: 0.5 }), at(0.1, { distance: 2 })] });
  const [out] = mix({ a: sound(new Float32Array(9600).fill(1)) }, [event], 9600);
  for (let frame = 0; frame < 9600; frame += 128) {
    const { gain = 1, distance } = pointAt(event, frame / 48000);
    expect(out[frame]).toBeCloseTo(gain / distance, 6);
  }
});

test.each([-0.5, -0.05, 0.05])('a delay that grows by %d s a second is a clean shift of pitch', (slope) => {
  const out = toneThrough(5000, [at(0, { delay: 0.25 }), at(0.5, { delay: 0.25 + slope / 2 })], 23000);
  const ideal = out.map((_, i) => Math.sin(2 * Math.PI * 5000 * ((1 - slope) * (i / 48000) - 0.25)));
  expect(peakOf(out.subarray(0, 7000))).toBe(0);
  expect(residue([out.subarray(14000)], [ideal.subarray(14000)])).toBeLessThan(3e-4);
});

test('a fast approach does not alias', () => {
  const out = toneThrough(20000, [at(0, { delay: 0.25 }), at(0.25, { delay: 0 })], 11000);
  expect(peakOf(out.subarray(8000))).toBeLessThan(1e-3);
});

test('neither a leap of any field nor the end of a lagging sound clicks', () => {
  const path = [at(0.1), at(0.1, { gain: 0.3, cutoff: 100, bass: 2, delay: 0.0525 }), at(0.3, { delay: 0.0525 })];
  const out = toneThrough(100, path, 49000);
  expect(peakOf(out.subarray(1).map((sample, i) => sample - out[i]))).toBeLessThan(0.04);
});

test('blocks, the place of entry and the kind of kernel make no difference', () => {
  const random = createRandom(2);
  const events = [{ path: journey, rate: 1.3 }];
  const whole = mix(sounds, events, 12000);
  expect(residue(mix(sounds, events, 12000, { block: () => 1 + Math.floor(600 * random.uniform()) }), whole)).toBe(0);
  expect(residue(mix(sounds, events, 3000, { from: 9000 }), [whole[0].subarray(9000)])).toBeLessThan(1e-6);
  expect(residue(mix(sounds, events, 12000, { processor: createPlainProcessor() }), whole)).toBeLessThan(1e-5);
});

test.each([0.08, 0.12, 0.32])('an excerpt from %d s sounds as that part of the whole', (from) => {
  const event = soundEvent({ time: 0, sound: 'a', path: journey });
  const part = excerpt(event, 1, { from, to: 1, fades: [] });
  const later = (played) => [mix(sounds, [played], 20000)[0].subarray(48000 * from + 700)];
  expect(residue(later(part), later(event))).toBeLessThan(1e-4);
});

test.each([[[at(0)]], [journey]])('a steered voice nulls against its steered event, and forgets its past', (path) => {
  const random = createRandom(5);
  const long = { a: sound(noise(200_000)) };
  let event = soundEvent({ time: 0.02, sound: 'a', bus: 'room:?decay=0.2', path });
  const mixer = createMixer(long);
  const voice = mixer.prepare(event);
  mixer.start(voice);
  const out = new Float32Array(256 * 750);
  for (let done = 0; done < out.length; done += 256) {
    const time = Math.max(0, (done + 128) / 48000 - event.time);
    const [gain, send, far] = [random.uniform(), random.uniform(), random.uniform()];
    const passage = done > 5000 && { cutoff: 300 + 5000 * far, bass: 1 + far, delay: 0.005 * far };
    const course = [pointAt(event, time), at(time + 0.05, { gain, send, distance: 1 + far, ...passage })];
    voice.steer(course);
    event = steered(event, course);
    mixer.mix(256);
    out.set(mixer.output.samples[0].subarray(0, 256), done);
  }
  expect(peakOf(out)).toBeGreaterThan(0.1);
  expect(residue([out], mix(long, [event], out.length))).toBeLessThan(1e-5);
  expect(voice.placement.route.points.length).toBeLessThan(400);
});

import { createRandom } from '../../../core/base/random/random';
import { soundEvent } from '../../../core/events/sound-event';
import { createSpatialiser } from '../../../core/space/recipe';
import { loadSpatialiser } from '../../../main/material/layouts/load-spatialiser';
import { createPlainProcessor } from '../../../native-audio/kernels/plain-kernels';
import { createMixer, mix, noise, peakOf, residue, rmsOf, sound, tone } from '../rig';

const venue = (name, method = 'vbap', order = undefined) =>
  createSpatialiser(loadSpatialiser(name, { method, order, sampleRate: 48000 }).recipe);
const ones = { a: sound(new Float32Array(48000).fill(1)) };

describe('onsets', () => {
  test.each([0.3, 1, 1.7, 5])('a click lands on its very sample at rate %f, with nothing before the onset', (rate) => {
    const click = new Float32Array(4000);
    click[510] = 1;
    for (const onset of [0, 1, 1023, 1024, 2501]) {
      const [out] = mix({ a: sound(click) }, [{ time: onset / 48000, rate }], 6000);
      expect(out.indexOf(peakOf(out))).toBe(onset + Math.round(510 / rate));
      expect(peakOf(out.subarray(0, onset))).toBe(0);
    }
  });

  test('an event lasts its length divided by its rate', () => {
    const [out] = mix(ones, [{ time: 0.01, offset: 0.1, length: 0.2, rate: 2 }], 9600);
    expect([out.findIndex((x) => x !== 0), out.findLastIndex((x) => x !== 0)]).toEqual([481, 480 + 4800 - 1]);
  });
});

describe('envelopes', () => {
  test.each([
    { offset: 0.10125, length: 0.05 },
    { offset: 0.10125, length: 0.05, rate: 0.77, attack: 1e-5, release: 1e-5 },
    { offset: 0.10125, length: 0.004 },
    { offset: 0.9, filter: { type: 'bandpass', frequency: 200, q: 30 } },
  ])('a tone that is cut at its crest does not click: %j', (event) => {
    const [out] = mix({ a: sound(tone(200, 47_940)) }, [{ time: 0.01, ...event }], 9600);
    const bends = out.subarray(2).map((x, i) => x - 2 * out[i + 1] + out[i]);
    expect(peakOf(out)).toBeGreaterThan(0.3);
    expect(peakOf(bends)).toBeLessThan(0.003);
  });

  test('attack and release are straight lines', () => {
    const [out] = mix(ones, [{ attack: 0.1, release: 0.5 }], 48000);
    for (const [frame, level] of [
      [0, 0],
      [1200, 0.25],
      [4800, 1],
      [24000, 1],
      [42000, 0.25],
    ]) {
      expect(out[frame]).toBeCloseTo(level, 5);
    }
  });

  test('an envelope that is too long is shortened in proportion', () => {
    const [out] = mix(ones, [{ attack: 1, release: 3 }], 48000);
    expect(out.indexOf(peakOf(out))).toBe(12000);
    expect(out[12000]).toBeCloseTo(1, 5);
  });

  test('a contour multiplies the envelope, and ends the event where it ends at 0', () => {
    const contour = [
      { time: 0.1, gain: 0.5 },
      { time: 0.3, gain: 1 },
      { time: 0.5, gain: 0 },
    ];
    const [out] = mix(ones, [{ contour, release: 1 }], 48000);
    expect(out[2400]).toBeCloseTo(0.5 * 0.95, 5);
    expect(out[9600]).toBeCloseTo(0.75 * 0.8, 5);
    expect(out[19200]).toBeCloseTo(0.5 * 0.6, 5);
    expect(peakOf(out.subarray(24000))).toBe(0);
  });
});

test.each([
  [{ gain: 0.5, distance: 0.2 }, 0.5],
  [{ gain: 0.5, distance: 4 }, 0.125],
  [{ gain: 0.5, distance: 4, distanceLaw: 'none' }, 0.5],
])('%j sounds at gain %f', (event, gain) => {
  expect(mix(ones, [event], 16)[0][5]).toBe(gain);
});

test.each([
  ['lowpass', 1000, 4],
  ['lowpass', 100, 1.01],
  ['highpass', 1000, 4],
  ['highpass', 100, 0.0101],
  ['bandpass', 1000, 1],
  ['bandpass', 100, 0.0252],
])('a %s at 1 kHz with a Q of 4 passes %i Hz at gain %f', (type, frequency, gain) => {
  const [out] = mix({ a: sound(tone(frequency, 24000)) }, [{ filter: { type, frequency: 1000, q: 4 } }], 19200);
  expect((rmsOf(out.subarray(9600)) * Math.SQRT2) / gain).toBeCloseTo(1, 2);
});

test('a voice that has been reading on steadily fades out when it is told to leave', () => {
  const mixer = createMixer({ a: sound(new Float32Array(9000).fill(1)) });
  const voice = mixer.prepare(soundEvent({ time: 0, sound: 'a' }));
  mixer.start(voice);
  for (let block = 0; block < 3; block++) mixer.mix(256);
  voice.leave(mixer.clock, 100);
  mixer.mix(256);
  expect([0, 50, 100].map((frame) => mixer.output.samples[0][frame])).toEqual([1, expect.closeTo(0.5), 0]);
  expect(mixer.idle).toBe(true);
});

test('a moving event goes the short way round, smoothly and at constant power', () => {
  const path = [{ time: 0.5, azimuth: -112.5, elevation: 0, distance: 1, spread: 0 }];
  const out = mix(ones, [{ azimuth: 112.5, path }], 30000, { spatialiser: venue('ring-8') });
  const loudest = (frame) => out.findIndex((channel) => channel[frame] > 0.99) + 1;
  expect([0, 8000, 16000, 24000, 29000].map(loudest)).toEqual([6, 8, 7, 5, 5]);
  for (const channel of out) expect(peakOf(channel.subarray(1).map((x, i) => x - channel[i]))).toBeLessThan(3e-4);
  for (let frame = 0; frame < 30000; frame += 77) expect(Math.hypot(...out.map((c) => c[frame]))).toBeCloseTo(1, 3);
});

describe.each([
  ['dome-16', 'vbap'],
  ['dome-16', 'hoa', 2],
  ['binaural', 'hoa', 1],
])('a crowd of every kind of event on %s by %s', (name, method, order) => {
  const { uniform } = createRandom(7);
  const sounds = { a: sound(noise(9000)), b: sound(noise(20_000, 2), 44100) };
  const events = Array.from({ length: 40 }, (_, i) => ({
    time: i * 0.005 + uniform() / 1000,
    sound: i % 3 ? 'a' : 'b',
    rate: i % 4 ? 4 ** (2 * uniform() - 1) : 1,
    gain: 0.3,
    azimuth: 360 * uniform() - 180,
    elevation: i % 5 ? 90 * uniform() : 0,
    spread: i % 2 ? uniform() : 0,
    ...(i % 3 === 1 && { offset: 0.02, length: 0.1, attack: 0.01 }),
    ...(i % 7 === 2 && { filter: { type: 'lowpass', frequency: 2000, q: 3 } }),
    ...(i % 9 === 3 && { path: [{ time: 0.1, azimuth: 90, elevation: 20, distance: 3, spread: 0.2 }] }),
  }));
  const spatialiser = venue(name, method, order);
  const whole = mix(sounds, events, 16000, { spatialiser });

  test('nulls against the plain kernels', () => {
    expect(Math.min(...whole.map(peakOf))).toBeGreaterThan(0.05);
    const plain = mix(sounds, events, 16000, { spatialiser, processor: createPlainProcessor() });
    expect(residue(whole, plain)).toBeLessThan(1e-6);
  });

  test('is the same to the bit in blocks of any size', () => {
    const block = () => 1 + Math.floor(uniform() ** 3 * 4000);
    expect(residue(whole, mix(sounds, events, 16000, { spatialiser, block }))).toBe(0);
  });

  test('is the same in short blocks while its pages are taken from under it', () => {
    expect(residue(whole, mix(sounds, events, 16000, { spatialiser, block: () => 200, budget: 1 << 19 }))).toBe(0);
  });

  test('is the same when joined in the middle', () => {
    const joined = mix(sounds, events, 8999, { spatialiser, from: 7001 });
    expect(
      residue(
        joined,
        whole.map((channel) => channel.slice(7001)),
      ),
    ).toBeLessThan(1e-6);
  });
});

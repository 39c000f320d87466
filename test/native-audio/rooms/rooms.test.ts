import { decayTime, dot, echoDensity, octaveOf, worstCorrelation } from '../../../bench/room-acoustics';
import { createRandom } from '../../../core/base/random/random';
import { roomBus, roomOf } from '../../../core/events/room';
import { soundEvent } from '../../../core/events/sound-event';
import { createSpatialiser } from '../../../core/space/recipe';
import { Mixers } from '../../../main/engine/playback/mixers';
import { loadSpatialiser } from '../../../main/material/layouts/load-spatialiser';
import { createPlainProcessor } from '../../../native-audio/kernels/plain-kernels';
import { MOST_ROOMS } from '../../../native-audio/rooms/rooms';
import { createMixer, mix, noise, peakOf, residue, simdProcessor, sound } from '../rig';

const click = { a: sound(Float32Array.of(1)) };
const place = { time: 0, azimuth: 0, elevation: 0, distance: 1, spread: 0 };
const wet = (bus, time = 0) => ({ time, bus, path: [{ ...place, gain: 0, send: 1 }] });
const recipeOf = (layout, method = 'vbap', order?) =>
  loadSpatialiser(layout, { method, order, sampleRate: 48000 }).recipe;
const venue = (...choice) => ({ spatialiser: createSpatialiser(recipeOf(...choice)) });
const response = (settings, seconds, options = venue('quad')) =>
  mix(click, [wet(`room:?${settings}`)], 48000 * seconds, options);
const octave = (channels, centre) => channels.map((channel) => octaveOf(channel, centre, 48000));
const energy = (channels) => channels.reduce((sum, channel) => sum + dot(channel, channel), 0);

test('a bus names its room, whatever the name', () => {
  const room = { name: 'a?b%3F&c=,"d"', decay: 2.5, damping: 0.25, size: 30, resonance: 0.5, frequency: 110 };
  expect(roomOf(roomBus(room))).toEqual(room);
  expect(roomOf('room:hall?decay=1e9').decay).toBe(30);
  for (const bus of ['hall', 'room:?decay=', 'room:?decay=long', 'room:?colour=1']) expect(roomOf(bus)).toBeUndefined();
});

test('a bus that is no room stays dry, and a room with no path is sent all', () => {
  expect(residue(mix(click, [{ bus: 'hall' }], 9600), mix(click, [{}], 9600))).toBe(0);
  const [both] = mix(click, [{ bus: 'room:' }], 9600);
  const [room] = mix(click, [wet('room:')], 9600);
  expect(both[0]).toBe(1);
  expect(residue([both.subarray(1)], [room.subarray(1)])).toBe(0);
});

test.each([
  [0.4, 3],
  [1, 100],
  [2.5, 10],
])('a decay of %d s in a room of %d m is met, at the level of its input', (decay, size) => {
  const channels = response(`decay=${decay}&size=${size}&damping=0`, decay);
  for (const centre of [500, 4000]) expect(decayTime(octave(channels, centre), 48000) / decay).toBeCloseTo(1, 1);
  expect(Math.abs(10 * Math.log10(energy(channels)))).toBeLessThan(1);
  expect(echoDensity(channels[0], 0.1, 48000)).toBeGreaterThan(0.8);
});

test('damping shortens the treble and leaves the middle', () => {
  const channels = response('decay=1&damping=0.5', 1);
  expect(decayTime(octave(channels, 700), 48000)).toBeCloseTo(1, 1);
  expect(decayTime(octave(channels, 8000), 48000)).toBeLessThan(0.6);
});

test('resonance lifts its own band', () => {
  const [plain, booming] = [0, 1].map((amount) => response(`decay=0.5&frequency=250&resonance=${amount}`, 0.5));
  const lift = (centre) => 10 * Math.log10(energy(octave(booming, centre)) / energy(octave(plain, centre)));
  expect(lift(250)).toBeGreaterThan(8);
  expect(lift(4000)).toBeLessThan(1);
});

test.each([['stereo'], ['dome-16'], ['dome-16', 'hoa', 1], ['ambix', 'vbap', 3], ['binaural']])(
  'the channels of %s (case %#) are unrelated',
  (...choice) => {
    const channels = response('decay=1&damping=0', 0.5, venue(...choice));
    // Two ears hear much the same bass, even in a diffuse field.
    expect(worstCorrelation(channels)).toBeLessThan(choice[0] === 'binaural' ? 0.4 : 0.15);
    expect(Math.abs(10 * Math.log10(energy(choice[0] === 'ambix' ? [channels[0]] : channels)))).toBeLessThan(3);
  },
);

test('the size of the blocks makes no difference, and the plain kernels agree', () => {
  const random = createRandom(3);
  const sounds = { a: sound(noise(2000)) };
  const events = [wet('room:?decay=0.3&resonance=0.5'), wet('room:?decay=2&size=2', 0.01)];
  const whole = mix(sounds, events.slice(0, 1), 9000);
  expect(peakOf(whole[0])).toBeGreaterThan(0.1);
  const block = () => 1 + Math.floor(700 * random.uniform());
  expect(residue(mix(sounds, events.slice(0, 1), 9000, { block }), whole)).toBeLessThan(1e-12);
  const plain = mix(sounds, events, 4000, { processor: createPlainProcessor() });
  expect(residue(plain, mix(sounds, events, 4000))).toBeLessThan(1e-5);
});

test('rooms are bounded in number, and freed once they have died away', () => {
  const processor = simdProcessor();
  const mixer = createMixer(click, { processor });
  const used = [0, 1].map((round) => {
    for (let i = 0; i < 2 * MOST_ROOMS; i++) {
      mixer.add(soundEvent({ sound: 'a', ...wet(`room:${round} ${i}?decay=0.1`, mixer.clock / 48000) }));
    }
    mixer.mix(256);
    expect(mixer.rooms.count).toBe(MOST_ROOMS);
    while (!mixer.idle) mixer.mix(256);
    expect(peakOf(mixer.output.samples[0])).toBeLessThan(1e-5);
    return processor.heap.bytesUsed;
  });
  expect(used[1]).toBe(used[0]);
});

test('live, a tail rings on after its voice and through a change of venue, until a panic', () => {
  const processor = simdProcessor();
  const { store } = createMixer(click, { processor }).setup;
  const mixers = new Mixers({ processor, store, sampleRate: 48000, blockFrames: 256 }, recipeOf('quad'));
  const heard = (blocks) => {
    let peak = 0;
    for (let i = 0; i < blocks; i++) mixers.mixInto({ add: (bus) => (peak = Math.max(peak, peakOf(bus.samples[0]))) });
    return peak;
  };
  mixers.mixerFor('').add(soundEvent({ sound: 'a', ...wet('room:?decay=3') }));
  heard(10);
  mixers.change(recipeOf('stereo'));
  expect(heard(40)).toBeGreaterThan(1e-3);
  expect(mixers.silent).toBe(false);
  mixers.silence();
  expect([heard(10), mixers.silent]).toEqual([0, true]);
});

import { derivedSound, reversedSound } from '../../../../core/events/derived-sound';
import { soundName } from '../../../../core/events/sound-name';
import { readFrames } from '../../../../main/io/sound-files/read-frames';
import { pathsOf } from '../../../../main/io/sound-files/sound-file';
import { openSound } from '../../../../main/material/sounds/open-sounds';
import { bytesOf, channelOf, chunk, fixture, formatChunk, save, wav } from '../../io/sound-files/make-sounds';

const samples = Int16Array.from({ length: 4 * 9000 }, (_, index) => (index * 7919) % 20011);
const quad = save(wav(formatChunk({ channels: 4 }), chunk('data', bytesOf(samples))));
const derived = (method: string, settings: Record<string, string>, ...sources: string[]) =>
  derivedSound({ method, settings, sources });
const segment = (sound: string) => derived('segment', { offset: '0.25', length: '0.5' }, sound);
const feeds = (sound: string) => derived('ambisonic-feeds', { from: 'ambix', order: '1' }, sound);

test.each([
  ['a file', quad],
  ['a compressed file', save(fixture('flac'))],
  ['a segment', segment(quad)],
  ['a decoded ambisonic recording', feeds(quad)],
  ['a segment of a reversed sound', segment(reversedSound(quad))],
  ['an evolved sound', derived('evolved', { v: '1', seed: '1', slice: '0.2', of: '2' }, quad)],
])('%s is read backwards in every channel, with silence around it', async (_, sound) => {
  const [forwards, backwards] = [await openSound(sound), await openSound(reversedSound(sound))];
  expect(pathsOf(backwards)).toEqual(pathsOf(forwards));
  expect(backwards.channels).toBe(forwards.channels);
  for (const channel of [undefined, 1, forwards.channels]) {
    const padded = new Float32Array(forwards.frames + 20).fill(1);
    readFrames(backwards, -10, padded.subarray(0, 500), channel);
    readFrames(backwards, 490, padded.subarray(500), channel);
    const silence = Array(10).fill(0);
    expect([...padded]).toEqual([...silence, ...channelOf(forwards, channel).reverse(), ...silence]);
  }
});

test('other sounds can be derived from a reversed one', async () => {
  const read = async (sound: string) => channelOf(await openSound(sound), 2);
  expect(await read(segment(reversedSound(quad)))).toEqual((await read(quad)).reverse().slice(2000, 6000));
  expect(await read(feeds(reversedSound(quad)))).toEqual((await read(feeds(quad))).reverse());
});

test('it is named after its source, which reversing it again gives back', async () => {
  expect(reversedSound('a|b.wav')).toBe('derived:reverse|a%7Cb.wav');
  expect(reversedSound(reversedSound('a|b.wav'))).toBe('a|b.wav');
  expect(soundName(reversedSound('/sounds/bell.wav'))).toBe('bell reversed');
  await expect(openSound(derived('reverse', {}, quad, quad))).rejects.toThrow('takes one sound');
});

import { mapOriginals } from '../../../../core/events/derived-sound';
import { soundEvent } from '../../../../core/events/sound-event';
import { pieceOfEvents } from '../../../../core/piece/piece-json';
import { pieceSounds } from '../../../../core/piece/piece-sounds';
import { lineageOf, lineageSound } from '../../../../core/sounds/evolved/lineage';
import { evolveWaveform, makeUpGain } from '../../../../core/sounds/evolved/waveform';
import { openSound, openSounds } from '../../../../main/material/sounds/open-sounds';
import { times } from '../../statistics';

const FRAMES = 2000;
const step = (generation, best, crossover, mutation) => ({ generation, best, crossover, mutation });
const lineage = (individual, steps) => ({
  origin: { sound: 'palette:breath' },
  seed: 3,
  slice: 0.1,
  individual,
  steps,
});

function evolved(individual, steps, slices) {
  const out = new Float32Array(FRAMES);
  const read = (index, start, part) => part.set(slices[index].subarray(start, start + part.length));
  evolveWaveform(lineage(individual, steps), FRAMES, read, 0, out);
  return out;
}
const levels = [0, 1].map((level) => new Float32Array(FRAMES).fill(level));

test('crossover blends in a smooth segment of the best, by alpha', () => {
  const share = evolved(0, [step(0, 1, 0.6, 0)], levels);
  expect(Math.max(...share)).toBeCloseTo(0.6, 4);
  expect([share[0], share.at(-1)]).toEqual([expect.closeTo(0, 3), expect.closeTo(0, 3)]);
  expect(Math.max(...share.map((value, at) => Math.abs(value - (share[at - 1] ?? 0))))).toBeLessThan(0.005);
});

test('mutation multiplies by a vector within [1 - beta, 1], whose loss is made up', () => {
  const factors = evolved(1, [step(0, 0, 0, 0.3)], levels);
  expect([Math.min(...factors), Math.max(...factors)]).toEqual([expect.closeTo(0.7, 2), expect.closeTo(1, 2)]);
  const steps = times(6, (at) => step(at, 0, 0, 0.3));
  const power = evolved(1, steps, levels).reduce((sum, value) => sum + value ** 2, 0) / FRAMES;
  expect(power * makeUpGain(steps) ** 2).toBeCloseTo(1, 1);
});

test('a lineage gives what evolving the whole population step by step would', () => {
  const first = times(4, (index) => Float32Array.from({ length: FRAMES }, (_, at) => Math.sin(at / (3 + index))));
  const steps = [2, 0, 3, 3, 1].map((best, at) => step(at, best, 0.7, 0.2));
  const last = steps.reduce((slices, one) => slices.map((_, index) => evolved(index, [one], slices)), first);
  const errors = evolved(2, steps, first).map((value, at) => Math.abs(value - last[2][at]));
  expect(Math.max(...errors)).toBeLessThan(1e-6);
});

test('a shelf reads any stretch of an evolved sound with only its source open', async () => {
  const sound = lineageSound(lineage(2, [step(0, 1, 0.5, 0.2), step(1, 4, 0.5, 0)]));
  const needed = pieceSounds(pieceOfEvents('', [soundEvent({ time: 0, sound })]));
  expect(needed).toEqual(['palette:breath']);
  const shelf = await openSounds(needed);
  const read = (name, start, count) => {
    const out = new Float32Array(count);
    shelf.reader(name).read(start, out);
    return out;
  };
  const { frames } = shelf.file(sound);
  expect(read(sound, 1234, 500)).toEqual(read(sound, 0, frames).slice(1234, 1734));
  expect(read(lineageSound(lineage(2, [])), 0, frames)).toEqual(read('palette:breath', 2 * frames, frames));
  expect(lineageOf(mapOriginals(sound, () => '/a|b.wav')).origin).toEqual({ sound: '/a|b.wav' });
});

test.each([
  [{ steps: times(33, (at) => step(at, 0, 1, 1)) }, /more than 32 steps/],
  [{ slice: 1e6 }, /"slice" has "1000000" in place of a number from 0 to 2/],
  [{ individual: -1 }, /"of" has "-1"/],
  [{ origin: { frequencies: [0, 1e9], amplitudes: [0, 1] } }, /"hz" has "0"/],
  [{ origin: { sound: lineageSound(lineage(0, [])) } }, /cannot be cut from an evolved sound/],
])('a name past the bounds is refused when its piece is opened (%#)', async (change, message) => {
  const sound = lineageSound({ ...lineage(0, []), ...change });
  expect(pieceSounds(pieceOfEvents('', [soundEvent({ time: 0, sound })]))).toContain(sound);
  await expect(openSound(sound)).rejects.toThrow(message);
});

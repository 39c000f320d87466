import { createRandom } from '../../../../core/base/random/random';
import { Ear } from '../../../../core/sounds/listening/ear';

const RATE = 24_000;
const SETTINGS = { onset: 0.02, reset: 0.005, hold: 0.05, restrike: 9, longest: 4, shortest: 0.05, quietest: 0.05 };

/** Decaying sines, each given as [time, frequency, peak, time constant]. */
function notes(seconds, ...played) {
  const samples = new Float32Array(seconds * RATE);
  for (const [time, frequency, peak, decay] of played) {
    for (let i = 0, first = Math.round(time * RATE); first + i < samples.length; i++) {
      samples[first + i] += peak * Math.exp(-i / RATE / decay) * Math.sin((2 * Math.PI * frequency * i) / RATE);
    }
  }
  return samples;
}

const hear = (samples, changes = {}) => new Ear({ ...SETTINGS, ...changes }, RATE, 'input').push(samples);
const entriesOf = (heard) => heard.filter(({ kind }) => kind === 'sound').map(({ entry }) => entry);
const PHRASE = notes(3, [0.2, 220, 0.5, 0.1], [1.2, 880, 0.1, 0.05], [2, 60, 0.8, 0.1]);

test('tells when the instrument plays and rests, and describes each note', () => {
  const heard = hear(PHRASE);
  expect(heard.map(({ kind }) => kind).join(' ')).toBe(Array(3).fill('playing sound resting').join(' '));
  entriesOf(heard).forEach(({ offset, descriptors }, index) => {
    expect(Math.abs(offset - [0.2, 1.2, 2][index])).toBeLessThan(0.003);
    expect(descriptors.pitch / [220, 880, 60][index]).toBeCloseTo(1, 1);
  });
});

test('tells the same however the stream is cut', () => {
  const [ear, random, heard] = [new Ear(SETTINGS, RATE, 'input'), createRandom(1), []];
  for (let from = 0, size; from < PHRASE.length; from += size) {
    size = Math.floor(random.uniform() ** 3 * 2000);
    heard.push(...ear.push(PHRASE.subarray(from, from + size)));
  }
  expect(heard).toEqual(hear(PHRASE));
});

test('a level between the two thresholds neither begins a sound nor ends one', () => {
  const hum = [0, 200, 0.01, Infinity];
  expect(hear(notes(1, hum))).toEqual([]);
  expect(hear(notes(1, hum, [0.1, 500, 0.5, 0.02])).map(({ kind }) => kind)).toEqual(['playing']);
});

test('what is too short or too quiet is taboo, but still counts as playing', () => {
  const heard = hear(notes(2, [0.1, 440, 0.04, 0.1], [1, 2000, 0.5, 0.003]));
  expect(heard.map(({ kind }) => kind)).toEqual(['playing', 'resting', 'playing', 'resting']);
});

test('a note struck over another is a sound of its own only with restrike', () => {
  const samples = notes(2, [0.1, 220, 0.5, 0.1], [0.4, 330, 0.5, 0.1]);
  expect(entriesOf(hear(samples)).map(({ offset }) => offset.toFixed(2))).toEqual(['0.10', '0.40']);
  expect(entriesOf(hear(samples, { restrike: 0 }))).toHaveLength(1);
});

test('a drone is cut into pieces with no gaps', () => {
  const entries = entriesOf(hear(notes(2, [0, 220, 0.5, Infinity]), { longest: 0.5 }));
  expect(entries).toHaveLength(4);
  entries.slice(1).forEach(({ offset }, i) => expect(offset).toBeCloseTo(entries[i].offset + entries[i].length, 9));
});

test('an offset from zero and samples that are not numbers do not deafen it', () => {
  const samples = notes(3, [2, 440, 0.5, 0.05]).map((sample) => sample + 0.03);
  samples.fill(NaN, 100, 110);
  expect(entriesOf(hear(samples)).map(({ offset }) => offset.toFixed(2))).toEqual(['2.00']);
});

import { defaultSettings } from '../../../core/base/parameters/parameters';
import { createRandom } from '../../../core/base/random/random';
import { EXPLORATION } from '../../../core/generators/exploration/exploration';
import { GUITAR_PIECE } from '../../../core/generators/guitar-piece/guitar-piece';
import { HARVESTER } from '../../../core/generators/harvester/harvester';
import { PITCHES_PARAMETERS } from '../../../core/generators/kits/pitches/parameters';
import { PitchSelector } from '../../../core/generators/kits/pitches/pitch-selector';
import { MORPHGUN } from '../../../core/generators/morphgun/morphgun';
import { SCAN } from '../../../core/generators/scan/scan';
import { SPRAY } from '../../../core/generators/spray/spray';
import { correlation, share, steps, times } from '../statistics';
import { corpusWith, drain, settingsOf, SOUNDS } from './playing';

const SETTINGS = defaultSettings(PITCHES_PARAMETERS.members);
const noteOf = (rate) => Number((12 * Math.log2(rate)).toFixed(6)) + 0;
const classOf = (rate) => (noteOf(rate) + 1200) % 12;
const between = (low, high) => ({ low: 2 ** (low / 12), high: 2 ** (high / 12) });
const play = (definition, changes, sounds = SOUNDS) =>
  drain(definition.start(settingsOf(definition, { 'pitches/on': true, ...changes }), { seed: 1, sounds }), 10);
const WIDE = { 'rate/position/add': 1.25, 'rate/extent/mult': 0.75 };

test('after a G, the notes come by the AND of the scale and the intervals', () => {
  const selector = new PitchSelector(createRandom(1));
  const notes = times(4000, () => {
    selector.rate(SETTINGS, between(7, 7));
    return noteOf(selector.rate(SETTINGS, between(0, 19)));
  });
  expect(new Set(notes)).toEqual(new Set([4, 5, 9, 11]));
  for (const [note, degree] of Object.entries({ 4: 0.5, 5: 0.2, 9: 0.75, 11: 0.5 })) {
    expect(Math.abs(share(notes, (other) => other === Number(note)) - degree / 1.95)).toBeLessThan(0.025);
  }
});

test('where the sets leave nothing, it falls back to the scale, and then to the nearest note', () => {
  const selector = new PitchSelector(createRandom(1));
  expect(noteOf(selector.rate(SETTINGS, between(0, 0)))).toBe(0);
  expect(noteOf(selector.rate(SETTINGS, between(24, 25)))).toBe(24);
  expect(noteOf(selector.rate(SETTINGS, between(1.2, 1.4)))).toBe(2);
  expect(noteOf(selector.rate({ ...SETTINGS, scale: times(12, () => 0) }, between(1.2, 1.4)))).toBe(1);
});

test.each([
  ['spray', SPRAY, WIDE],
  ['scan', SCAN, WIDE],
  ['morphgun', MORPHGUN, WIDE],
  ['exploration', EXPLORATION, { 'channel1/scatter': 12, 'channel2/scatter': 12, wait: 0.02 }],
  ['harvester', HARVESTER, { 'scatter/rate': 7 }],
  ['guitar-piece', GUITAR_PIECE, { 'scatter/rate': 7, scene: 2 }],
])('%s keeps to the scale', (_, definition, changes) => {
  const events = play(definition, { ...changes, 'pitches/scale': [1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0] });
  expect(new Set(events.map(({ rate }) => classOf(rate)))).toEqual(new Set([0, 3, 7]));
});

test('a spray walks within its locus, and what follows the rate follows the note', () => {
  const events = play(SPRAY, {
    ...WIDE,
    'elevation/position/follows': 'rate',
    'elevation/position/mult': 60,
    'elevation/position/curve': 'rise',
  });
  const notes = events.map(({ rate }) => noteOf(rate));
  expect(notes.every((note) => Math.abs(note) <= 12)).toBe(true);
  expect(steps(notes).every((step) => step !== 0 && Math.abs(step) <= 4)).toBe(true);
  expect(
    correlation(
      notes,
      events.map(({ elevation }) => elevation),
    ),
  ).toBeCloseTo(1, 3);
});

test.each([
  ['morphgun', MORPHGUN],
  ['harvester', HARVESTER],
])('%s tunes each sound to a key by its own pitch', (_, definition) => {
  const corpus = corpusWith([201, 333, 517].map((pitch) => ({ pitch, clarity: 0.9 })));
  const changes = { 'pitches/tonic': 'A', 'pitches/scale': times(12, (note) => Number(note === 0)) };
  const events = play(definition, changes, { ...SOUNDS, corpus: () => corpus });
  const pitchOf = (event) => corpus.entries.find(({ sound }) => sound === event.sound).descriptors.pitch;
  expect(new Set(events.map(pitchOf)).size).toBe(3);
  expect(new Set(events.map((event) => classOf((event.rate * pitchOf(event)) / 440)))).toEqual(new Set([0]));
});

import fc from 'fast-check';
import { createRandom } from '../../../../core/base/random/random';
import {
  BEHAVIOUR_RANGES,
  behavioursText,
  readBehaviours,
} from '../../../../core/composers/words/composing/behaviour-list';
import { SHIPPED_BEHAVIOURS } from '../../../../core/composers/words/composing/behaviours';
import { compose } from '../../../../core/composers/words/composing/compose';
import { MOTIONS } from '../../../../core/composers/words/motions';
import { QUALIFIERS } from '../../../../core/composers/words/search/qualifiers';
import { WordIndex } from '../../../../core/composers/words/search/word-index';
import { AtomSequencer } from '../../../../core/generators/soundscape/playing/sequence';
import { openWordNet } from '../../../../main/composers/words/wordnet';

/** Each file's duration and brightness. One of more than 15 s has an onset every half second. */
const FILES = {
  'rain.wav': [60, 4000],
  'dog_close.wav': [0.5, 900],
  'dog_far.wav': [0.6, 500],
  'Animals/crow.wav': [0.7, 1500],
  'Animals/gull.wav': [40, 2500],
  'step_gravel_01.wav': [0.2, 3000],
  'step_gravel_01.mp3': [0.25, 2900],
  'step_gravel_02.wav': [0.22, 3300],
  'step_snow_01.wav': [0.3, 800],
  'car_pass.wav': [8, 700],
  'car_door.wav': [1, 400],
  'elevator.wav': [12, 300],
  'speech_1.wav': [4, 1000],
  'speech_2.wav': [5, 1100],
  'bell_a.wav': [2, 5000],
  'bell_old.wav': [2, 600],
  'sea lion.wav': [1, 650],
  'sea.wav': [30, 1200],
};

function measuresOf(file) {
  const [duration, centroid] = FILES[file];
  const length = duration > 15 ? 0.5 : duration;
  const descriptors = {
    duration: length,
    amplitude: 0.5,
    temporalCentroid: length / 3,
    pitch: centroid / 2,
    clarity: 0.5,
    centroid,
    flatness: 0.1,
  };
  const segments = Array.from({ length: duration / length }, (_, at) => ({ offset: at * length, length, descriptors }));
  return { duration, channels: 2, peak: 0.5, level: 0.1, segments };
}

let index;
beforeAll(async () => {
  index = new WordIndex(
    Object.keys(FILES).map((file) => ({ file, tags: { texts: [] } })),
    await openWordNet(),
  );
});

const composed = (words, changes = {}) =>
  compose({
    ...{ words, index, behaviours: SHIPPED_BEHAVIOURS, seed: 1, seconds: 60, soundOf: (file) => file },
    measure: async (sounds) => new Map(sounds.map((sound) => [sound, measuresOf(sound.file)])),
    ...changes,
  });
const sources = async (words, changes) => (await composed(words, changes)).scene.sources;
const files = (source) => [...new Set(source.atoms.map(({ sound }) => sound))];
const middle = ({ x, y }) => [(x.low + x.high) / 2, (y.low + y.high) / 2];

function strokes(source, most = 50) {
  const all = new AtomSequencer(source, 1, { duration: (sound) => FILES[sound][0] }).all(0);
  return Array.from({ length: most }, () => all.next().value).filter(Boolean);
}

test('rain is all round, a distant dog is far off, and steps follow one another', async () => {
  const [rain, dog, steps] = await sources('rain, distant dog, footsteps on gravel');
  expect(rain).toMatchObject({ kind: 'atmosphere', stereo: true, crossfade: 4, fade: 'equal-power' });
  expect([dog.name, files(dog)]).toEqual(['Distant dog', ['dog_far.wav']]);
  expect(Math.hypot(...middle(dog))).toBeGreaterThan(37);
  expect(files(steps).map((file) => file.slice(0, -4))).toEqual(['step_gravel_01', 'step_gravel_02']);
  const [a, b] = strokes(steps);
  expect(b.time - a.time).toBeCloseTo(0.54, 1);
  expect(b.atom).not.toBe(a.atom);
});

test('birds fly, cars keep to the ground, lifts go up, and speech is not repeated', async () => {
  const [bird, car, lift, speech] = await sources('crow, car pass, elevator, speech');
  expect([bird.kind, bird.z.low]).toEqual(['roaming', 4]);
  expect(car.path.map(({ position }) => position[2])).toEqual([0.5, 0.5]);
  expect(lift.path.map(({ position }) => position[2])).toEqual([0, 15]);
  expect(strokes(speech).map(({ atom }) => atom.sound)).toEqual(['speech_1.wav', 'speech_2.wav']);
});

test('a crow flies when it is asked for as an animal, and a car’s door stands still', async () => {
  const [animal] = await sources('animal, no dogs, no lions');
  expect(animal.z.low).toBe(4);
  expect(await sources('car door')).toMatchObject([{ kind: 'fixed', atoms: [{ sound: 'car_door.wav' }] }]);
});

test('a long recording is cut into passages at its onsets', async () => {
  const [{ atoms }] = await sources('gull');
  expect(atoms).toHaveLength(8);
  for (const { offset, length } of atoms) expect([offset % 0.5, length]).toEqual([0, 2.5]);
});

test('the memory keeps sources apart in sound, in pitch and in place', async () => {
  for (let seed = 1; seed <= 10; seed++) {
    const birds = await sources('four birds', { seed });
    expect(files(birds[0])).not.toEqual(files(birds[1]));
    expect(new Set(birds.map(({ atoms: [{ sound, rate }] }) => sound + rate)).size).toBe(4);
    const places = birds.map(middle);
    const gaps = places.flatMap(([x, y], at) => places.slice(0, at).map(([u, v]) => Math.hypot(x - u, y - v)));
    expect(Math.min(...gaps)).toBeGreaterThan(5);
  }
});

test.each([
  ['bright bell', ['bell_a.wav']],
  ['dark bell', ['bell_old.wav']],
  ['rain crow', ['rain.wav', 'Animals/crow.wav']],
  ['cawing crow', ['Animals/crow.wav']],
  ['sea lion', ['sea lion.wav']],
  ['car without doors', ['car_pass.wav']],
  ['3 crows', Array(3).fill('Animals/crow.wav')],
])('"%s" plays %j', async (words, expected) => expect((await sources(words)).flatMap(files)).toEqual(expected));

test('words give a side and a room', async () => {
  const { scene } = await composed('bell on the left in a cave');
  expect(scene.sources[0].position[0]).toBeLessThan(-10);
  expect(scene.zones).toMatchObject([{ name: 'Cave', acoustics: { decay: 3.5 } }]);
});

test('the report tells what each word found, and what found nothing', async () => {
  expect((await composed('bird, unicorn, rian')).report).toMatchObject([
    { word: 'bird', count: 2, sounds: [{ used: true, kinship: 'kind' }, { used: false }], behaviours: ['birds'] },
    { word: 'unicorn', count: 0 },
    { word: 'rian', count: 0, suggestion: 'rain' },
  ]);
  await expect(composed(' , the ')).rejects.toThrow(/names no sound/);
});

test('the seed decides', async () => {
  expect(await sources('birds')).toEqual(await sources('birds'));
  expect(await sources('birds', { seed: 2 })).not.toEqual(await sources('birds'));
});

test('any qualifiers and any behaviour that can be stored give a source that plays', async () => {
  const property = fc.asyncProperty(
    fc.nat(),
    fc.constantFrom(...MOTIONS),
    fc.subarray([...QUALIFIERS.keys()], { maxLength: 3 }),
    fc.constantFrom('rain', 'gulls', 'steps'),
    async (seed, motion, qualifiers, word) => {
      const random = createRandom(seed);
      const extreme = ({ min, max }) => (random.uniform() < 0.5 ? min : max);
      const numbers = Object.entries(BEHAVIOUR_RANGES).map(([field, range]) => [field, extreme(range)]);
      const own = { name: word, motion, repeat: seed % 3 > 0, ...Object.fromEntries(numbers) };
      const [source] = await sources([...qualifiers, word].join(' '), {
        seed,
        behaviours: readBehaviours(behavioursText([own])),
      });
      expect(strokes(source, 1)[0].time).toBeLessThanOrEqual(12);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 60 });
});

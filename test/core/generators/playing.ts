import { defaultSettings, withSetting } from '../../../core/base/parameters/parameters';
import { createRandom } from '../../../core/base/random/random';
import { DESCRIPTOR_NAMES } from '../../../core/sounds/corpus/corpus';

/** Sound N is `/N.wav`. What is not given is 0.5 throughout. */
export const corpusWith = (described) => ({
  entries: described.map((given, index) => ({
    sound: `/${index}.wav`,
    offset: 0,
    length: 1,
    descriptors: { ...Object.fromEntries(DESCRIPTOR_NAMES.map((name) => [name, 0.5])), ...given },
  })),
});

const random = createRandom(1);
const anySound = () => Object.fromEntries(DESCRIPTOR_NAMES.map((name) => [name, 0.01 + 0.99 * random.uniform() ** 4]));

export const CORPORA = {
  'palette:': corpusWith(Array.from({ length: 40 }, anySound)),
  '/one': corpusWith([{}]),
  '/alike': corpusWith([{}, {}, {}]),
};

/** Two seconds of short notes, each higher than the last. */
const NOTES = {
  sampleRate: 8000,
  frames: 16_000,
  read(start, out) {
    for (let i = 0; i < out.length; i++) {
      const [note, into] = [Math.floor((start + i) / 2000), (start + i) % 2000];
      out[i] = note < 8 ? Math.exp(-into / (120 + 15 * note)) * Math.sin(0.1 * (note + 2) * into) : 0;
    }
  },
};

export const SOUNDS = { duration: () => 2, corpus: (name) => CORPORA[name], reader: () => NOTES };

/** The defaults, changed at the given addresses. */
export const settingsOf = (definition, changes = {}) =>
  Object.entries(changes).reduce(
    (settings, [address, value]) => withSetting(settings, address, value),
    defaultSettings(definition.parameters),
  );

export function drain(generator, until = Infinity, most = Infinity) {
  const events = [];
  for (let event; events.length < most && (event = generator.next(until));) events.push(event);
  return events;
}

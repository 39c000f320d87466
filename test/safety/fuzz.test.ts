/**
 * Whatever a parser is given, it answers or throws an InputError. FUZZ_RUNS and FUZZ_SEED make the search longer and
 * different. Venue files, event lists, MIDI files and sound headers have such tests beside their others.
 */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { InputError } from '../../core/base/input-error';
import { soundSchema } from '../../core/base/parameters/schema';
import { createRandom } from '../../core/base/random/random';
import { checked, parseJson } from '../../core/base/stored-document';
import { readBehaviours } from '../../core/composers/words/composing/behaviour-list';
import { readSidecar } from '../../core/composers/words/library/sidecar';
import { oscAddresses } from '../../core/control/osc/addresses';
import { oscActions } from '../../core/control/osc/osc-actions';
import { parseChance, parseChanges, parseWhere } from '../../core/events/editing/rule-spelling';
import { soundEventSchema } from '../../core/events/event-schema';
import { roomBus, roomOf } from '../../core/events/room';
import { readScore } from '../../core/generators/evolution/read-score';
import { parsePattern, spellPattern } from '../../core/generators/kits/patterns/notation';
import { streamOf } from '../../core/generators/kits/patterns/stream';
import { actionSchema } from '../../core/performance/check-action';
import { pieceOfJournal } from '../../core/performance/take-journal';
import { pieceEvents } from '../../core/piece/piece-events';
import { pieceFromDocument } from '../../core/piece/piece-json';
import { pieceSounds } from '../../core/piece/piece-sounds';
import { parseIndex } from '../../core/sounds/corpus/index-json';
import { shippedPath } from '../../main/io/files/package-root';
import { openSoundFile } from '../../main/io/sound-files/open-sound-file';
import { readFrames } from '../../main/io/sound-files/read-frames';
import { loadInput } from '../../main/material/pieces/load-input';
import { openSound, openSounds } from '../../main/material/sounds/open-sounds';
import { controller, pieceWith } from '../core/control/played';
import { textOf } from '../formats/examples';
import { chunk, fixture, formatChunk, save, wav } from '../main/io/sound-files/make-sounds';
import { folder } from '../rigs/command-line';

const SEARCH = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 60) };
jest.setTimeout(1000 * SEARCH.numRuns);
beforeAll(() => void (process.env.SPINDRIFT_HOME = folder));

/** Each original must be accepted, so that the search begins from inside the language. */
async function holds<Input>(original: Input, inputs: fc.Arbitrary<Input>, read: (input: Input) => unknown) {
  await read(original);
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      await read(input);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  await fc.assert(property, SEARCH);
}

const NUMBERS = ['0', '-1', '1', '2', '0.5', '1e-300', '1e-9', '0.001', '300', '9999', '86400', '1e12', '1e999'];
const WORDS = ['', 'null', 'true', '[]', '{}', 'inf', 'NaN', '__proto__', 'constructor', '\0', '\ud800', '\n', '%7C'];
const MARKS = [...'"\'()[]{},;:|&=?~_/\\ '];

/** A few of its numbers, words and marks replaced, mostly by their like, which gets further into a parser. */
function mutated(text: string): fc.Arbitrary<string> {
  const tokens = text.match(/-?\d+(?:\.\d+)?|[a-zA-Z]+|\s+|[^]/g);
  const places = (form: RegExp) => fc.constantFrom(...tokens.flatMap((token, at) => (form.test(token) ? at : [])));
  const number = fc.tuple(places(/\d/), fc.constantFrom(...NUMBERS));
  const other = fc.tuple(places(/\S/), fc.constantFrom(...WORDS, ...MARKS, ...new Set(tokens)));
  const edits = fc.array(fc.oneof(number, number, other), { minLength: 1, maxLength: 3 });
  return edits.map((some) => Object.assign([...tokens], Object.fromEntries(some)).join(''));
}

function expectReadable(file) {
  const samples = new Float32Array(64);
  for (const start of [0, file.frames - 60]) {
    readFrames(file, start, samples);
    expect(samples.every(Number.isFinite)).toBe(true);
  }
}

function runPattern(text: string) {
  const pattern = parsePattern(text);
  expect(spellPattern(parsePattern(spellPattern(pattern)))).toBe(spellPattern(pattern));
  const next = streamOf(pattern, createRandom(1));
  for (let count = 0; count < 50; count++) expect(next()).not.toBeNaN();
}

function readRoom(bus: string) {
  const room = roomOf(bus);
  if (room) expect(roomOf(roomBus(room)).name).toBe(room.name);
}

const open = async (name: string) => expectReadable(await openSound(checked(soundSchema, name)));
const STEPS = 'v=1&seed=3&slice=0.1&of=2&steps=1_0_0.5_0.1~2_3_0.5_0.2';

test.each<[string, string, (text: string) => unknown]>([
  [
    'a pattern',
    'Pseq([Pwrand([1, 2], [1, 3], 2), Pbrown(0, 1, 1/4, rrand(1, 3)), Pwalk((1..4), -1)], inf)',
    runPattern,
  ],
  ['a drawn pattern', 'Pxrand([Pexprand(1, Pgauss(2, 1), 2), Pshuf([1, 2], Pwhite(1, 3)), Pn(3, 2)], 9)', runPattern],
  ['a condition', 'rate < 0.5 and gain > -20 dB or sound ~ "a b"', parseWhere],
  ['a change', 'length *= 0.5, rate += 7 st', parseChanges],
  ['a chance', '0 to 1', parseChance],
  ['a score', '0, 0, 25, 30\n0, 1, 0.5, 0, 50, 100\n9000, 3 the end\n', readScore],
  ['a sidecar', 'file,words,author\na1.wav,"rain, roof",Me\n', (text) => readSidecar([text], ['a1.wav'])],
  ['an index', textOf('corpus-1.json'), parseIndex],
  ['a behaviour list', textOf('behaviours-1.json'), readBehaviours],
  ['a journal', textOf('take-1.jsonl'), (text) => pieceOfJournal(text.split('\n'))],
  ['a room', 'room:a%3Fb?decay=2&damping=0.5&size=10&resonance=0&frequency=200', readRoom],
  ['a segment', 'derived:segment?offset=0.01&length=0.1|palette:wood', open],
  ['an evolved sound', `derived:evolved?${STEPS}|palette:wood`, open],
  ['evolved sines', `derived:sines?${STEPS}&hz=110_880&amp=0.1_0.5`, open],
  ['ambisonic feeds', `derived:ambisonic-feeds?from=ambix&order=1${'|palette:wood'.repeat(4)}`, open],
])('%s', (_, text, read) => holds(text, mutated(text), read));

test.each(['soundwalk', 'evolving-dome', 'guitar-piece', 'timbre-walk', 'scrubbing', 'swirls'])(
  'a damaged %s is refused, or gives events that can be stored',
  async (name) => {
    const text = readFileSync(shippedPath('presets', `${name}.spindrift`), 'utf8').replace(/,\s*"mappings"[^]*/, '}');
    const shelf = await openSounds(pieceSounds(loadInput(name)));
    const known = pieceSounds(loadInput(name));
    await holds(text, mutated(text), (damaged) => {
      const piece = pieceFromDocument(parseJson(damaged));
      if (!pieceSounds(piece).every((sound) => known.includes(sound))) return;
      const events = pieceEvents(piece, shelf, { seconds: 2 });
      for (let event, left = 20; left-- > 0 && (event = events.next(2));) {
        expect(() => checked(soundEventSchema, JSON.parse(JSON.stringify(event)))).not.toThrow();
      }
    });
  },
);

const noise = Buffer.from(Array.from({ length: 1024 }, (_, at) => (at * at) % 7));

test.each<[string, Buffer]>([
  ['IMA ADPCM', wav(formatChunk({ tag: 0x11, bits: 4, block: 64 }), chunk('data', noise))],
  [
    'Microsoft ADPCM',
    wav(
      formatChunk({ tag: 2, bits: 4, block: 64 }),
      chunk(
        'data',
        noise.map((byte) => byte & 3),
      ),
    ),
  ],
  ...['flac', 'oga', 'ogg'].map((extension): [string, Buffer] => [extension, fixture(extension)]),
])('%s with damage in its audio', (_, original) => {
  const edit = fc.tuple(fc.nat(original.length - 1), fc.constantFrom(0, 1, 0x7f, 0x80, 0xf8, 0xff), fc.nat(40));
  const damaged = fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce(
        (bytes, [at, value, more]) => bytes.fill(value, at, Math.min(bytes.length, at + 1 + more)),
        Buffer.from(original),
      ),
    );
  return holds(original, damaged, async (bytes) => expectReadable(await openSoundFile(save(bytes))));
});

const expectValid = (actions) => actions.forEach((action) => expect(() => checked(actionSchema, action)).not.toThrow());

test('any MIDI bytes give valid actions', () => {
  const { play } = controller();
  const bytes = fc.array(fc.oneof(fc.nat(127), fc.nat(255)), { size: 'large', maxLength: 200 });
  return holds([0x90, 60, 100], bytes, (some) => expectValid(play(...some)));
});

test('any OSC message gives valid actions', () => {
  const { clips } = pieceWith();
  const known = fc.constantFrom(...oscAddresses({ clips }).map(({ address }) => address));
  const address = fc.oneof(known, mutated('/pad/a/listener/x+listener/y1'));
  const values = fc.array(fc.oneof(fc.double(), fc.boolean(), fc.constantFrom(...WORDS)), { maxLength: 3 });
  return holds({ address: '/panic', values: [] }, fc.record({ address, values }), (message) =>
    expectValid(oscActions(message, { clips })),
  );
});

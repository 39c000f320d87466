/** The formats that the user names, or that lie in a folder of the user's choosing. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readBehaviours } from '../../core/composers/words/composing/behaviour-list';
import { openGenome } from '../../main/composers/mashup/repository/genome-file';
import { openLedger } from '../../main/composers/mashup/repository/ledger';
import { keepAnnotations, keptAnnotations } from '../../main/composers/words/kept-annotations';
import { writeFileAtomically } from '../../main/io/files/pending-file';
import { readIndex } from '../../main/material/corpus/index-file';
import { loadLayout } from '../../main/material/layouts/load-layout';
import { loadInput } from '../../main/material/pieces/load-input';
import { loadSet } from '../../main/material/pieces/set-file';
import { mapPieces } from '../../core/set/set';
import { loadRules } from '../../main/material/pieces/rule-files';
import { fillFolder } from '../../main/outputs/export/staging-folder';
import { folder, spindrift, succeed } from '../rigs/command-line';
import { asNewer, contentOf, EXAMPLES, expectUntouched, folderWith, NAMES, NEWER, textOf } from './examples';

const unexpected = (warning: string) => expect(warning).toBeUndefined();

const openSet = (path: string, place: string) => mapPieces(loadSet(path), (piece) => piece.slice(place.length + 1));

/** The example, the name that it goes by, and how it is opened, to give what it holds. */
const DOCUMENTS: [string, string, (path: string, place: string) => object][] = [
  ['layout-1.json', 'hall.json', (path) => loadLayout(path)],
  ['set-1.json', 'a.spindriftset', openSet],
  ['set-1-snapshot.json', 'a.spindriftset', openSet],
  ['rules-1.json', 'rules.json', loadRules],
  ['rules-2.json', 'rules.json', loadRules],
  [
    'corpus-1.json',
    'index.json',
    (path, place) => ({ ...readIndex(path), folder: readIndex(path).folder.slice(place.length + 1) }),
  ],
  [
    'behaviours-1.json',
    'mine.json',
    (path) => ({ behaviours: readBehaviours(readFileSync(path, 'utf8')).slice(0, 1) }),
  ],
  ['downloads-1.json', 'downloads.json', (_, place) => ({ downloads: openLedger(place, unexpected) })],
  [
    'genome-1.json',
    'genome.json',
    (_, place) => {
      const { seeds, genome } = openGenome(place, ['rain'], unexpected);
      return { seeds, ...genome.view() };
    },
  ],
];

test.each(DOCUMENTS)('%s opens whole', (example, name, open) => {
  const place = folderWith({ [name]: textOf(example) });
  expect(open(join(place, name), place)).toMatchObject(contentOf(example));
});

test.each([
  ...DOCUMENTS,
  ['piece-1.spindrift', 'a.spindrift', loadInput],
  ...[1, 2].map((n) => [`take-${n}.jsonl`, 'a.spindrift', loadInput]),
])('a newer %s is refused, and stays where it is', (example, name, open) => {
  const files = { [name]: asNewer(textOf(example)) };
  const place = folderWith(files);
  expect(() => open(join(place, name), place)).toThrow(NEWER);
  expectUntouched(place, files);
  expect(readdirSync(place)).toEqual([name]);
});

test.each(NAMES.filter((name) => !name.endsWith('.csv')))('%s does not replace a newer one', (name) => {
  const files = { [name]: asNewer(textOf(name)) };
  const place = folderWith(files);
  expect(() => writeFileAtomically(join(place, name), textOf(name))).toThrow(NEWER);
  expectUntouched(place, files);
  expect(readdirSync(place)).toEqual([name]);
});

test('nor does a folder that is filled in one go', async () => {
  const files = { 'a.spindrift': asNewer(textOf('piece-1.spindrift')) };
  const place = folderWith(files);
  const fill = async (staging: string) =>
    writeFileAtomically(join(staging, 'a.spindrift'), textOf('piece-1.spindrift'));
  await expect(fillFolder(place, fill)).rejects.toThrow(NEWER);
  expectUntouched(place, files);
});

test('an older version is replaced as usual', () => {
  const place = folderWith({ 'a.spindrift': textOf('piece-1.spindrift') });
  writeFileAtomically(join(place, 'a.spindrift'), textOf('piece-2-harvester.spindrift'));
  expectUntouched(place, { 'a.spindrift': textOf('piece-2-harvester.spindrift') });
});

test("a library's annotations are used, and newer ones are left", () => {
  const { folder: library, files } = contentOf('annotations-1.json');
  const name = `annotations/${createHash('sha256').update(library).digest('hex').slice(0, 16)}.json`;
  process.env.SPINDRIFT_HOME = folderWith({ [name]: textOf('annotations-1.json') });
  expect(keptAnnotations(library)).toEqual(files);

  const newer = { [name]: asNewer(textOf('annotations-1.json')) };
  process.env.SPINDRIFT_HOME = folderWith(newer);
  const warn = jest.fn();
  expect(keptAnnotations(library)).toEqual([]);
  keepAnnotations(library, files, warn);
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(NEWER));
  expectUntouched(process.env.SPINDRIFT_HOME, newer);
});

describe("the formats that are written for others' scripts keep their fields", () => {
  const layout = join(EXAMPLES, 'layout-1.json');
  const fieldsOf = (value: unknown) =>
    JSON.parse(JSON.stringify(value), (_, item) => (typeof item === 'object' ? item : typeof item));

  test("a hall's check", () => {
    const written = JSON.parse(succeed('layout', 'check', layout, '--json'));
    expect(fieldsOf(written)).toMatchObject(fieldsOf(contentOf('hall-check-1.json')));
    expect(written).toMatchObject({ version: 1, name: 'Chapel', coverage: 0.51 });
  });

  test("a delivery's figures, which do not replace newer ones", () => {
    const deliver = ['deliver', 'spiral', '--seconds', 1, '--layout', layout, '-o'];
    const name = 'Chapel/spiral-figures.json';
    succeed(...deliver, 'tour');
    const text = readFileSync(join(folder, 'tour', name), 'utf8');
    const stored = contentOf('figures-1.json');
    expect(fieldsOf(JSON.parse(text))).toMatchObject(fieldsOf(stored));
    expect(JSON.parse(text).integratedLoudness).toBeCloseTo(stored.integratedLoudness, 1);

    const newer = { [name]: asNewer(text) };
    const place = folderWith(newer);
    expect(spindrift(...deliver, place).stderr).toMatch(NEWER);
    expectUntouched(place, newer);
    expect(readdirSync(join(place, 'Chapel'))).toHaveLength(1);
  });
});

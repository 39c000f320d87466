import fc from 'fast-check';
import { Genome } from '../../../../core/composers/mashup/genome';
import { genomeFromJson, genomeToJson } from '../../../../core/composers/mashup/genome-json';
import { asQuery, comprehension } from '../../../../core/composers/mashup/genome-words';
import { accepts, creditLine, LICENCE_CODES, readLicence } from '../../../../core/composers/mashup/licences';
import { rake } from '../../../../core/composers/mashup/rake';

const graph = (weights: Record<string, number>) => new Map(Object.entries(weights));

function genomeOf(...graphs: Record<string, number>[]) {
  const genome = new Genome();
  for (const each of graphs) genome.merge(graph(each));
  return genome;
}

test('merged graphs are fully connected within, and meet at the queries that they share', () => {
  const { words, links } = genomeOf({ rain: 1, roof: 0.5, tin: 0.25 }, { roof: 1, tile: 0.75 }).view();
  expect(words.map(({ word, weight }) => `${word} ${weight}`)).toEqual(['roof 1.5', 'rain 1', 'tile 0.75', 'tin 0.25']);
  expect(links.map(([a, b]) => `${words[a].word}-${words[b].word}`)).toEqual([
    'roof-rain',
    'roof-tile',
    'roof-tin',
    'rain-tin',
  ]);
});

test('iteration takes the best neighbour, and else the best word left', () => {
  expect([...genomeOf({ a: 1, b: 0.2, c: 0.1 }, { x: 0.9, y: 0.3 }, { c: 0.05, z: 0.01 })].join('')).toBe('abczxy');
});

test('without inheritance a generation replaces the last, unless nothing was understood', () => {
  const genome = genomeOf({ rain: 1, roof: 1 });
  genome.evolve([], 0, 10);
  expect([...genome]).toEqual(['rain', 'roof']);
  genome.evolve([graph({ roof: 1, tile: 0.5 })], 0, 10);
  expect([...genome]).toEqual(['roof', 'tile']);
});

test('a favoured word leads and lasts, and a ban takes whole words only', () => {
  const genome = genomeOf({ 'heavy rain': 1, train: 1 });
  genome.favour('Bell');
  genome.ban('RAIN');
  expect([...genome]).toEqual(['bell', 'train']);
  for (let n = 0; n < 50; n++) genome.evolve([graph({ rain: 1, [`word${n}`]: 1 })], 0.5, 8);
  expect([[...genome][0], genome.size, [...genome].includes('rain')]).toEqual(['bell', 8, false]);
  genome.add('rain');
  expect(genome.view().banned).toEqual([]);
});

test('whatever is done to it, it stays bounded, gives each word once and is stored exactly', () => {
  const word = fc.oneof(
    fc.constantFrom('rain', 'tin roof', '__proto__', 'İ', '雨', 'ΟΔΟΣ'),
    fc.string({ unit: 'binary', maxLength: 4 }),
  );
  const generation = fc.tuple(
    fc.array(fc.array(fc.tuple(word, fc.double()))),
    fc.constantFrom('add', 'favour', 'ban', 'tire'),
    word,
  );
  const holds = fc.property(fc.array(generation, { maxLength: 6 }), (generations) => {
    const genome = new Genome();
    for (const [files, act, text] of generations) {
      if (asQuery(text)) genome[act](text);
      genome.evolve(
        files.map((file) => comprehension(file, 6)),
        0.7,
        16,
      );
    }
    expect(genome.size).toBeLessThanOrEqual(16);
    expect(new Set(genome).size).toBe(genome.size);
    expect([...genome].filter((each) => genome.forbids(each))).toEqual([]);
    expect(genomeFromJson(genomeToJson({ seeds: [], genome })).genome.view()).toEqual(genome.view());
  });
  fc.assert(holds, { seed: 1, numRuns: 150 });
});

test.each([
  ['"version":1', '"version":2', /newer Spindrift/],
  ['[0,1,', '[0,7,', /links: each must join/],
  ['"rain"', '"rain:*"', /words\[0\]\.word/],
])('a stored genome with %s changed to %s is refused', (from, to, message) => {
  const text = genomeToJson({ seeds: [], genome: genomeOf({ rain: 1, roof: 1 }) });
  expect(() => genomeFromJson(text.replace(from, to))).toThrow(message);
});

test('RAKE scores a phrase by the degree and frequency of its words', () => {
  // "rain" has degree 3 + 1 in 2 phrases, and "roof" 2 + 1 in 2.
  expect(rake('Heavy summer rain on the tin roof. Rain, 1987; a roof', new Set(['on', 'the']))).toEqual([
    ['heavy summer rain', 8],
    ['tin roof', 3.5],
    ['rain', 2],
    ['roof', 1.5],
  ]);
});

test.each([
  ['http://creativecommons.org/licenses/by-nc-sa/3.0/de/', 'by-nc-sa', 'CC BY-NC-SA 3.0 DE'],
  ['https://creativecommons.org/licenses/by-sa/4.0/deed.en', 'by-sa', 'CC BY-SA 4.0'],
  ['https://creativecommons.org/licenses/by-nd-nc/1.0', 'by-nc-nd', 'CC BY-NC-ND 1.0'],
  ['http://creativecommons.org/publicdomain/zero/1.0/', 'cc0', 'CC0 1.0'],
  ['http://creativecommons.org/licenses/publicdomain/', 'public-domain', 'public domain'],
  ['pdm 1.0', 'public-domain', 'public domain'],
  ['CC BY 2.5', 'by', 'CC BY 2.5'],
  ['by permission only', 'unknown', 'by permission only'],
  ['https://example.org/licenses/by/4.0/', 'unknown', 'https://example.org/licenses/by/4.0/'],
  ['own', 'unknown', 'own'],
  ['', 'unknown', 'rights unknown'],
])('the licence "%s" is %s', (statement, code, name) => expect(readLicence(statement)).toMatchObject({ code, name }));

test('the usual filter turns away only what may not be remixed', () => {
  expect(LICENCE_CODES.filter((code) => !accepts('remix', code))).toEqual(['by-nd', 'by-nc-nd', 'unknown']);
});

test('a credit is one line with all that is known', () => {
  const credit = {
    title: 'Drip',
    author: 'Ana',
    licence: readLicence('pdm'),
    address: 'https://example.org/1',
    source: 'Freesound',
  };
  expect(creditLine(credit)).toBe('"Drip" by Ana, public domain, Freesound, https://example.org/1');
});

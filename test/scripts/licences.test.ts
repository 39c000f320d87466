import { readFileSync, readdirSync } from 'node:fs';
import { shippedPath } from '../../main/io/files/package-root';
import { licencesPage } from '../../scripts/licences/page.mjs';
import { shippedPackages } from '../../scripts/licences/shipped-packages.mjs';

const read = (...parts: string[]) => readFileSync(shippedPath(...parts), 'utf8');
const lock = JSON.parse(read('package-lock.json'));
const shipped = shippedPackages(lock);
const builtIn = [...read('dist', 'licences.txt').matchAll(/^==== (\S+) \S+ ====$/gm)].map(([, name]) => name);

/** These ask for no more than their notice. */
const PERMISSIVE = '0BSD Apache-2.0 BSD-2-Clause BSD-3-Clause HDF5 ISC MIT NIST-Software OFL-1.1 WordNet Zlib'.split(
  ' ',
);

test('docs/licences.md is current: "npm run licences" writes it', () => {
  expect(read('docs', 'licences.md')).toBe(licencesPage(lock));
});

test('it lists every package that the build takes in', () => {
  expect(builtIn).toEqual(expect.arrayContaining(['react', 'valibot', 'fft.js']));
  expect(shipped.map(({ name }) => name)).toEqual(expect.arrayContaining(builtIn));
});

test('every licence allows shipping, and what is under the LGPL stays replaceable', () => {
  const others = shipped.filter(({ licence }) => !licence.split(' AND ').every((part) => PERMISSIVE.includes(part)));
  expect(others.map(({ name, licence }) => `${name}: ${licence}`)).toEqual([
    'codec-parser: LGPL-3.0-or-later',
    'mpg123-decoder: MIT AND LGPL-2.1-only',
  ]);
  expect(others.filter(({ name }) => builtIn.includes(name))).toEqual([]);
  expect(readdirSync(shippedPath('dist', 'binaural'))).toEqual(expect.arrayContaining(['LICENSE', 'NOTICE']));
});

import { readdirSync, readFileSync } from 'node:fs';
import { GENERATORS } from '../../core/generators/registry';
import { shippedPath } from '../../main/io/files/package-root';
import { NAMES, textOf } from './examples';

/** Each format that the source names, with the version that is declared in the same file. */
function formatsInSource() {
  const newest = new Map<string, number>();
  for (const layer of ['core', 'main']) {
    for (const file of readdirSync(shippedPath(layer), { recursive: true, encoding: 'utf8' })) {
      const source = file.endsWith('.ts') ? readFileSync(shippedPath(layer, file), 'utf8') : '';
      const version = Number(/\b(?:VERSION = |version: )(\d+)/.exec(source)?.[1] ?? 1);
      const named = source.matchAll(
        /'spindrift-([a-z-]*[a-z])'|(?:settings|json)File\b[^(\n]*\(\{\s*subject: '([a-z-]+)'/g,
      );
      for (const [, own, subject] of named)
        newest.set(own ?? subject, Math.max(version, newest.get(own ?? subject) ?? 1));
    }
  }
  return newest;
}

test('every version of every format in the source has an example', () => {
  const wanted = [...formatsInSource()].flatMap(([format, newest]) =>
    Array.from({ length: newest }, (_, index) => `${format} ${index + 1}`),
  );
  const stored = NAMES.flatMap((name) => {
    const heading = /^\{\s*"format": ?"spindrift-([a-z-]+)",\s*"version": ?(\d+)/.exec(textOf(name));
    return heading ? `${heading[1]} ${heading[2]}` : [];
  });
  expect(new Set(stored)).toEqual(new Set(wanted));
});

test('every generator is in a stored piece', () => {
  const stored = NAMES.map(textOf).join();
  expect(GENERATORS.map(({ name }) => name).filter((name) => !stored.includes(`"generator": "${name}"`))).toEqual([]);
});

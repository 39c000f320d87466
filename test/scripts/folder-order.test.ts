import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import { folderOrder } from '../../scripts/lint/folder-order.mjs';

const folders = {
  order: {
    '': ['core', 'main'],
    core: ['base', 'generators', 'piece', '.'],
    'core/piece': ['clips', 'tracks'],
  },
  importers: {
    'core/generators/NAME': ['core/generators/registry', 'main/editors/NAME'],
    'core/generators/kit': ['core/generators'],
  },
};

function complaints(file: string, code: string) {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser },
    plugins: { local: { rules: { order: folderOrder } } },
    rules: { 'local/order': ['error', folders] },
  };
  return new Linter().verify(code, config, file).map(({ message }) => message);
}

test.each([
  "import { a } from '../piece/a';",
  "import type { A } from '../piece/a';",
  "import '../piece/a.css';",
  "export { a } from '../piece/a';",
  "export * from '../piece/a';",
  "await import('../piece/a');",
  'await import(`../piece/${name}`);',
  "type A = import('../piece/a').A;",
  "import { a } from './../../core/base/../piece/clips/a';",
])('%s is held to the order', (code) => {
  expect(complaints('core/base/b.ts', code)).toEqual(['core/base/ may not import core/piece/, which comes after it.']);
});

test.each([
  ['core/piece/a.ts', '../base/b'],
  ['core/piece/a.ts', 'valibot'],
  ['core/a.ts', './piece/b'],
  ['core/piece/tracks/a.ts', '../clips/b'],
  ['core/piece/a.ts', './tracks/b'],
  ['core/piece/clips/a.ts', '../b'],
  ['main/any/a.ts', '../other/b'],
  ['core/generators/registry.ts', './spray/b'],
  ['core/generators/spray/deep/a.ts', '../b'],
  ['core/generators/spray/a.ts', '../kit/b'],
  ['main/editors/spray/a.ts', '../../../core/generators/spray/b'],
  ['main/a.ts', '../core/generators/registry'],
])('%s may import %s', (file, path) => {
  expect(complaints(file, `import '${path}';`)).toEqual([]);
});

test.each([
  ['core/a.ts', '../main/b', 'core/ may not import main/'],
  ['core/base/a.ts', '../b', 'core/base/ may not import core/,'],
  ['core/piece/clips/a.ts', '../tracks/b', 'core/piece/clips/ may not import core/piece/tracks/'],
  ['core/new/a.ts', 'valibot', 'core/new/ has no place'],
  ['main/a.ts', '../test/b', 'test/ has no place'],
  ['core/piece/a.ts', '../generators/spray/b', 'may import from core/generators/spray/'],
  ['core/generators/scan/a.ts', '../spray/b', 'may import from core/generators/spray/'],
  ['main/editors/scan/a.ts', '../../../core/generators/spray/b', 'may import from core/generators/spray/'],
  ['main/a.ts', '../core/generators/kit/b', 'may import from core/generators/kit/'],
])('%s may not import %s', (file, path, message) => {
  expect(complaints(file, `import '${path}';`)).toEqual([expect.stringContaining(message)]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listParameters } from '../../core/base/parameters/parameters';
import { GENERATORS } from '../../core/generators/registry';
import { referencePage, referencePath } from '../../scripts/reference/reference-page';

describe.each(GENERATORS)('the reference page of $name', (generator) => {
  test('is current (if not: node scripts/run.mjs scripts/write-reference.ts)', () => {
    expect(readFileSync(join(__dirname, '../..', referencePath(generator)), 'utf8')).toBe(referencePage(generator));
  });

  test('explains every parameter', () => {
    const page = referencePage(generator);
    expect(listParameters(generator.parameters).filter(([, { help }]) => !page.includes(help))).toEqual([]);
  });
});

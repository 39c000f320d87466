import { exactNumber } from '../../base/text/numbers';
import { csvCell } from '../../base/text/table';
import { DESCRIPTOR_NAMES } from './corpus';
import type { Harvest } from './harvest';

/** A spreadsheet takes a cell that begins with `=`, `+`, `-` or `@` for a formula. `./` changes no path. */
function fileCell(path: string): string {
  return csvCell(/^[\p{L}\p{N}_./]/u.test(path) ? path : `./${path}`);
}

/** CSV with a row for each entry. Where long files are cut, two more columns say which part of its file each is. */
export function corpusTable({ files, cut }: Harvest, pathOf: (file: string) => string): string {
  const rows = files.flatMap(({ file, segments }) =>
    segments.map(({ offset, length, descriptors }) => {
      const numbers = [...DESCRIPTOR_NAMES.map((name) => descriptors[name]), ...(cut ? [offset, length] : [])];
      return [fileCell(pathOf(file)), ...numbers.map((number) => exactNumber(number))];
    }),
  );
  const header = ['file', ...DESCRIPTOR_NAMES, ...(cut ? ['offset', 'length'] : [])];
  return [header, ...rows].map((cells) => `${cells.join(',')}\n`).join('');
}

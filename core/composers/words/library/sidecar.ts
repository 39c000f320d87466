/** A table beside the sounds, with a row for each file that it has something to say of. */
import { InputError } from '../../../base/input-error';
import { findHeader, opensComment, readRows, type TextBlocks } from '../../../base/text/table';
import { quoted } from '../../../base/text/wording';
import type { Notes } from './library';

const HEADINGS = {
  file: /^((sound|audio)?file(name|path)?|path|fname)s?$/,
  texts: /^(word|keyword|tag|description|(sub)?categor(y|ie)|note|comment|label|fxname|subject|location)s?$/,
  title: /^(track)?title$/,
  author: /^(author|artist|recordist|creator|designer|recordedby|username|credit)s?$/,
  licence: /^(licen[cs]e|rights|copyright)$/,
  address: /^(address|url|link|website|source(url)?)$/,
  /** The file if no other column gives it, and otherwise the title. */
  name: /^(name|sound)$/,
};

type Column = keyof typeof HEADINGS;

export interface Sidecar {
  rows: Map<string, Notes>;
  warnings: string[];
}

function columnsOf(headings: readonly string[]): (Column | undefined)[] {
  const columns = headings.map((heading) => {
    const key = heading.toLowerCase().replace(/[([].*|[^a-z]/gs, '');
    return (Object.keys(HEADINGS) as Column[]).find((column) => HEADINGS[column].test(key));
  });
  return columns.map((column) => (column !== 'name' ? column : columns.includes('file') ? 'title' : 'file'));
}

const plain = (path: string): string => path.normalize().toLowerCase().replaceAll('\\', '/');

/** A path and each shorter one that it ends with. */
function tails(path: string): string[] {
  return path.split('/').map((_, at, parts) => parts.slice(at).join('/'));
}

/** Finds files by a whole path, by the end of one, or by one from another machine, with or without the extension. */
function fileFinder(files: readonly string[]): (name: string) => string[] {
  const [whole, ends] = [new Map<string, string[]>(), new Map<string, string[]>()];
  for (const file of files) {
    for (const path of [plain(file), plain(file).replace(/\.[^./]*$/, '')]) {
      tails(path).forEach((tail, at) => {
        const index = at === 0 ? whole : ends;
        if (!index.get(tail)?.push(file)) index.set(tail, [file]);
      });
    }
  }
  return (name) => {
    const [path, ...shorter] = tails(plain(name));
    return whole.get(path) ?? ends.get(path) ?? shorter.map((tail) => whole.get(tail)).find(Boolean) ?? [];
  };
}

/** `files` are the library's. A row that fits none of them, or fits files in several folders, is left out. */
export function readSidecar(text: TextBlocks, files: readonly string[]): Sidecar {
  const header = findHeader(text, (cells) => {
    const columns = columnsOf(cells);
    return columns.includes('file') ? new Set(columns.filter(Boolean)).size : 0;
  });
  const columns = columnsOf(header?.headings ?? []);
  if (!header || columns.every((column) => !column || column === 'file')) {
    throw new InputError('it has no header. Head one column "file", and others "words", "author" or "licence".');
  }
  const find = fileFinder(files);
  const rows = new Map<string, Notes>();
  const strays: string[] = [];
  const width = header.headings.findLastIndex(Boolean) + 1;
  readRows(text, header, (cells, line) => {
    const names = cells.filter((cell, at) => columns[at] === 'file' && cell);
    const found = names.map(find).find((some) => some.length > 0) ?? [];
    if (found.length === 0 && (names.length === 0 || opensComment(cells[0]) || columnsOf(names).includes('file')))
      return;
    const folders = new Set(found.map((file) => file.slice(0, file.lastIndexOf('/') + 1)));
    if (folders.size !== 1) {
      const fault = folders.size === 0 ? 'is not in the library' : 'is in several folders. Give its folder too';
      return void strays.push(`line ${line}: ${quoted(names[0])} ${fault}.`);
    }
    if (columns[width - 1] !== 'texts' && cells.slice(header.headings.length).some(Boolean)) {
      throw new InputError(`line ${line}: it has more cells than the header. Put quotes round a list of words.`);
    }
    for (const file of found) {
      const notes = rows.get(file) ?? { texts: [] };
      cells.forEach((cell, at) => {
        const column = columns[Math.min(at, width - 1)];
        if (/^(|-|n\/?a|null|#\S+[!?A])$/i.test(cell) || !column || column === 'file' || column === 'name') return;
        if (column === 'texts') notes.texts.push(cell);
        else notes[column] ??= cell;
      });
      rows.set(file, notes);
    }
  });
  const more = strays.length > 3 ? [`${strays.length - 3} more rows are left out likewise.`] : [];
  return { rows, warnings: [...strays.slice(0, 3), ...more] };
}

/** Splits a line of a score file. Table 2 mixes commas with a tab before its comment, so no one separator serves a file. */

export interface LineCells {
  separator: string;
  /** Without empty ones at either end. The last may have a comment after its number. */
  cells: string[];
}

function separatorOf(line: string): string {
  const [numbers] = /^(?:[^\p{L}#/]|(?<=\d ?)(?:ms|s|e)(?!\p{L}))*/iu.exec(line) ?? [''];
  const between = /[\d%s]\s*([;|])\s*[-+−.,\d]/.exec(numbers)?.[1];
  if (between) return between;
  if (/\d(?:\s+,|,\s+)[-+−.\d]/.test(numbers)) return ',';
  if (/[\d%s] *\t\s*[-+−.,\d]/.test(numbers)) return '\t';
  return /^[^\s,]+(?:,\d+)?\s+[-+−.\d]/.test(numbers) ? ' ' : ',';
}

export function splitLine(text: string): LineCells {
  // A spreadsheet quotes a number that has a comma in it, or the whole of table 2's first column.
  const isQuoted = /(?:^|,)\s*"[-\d]*,[\d.]+"\s*(?:,|$)/.test(text) && !/[;\t]/.test(text);
  const guarded = isQuoted ? text.replace(/"([-\d]*),([\d.]+)"/g, '$1\0$2') : text;
  const line = guarded
    .replace(/[！-～]/g, (character) => character.normalize('NFKC'))
    .replace(/["“”]|(?<!\d)'|\u200b|\ufeff/g, '')
    .replace(/^[\s|;]+|^,+(?=\s*\d+\s*,)/, '');
  const separator = separatorOf(line);
  const cells = line
    .split(separator === ' ' ? /\s+(?!m?s\b)/ : separator === '\t' ? /\t+/ : separator)
    .map((cell) => cell.trim().replace('\0', ','));
  while (cells.at(-1) === '') cells.pop();
  return { separator, cells };
}

/** A cell's number, with its unit if it has one, and whatever follows it. */
export function numberAndRest(cell: string): [number: string, rest: string] {
  const [, number = '', rest = cell] =
    /^([-+−]?[.,]?\d(?:[\d.,'’]|[\u00a0\u202f ](?=\d{3}\b))*(?:e[-+]?\d+)?(?: ?m?s\b|%| %$)?)(?:$|[\s;|]+(.*)|([#/<(].*))/is
      .exec(cell)
      ?.filter((part) => part !== undefined)
      .concat('') ?? [];
  return [number, rest];
}

/** The lines of a table of loudspeakers, with their comments told apart. */
import { InputError } from '../../../base/input-error';

export interface Line {
  /** From 1. */
  number: number;
  /** Without any comment mark before it, or remark after it. */
  text: string;
  commented: boolean;
  remark: string;
}

const MOST_LINES = 4000;
const LONGEST_LINE = 1000;
const LONGEST_QUOTATION_LINES = 20;

function lineOf(whole: string, number: number): Line {
  // "#" before a separator is the heading of a column of numbers, and "#REF!" a spreadsheet's broken cell.
  const mark = /^\s*(?:#(?![,;\t|]|N\/A|[A-Z/0]+[!?])|%|\/\/)[#%/]*/.exec(whole);
  if (mark) return { number, text: whole.slice(mark[0].length), commented: true, remark: '' };
  const after = whole.lastIndexOf('"') + 1;
  const remark = /(?<=\s)(?:[#%] +(?![ ,;|])|%(?=\p{L})|\/\/ *)(.*)$/u.exec(whole.slice(after));
  if (!remark || !/\d/.test(whole.slice(0, after + remark.index)))
    return { number, text: whole, commented: false, remark: '' };
  const text = whole.slice(0, after + remark.index).trimEnd();
  return { number, text, commented: false, remark: remark[1].trim() };
}

/** VISR's tables mark each loudspeaker with a c, and each triangle with a t. */
function withoutTriangles(lines: Line[]): Line[] {
  const tags = lines.map(({ commented, text }) => (commented ? '#' : /^\s*([ct])\s+\d+\s+\d/.exec(text)?.[1]));
  if (!tags.includes('c') || tags.filter((tag) => !tag).length > 3) return lines;
  return lines
    .map((line, at) => (tags[at] === 'c' ? { ...line, text: line.text.replace(/^\s*c/, '') } : line))
    .filter((_, at) => tags[at] !== 't');
}

/** The lines that hold anything. A quoted cell that runs over several is put on one. */
export function linesOf(texts: readonly string[]): Line[] {
  const lines: Line[] = [];
  const isOpen = (text: string): boolean => text.split('"').length % 2 === 0;
  for (let index = 0; index < texts.length; index++) {
    if (!/[\p{L}\p{N}]/u.test(texts[index])) continue;
    const number = index + 1;
    let text = texts[index];
    if (text.length <= LONGEST_LINE && isOpen(text) && /(?:^|[,;\t|]) *"[^"]*(?:""[^"]*)*$/.test(text)) {
      const more = texts.slice(number, number + LONGEST_QUOTATION_LINES).findIndex(isOpen) + 1;
      text = texts.slice(index, number + more).join(' ');
      index += more;
    }
    if (text.length > LONGEST_LINE || lines.push(lineOf(text, number)) > MOST_LINES) {
      throw new InputError(`line ${number}: this is too long for a table of loudspeakers. Check the file's name.`);
    }
  }
  return withoutTriangles(lines);
}

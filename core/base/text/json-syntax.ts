/** Finds what is wrong with JSON. What `JSON.parse` says of it differs from one version of Node to the next. */
import { quoted } from './wording';

export interface SyntaxFault {
  /** An index into the text. */
  position: number;
  cause: string;
}

type Expected = 'value' | 'name' | 'colon' | 'separator';

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.])/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
const WORD = /[^\s,:{}[\]"]+|[^]/y;

function endOfMatch(pattern: RegExp, text: string, position: number): number {
  pattern.lastIndex = position;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

function endOfString(text: string, start: number): number | SyntaxFault {
  for (let position = start + 1; position < text.length; position++) {
    const character = text[position];
    if (character === '"') return position + 1;
    if (character === '\n' || character === '\r') break;
    if (character < ' ') return { position, cause: 'a tab or control character stands inside quotes. Remove it.' };
    if (character !== '\\') continue;
    if (endOfMatch(ESCAPE, text, position) < 0) {
      return { position, cause: 'a backslash stands alone. In a path, write / or \\\\ in its place.' };
    }
    position++;
  }
  return { position: start, cause: 'this quote is never closed.' };
}

function unexpected(text: string, position: number, wanted: string): SyntaxFault {
  if (position >= text.length) {
    return { position, cause: `the file ends where ${wanted} should follow. It may have been cut off.` };
  }
  const found = text.slice(position, endOfMatch(WORD, text, position));
  if (/^(\/[/*]|#)/.test(found)) return { position, cause: 'JSON has no comments. Remove this one.' };
  if (/^['‘’“”„]/.test(found)) return { position, cause: 'only straight double quotes (") may stand around text.' };
  return { position, cause: `expected ${wanted} but found ${found === '"' ? 'a quote' : quoted(found)}.` };
}

export function findSyntaxFault(text: string): SyntaxFault | undefined {
  const closers: string[] = [];
  let expected: Expected = 'value';
  let previous = -1;
  let position = endOfMatch(SPACE, text, 0);
  while (closers.length > 0 || expected !== 'separator') {
    const character = text[position];
    const closer = closers.at(-1);
    let end = position + 1;
    if (closer && character === closer && (expected === 'separator' || '{['.includes(text[previous]))) {
      closers.pop();
      expected = 'separator';
    } else if (character === closer && text[previous] === ',') {
      return { position: previous, cause: `no comma may come before ${closer}. Remove it.` };
    } else if (expected === 'separator') {
      if (character !== ',') return unexpected(text, position, `a comma or ${closer}`);
      expected = closer === '}' ? 'name' : 'value';
    } else if (expected === 'colon') {
      if (character !== ':') return unexpected(text, position, 'a colon');
      expected = 'value';
    } else if (character === '"') {
      const close = endOfString(text, position);
      if (typeof close !== 'number') return close;
      end = close;
      expected = expected === 'name' ? 'colon' : 'separator';
    } else if (expected === 'name') {
      return unexpected(text, position, 'a name in double quotes');
    } else if (character === '{' || character === '[') {
      closers.push(character === '{' ? '}' : ']');
      expected = character === '{' ? 'name' : 'value';
    } else {
      end = endOfMatch(LITERAL, text, position);
      if (end < 0) return unexpected(text, position, 'a value (such as 0.5, true or "text")');
      expected = 'separator';
    }
    previous = position;
    position = endOfMatch(SPACE, text, end);
  }
  return position < text.length ? unexpected(text, position, 'the end of the file') : undefined;
}

/** Where the brackets first nest deeper than `depth`. */
export function findDeepNesting(text: string, depth: number): number | undefined {
  let open = 0;
  let inString = false;
  for (let position = 0; position < text.length; position++) {
    const character = text[position];
    if (character === '"') inString = !inString;
    else if (inString) position += character === '\\' ? 1 : 0;
    else if (character === '}' || character === ']') open--;
    else if ((character === '{' || character === '[') && ++open > depth) return position;
  }
  return undefined;
}

export function lineAndColumn(text: string, position: number): string {
  const lines = text.slice(0, position).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

/** Patterns as they are typed: `Pwhite(0.5, 2, rrand(3, 10))`. The text is parsed, and never evaluated. */
import { InputError } from '../../../base/input-error';
import { quoted } from '../../../base/text/wording';
import { DEEPEST_PATTERN, patternFault, unknownKind, usage, type Vocabulary } from './faults';
import { argumentNames, argumentOf, givenArgument, isKind, type Argument, type Pattern } from './pattern';

/** In all the ranges of a pattern, so that a short text cannot fill the memory. */
const MOST_RANGE_ITEMS = 1000;
const TOKEN = /\s*(?:(-?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?)|\\?([\p{L}_][\p{L}\p{N}_]*)|(\.\.|\S))/uy;

/** The characters from `start` up to `end`, counted from 0. */
export interface Span {
  start: number;
  end: number;
}

export class PatternError extends InputError {
  constructor(
    readonly reason: string,
    readonly span: Span,
  ) {
    super(`at character ${span.start + 1}: ${reason}`);
  }
}

interface Token extends Span {
  type: 'number' | 'name' | 'mark' | 'end';
  text: string;
}

class Parser {
  /** Where each part was typed, by its path. */
  readonly spans = new Map<string, Span>();
  private token: Token;
  private passed = 0;
  private rangeItems = 0;

  constructor(private readonly text: string) {
    this.token = this.scan(0);
  }

  whole(): unknown {
    const value = this.value([], 0);
    this.skip(';');
    if (this.token.type !== 'end') throw this.unexpected('the end');
    return value;
  }

  private scan(from: number): Token {
    TOKEN.lastIndex = from;
    const match = TOKEN.exec(this.text);
    if (!match) return { type: 'end', text: '', start: from, end: from };
    const [all, number, name, mark] = match;
    const type = number ? 'number' : name ? 'name' : 'mark';
    const end = from + all.length;
    return { type, text: number ?? name ?? mark, start: end - all.trimStart().length, end };
  }

  private take(): Token {
    const taken = this.token;
    this.passed = taken.end;
    this.token = this.scan(taken.end);
    return taken;
  }

  private skip(mark: string): boolean {
    const found = this.token.type === 'mark' && this.token.text === mark;
    if (found) this.take();
    return found;
  }

  private unexpected(wanted: string): PatternError {
    const { type, text } = this.token;
    return new PatternError(
      `expected ${wanted} but ${type === 'end' ? 'it ends' : `found ${quoted(text)}`}.`,
      this.token,
    );
  }

  private value(path: (string | number)[], depth: number): unknown {
    const { start, type } = this.token;
    if (depth > 2 * DEEPEST_PATTERN) {
      throw new PatternError(`patterns nest more than ${DEEPEST_PATTERN} deep.`, this.token);
    }
    let value: unknown;
    if (type === 'number') value = this.number();
    else if (type === 'name') value = this.named(path, depth);
    else if (this.skip('[')) value = this.list(path, depth);
    else if (this.skip('(')) value = this.range();
    else throw this.unexpected('a number, a name or a pattern');
    this.spans.set(path.join('/'), { start, end: this.passed });
    return value;
  }

  /** `0.25` or `1/4`. */
  private number(): number {
    if (this.token.type !== 'number') throw this.unexpected('a number');
    const value = Number(this.take().text);
    if (!this.skip('/')) return value;
    if (this.token.type !== 'number' || Number(this.token.text) === 0) throw this.unexpected('a number other than 0');
    return value / Number(this.take().text);
  }

  /** `(1..8)`, after its bracket. */
  private range(): number[] {
    const { start } = this.token;
    const first = this.number();
    if (!this.skip('..')) throw this.unexpected('".."');
    const last = this.number();
    const length = Math.floor(Math.abs(last - first)) + 1;
    if (!((this.rangeItems += length) <= MOST_RANGE_ITEMS)) {
      const reason = `this range is too long. A pattern's ranges may hold ${MOST_RANGE_ITEMS} numbers in all.`;
      throw new PatternError(reason, { start, end: this.passed });
    }
    if (!this.skip(')')) throw this.unexpected('")"');
    return Array.from({ length }, (_, index) => first + Math.sign(last - first) * index);
  }

  private list(path: (string | number)[], depth: number): unknown[] {
    const items: unknown[] = [];
    while (!this.skip(']')) {
      items.push(this.value([...path, items.length], depth + 1));
      if (!this.skip(',') && this.token.text !== ']') throw this.unexpected('"," or "]"');
    }
    // Weights need not add up to 1, so SuperCollider's way of making them do so changes nothing.
    if (this.skip('.')) {
      if (this.token.text !== 'normalizeSum') throw this.unexpected('normalizeSum');
      this.take();
    }
    return items;
  }

  private named(path: (string | number)[], depth: number): unknown {
    const name = this.take();
    if (!this.skip('(')) return name.text;
    const kind = name.text;
    if (!isKind(kind)) throw new PatternError(unknownKind(kind), name);
    const rule: Record<string, unknown> = { kind };
    const names = argumentNames(kind);
    for (let count = 0; !this.skip(')'); count++) {
      if (count === names.length) throw new PatternError(`that is one too many for ${usage(kind)}.`, this.token);
      rule[names[count]] = this.value([...path, names[count]], depth + 1);
      if (!this.skip(',') && this.token.text !== ')') throw this.unexpected('"," or ")"');
    }
    return rule;
  }
}

/** Throws a PatternError that says where the text is wrong. Without a vocabulary, any value will do. */
export function parsePattern(text: string, vocabulary: Vocabulary = () => undefined): Pattern {
  const parser = new Parser(text);
  const pattern = parser.whole();
  const fault = patternFault(pattern, vocabulary);
  if (!fault) return pattern as Pattern;
  const { path, message } = fault;
  const span = parser.spans.get(path.join('/')) ?? parser.spans.get(path.slice(0, -1).join('/'));
  throw new PatternError(message, span ?? { start: 0, end: text.length });
}

function spelled(argument: Argument): string {
  return Array.isArray(argument) ? `[${argument.map(spellPattern).join(', ')}]` : spellPattern(argument as Pattern);
}

export function spellPattern(pattern: Pattern): string {
  if (typeof pattern !== 'object') return String(pattern);
  const names = argumentNames(pattern.kind);
  while (givenArgument(pattern, names[names.length - 1]) === undefined) names.pop();
  return `${pattern.kind}(${names.map((name) => spelled(argumentOf(pattern, name))).join(', ')})`;
}

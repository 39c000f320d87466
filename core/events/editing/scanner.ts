import { InputError } from '../../base/input-error';
import { likelyMeant, oneOf, quoted } from '../../base/text/wording';

/** What word processors make of our signs. Each stands for one character, so that columns stay true. */
const LOOKALIKES: Record<string, string> = { '−': '-', '–': '-', '“': '"', '”': '"', '‘': "'", '’': "'" };
/** How much of a long line is shown on either side of a fault. */
const CONTEXT = 50;

/** Reads a line from left to right, and points at the place where it goes wrong. */
export class Scanner {
  private readonly text: string;
  private at = 0;

  constructor(private readonly typed: string) {
    this.text = typed.replace(/[−–“”‘’]/g, (sign) => LOOKALIKES[sign]);
  }

  /** Where the next thing begins. */
  get place(): number {
    while (/\s/.test(this.text[this.at] ?? '')) this.at++;
    return this.at;
  }

  /** Passes over what comes next, if it fits. The pattern must be sticky. */
  take(pattern: RegExp, asTyped = false): string | undefined {
    const from = (pattern.lastIndex = this.place);
    if (!pattern.test(this.text)) return undefined;
    this.at = pattern.lastIndex;
    return (asTyped ? this.typed : this.text).slice(from, this.at);
  }

  /** One of these words or signs, in either case. `spellings` are further ways of writing them. */
  choose<Option extends string>(
    pattern: RegExp,
    options: readonly Option[],
    spellings: ReadonlyMap<string, string> = new Map(),
  ): Option {
    const from = this.place;
    const typed = this.take(pattern)?.toLowerCase() ?? '';
    const chosen = options.find((option) => option === (spellings.get(typed) ?? typed));
    if (chosen) return chosen;
    const meant = /^\w/.test(typed) && likelyMeant(typed, options);
    this.at = from;
    if (meant) throw this.fault(`${quoted(typed)} is unknown. Did you mean "${meant}"?`);
    throw this.expected(oneOf(options), typed);
  }

  /** `wanted` is what else could have come. */
  finish(wanted: string): void {
    if (this.place < this.text.length) throw this.expected(wanted);
  }

  expected(wanted: string, found = ''): InputError {
    const next = found || /^\S*/.exec(this.text.slice(this.place))?.[0];
    return this.fault(`expected ${wanted} but found ${next ? quoted(next) : 'nothing'}.`);
  }

  fault(message: string, place = this.place): InputError {
    const from = Math.max(0, place - CONTEXT);
    const line = this.typed.slice(from, place + CONTEXT).replace(/\s/g, ' ');
    return new InputError(`column ${place + 1}: ${message}\n  ${line}\n  ${' '.repeat(place - from)}^`);
  }
}

/** The parts that messages about bad input have in common. */
import { toDecibels, type Gain, type Seconds } from '../units';

const LONGEST_QUOTATION = 60;

/** The user's own text, fit to stand in a one-line message. */
export function quoted(text: string): string {
  const shown = text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text;
  return JSON.stringify(shown);
}

export function oneOf(options: readonly string[]): string {
  return options.length < 2 ? options.join('') : `${options.slice(0, -1).join(', ')} or ${options.at(-1)}`;
}

/** A count with its thousands marked. `toLocaleString` would load the locale data for it. */
export function counted(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
function slips(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, changed, swapped ? rows[i - 2][j - 2] + 1 : Infinity);
    }
  }
  return rows[a.length][b.length];
}

/** Another first letter usually makes another word: `date` is not a slip for `rate`. */
function slipsAllowed(word: string, meant: string): number {
  return (meant.length > 5 ? 2 : 1) - (word[0] === meant[0] ? 0 : 1);
}

/** The known word that this one is probably a misspelling of. */
export function likelyMeant(word: string, known: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  let best: { word: string; slips: number } | undefined;
  for (const candidate of known) {
    const meant = candidate.toLowerCase();
    if (Math.abs(typed.length - meant.length) > 2) continue;
    const count = slips(typed, meant);
    if (count <= slipsAllowed(typed, meant) && (!best || count < best.slips)) best = { word: candidate, slips: count };
  }
  return best?.word;
}

/** The numbers that a field may hold. */
export interface NumberRange {
  min: number;
  max: number;
  integer?: boolean;
}

export function inRange(value: number, { min, max, integer }: NumberRange): boolean {
  return value >= min && value <= max && Number.isFinite(value) && (!integer || Number.isInteger(value));
}

export function describeRange({ min, max, integer }: NumberRange): string {
  const kind = integer ? 'a whole number' : 'a number';
  if (max === Infinity) return min === -Infinity ? kind : `${kind} from ${min} up`;
  return `${kind} from ${min} to ${max}`;
}

/** A message without its numbers: a knob that sweeps a range that is refused has made one fault, not one at each step. */
export function gistOf(message: string): string {
  return message.replace(/[\d.,]+/g, '');
}

/** Passes on only the first message of each gist. */
export function onceEach(tell: (message: string) => void): (message: string) => void {
  const told = new Set<string>();
  return (message) => {
    const gist = gistOf(message);
    if (told.has(gist)) return;
    told.add(gist);
    tell(message);
  };
}

/** A running clock, which shows a tenth of a second only once it has been reached. */
export function clockFace(time: Seconds): string {
  const tenths = Math.floor(10 * time + 1e-6);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, '0')}`;
}

export const MOST_LISTED = 10;

/** The first lines of a long list, and then how many more there are. */
export function abridged(lines: string[]): string[] {
  return lines.length > MOST_LISTED + 1
    ? [...lines.slice(0, MOST_LISTED), `…and ${counted(lines.length - MOST_LISTED)} more.`]
    : lines;
}

export function signedDecibels(gain: Gain): string {
  const level = toDecibels(gain);
  return level === -Infinity ? '-∞' : `${level > 0 ? '+' : ''}${level.toFixed(1)}`;
}

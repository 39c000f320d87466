/** OSC 1.0's address patterns, one part of an address at a time. */
import { InputError } from '../../base/input-error';

const LONGEST = 200;
const TOKENS = /\[[^\]]*\]|\{[^}]*\}|[^]/g;

export function isPattern(text: string): boolean {
  return /[*?[{]/.test(text);
}

function isListed(list: string, letter: string): boolean {
  const runs = list.replace(/^!/, '').match(/[^]-[^]|[^]/g) ?? [];
  return runs.some((run) => run[0] <= letter && letter <= run[run.length - 1]) !== list.startsWith('!');
}

/** Where in the name a token can end, if it begins at one of `starts`, which rise. */
function ends(token: string, name: string, starts: number[]): number[] {
  const all = Array.from({ length: name.length + 1 }, (_, at) => at);
  if (token === '*') return all.slice(starts[0]);
  if (token === '?' || /^\[./.test(token)) {
    const fits = (at: number): boolean => at < name.length && (token === '?' || isListed(token.slice(1, -1), name[at]));
    return starts.filter(fits).map((at) => at + 1);
  }
  const words = token.length > 1 ? token.slice(1, -1).split(',') : [token];
  const reached = new Set(
    starts.flatMap((at) => words.flatMap((word) => (name.startsWith(word, at) ? at + word.length : []))),
  );
  return all.filter((at) => reached.has(at));
}

/** It never backtracks, so no pattern takes long. */
export function matchesPart(pattern: string, name: string): boolean {
  if (pattern === '*' || !isPattern(pattern)) return pattern === '*' || pattern === name;
  if (pattern.length > LONGEST) throw new InputError(`a part of a pattern has at most ${LONGEST} letters.`);
  let starts = [0];
  for (const token of pattern.match(TOKENS) ?? []) if (starts.length > 0) starts = ends(token, name, starts);
  return starts.includes(name.length);
}

/** The parts of the pattern that are left after `path`, if it begins by matching that. */
export function afterPath(pattern: readonly string[], path: string): string[] | undefined {
  const parts = path.split('/');
  const fits = parts.length <= pattern.length && parts.every((part, at) => matchesPart(pattern[at], part));
  return fits ? pattern.slice(parts.length) : undefined;
}

export function matchesPath(pattern: readonly string[], path: string): boolean {
  return afterPath(pattern, path)?.length === 0;
}

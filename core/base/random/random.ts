import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

export const SEED_RANGE = { min: 0, max: Number.MAX_SAFE_INTEGER, integer: true } as const;

/** A seeded stream of chance. Stored pieces depend on its exact draws, so they may never change. */
export interface Random {
  /** From 0 up to, but never, 1. */
  uniform(): number;
}

const WORD = 2 ** 32;
const GOLDEN_RATIO = 0x9e3779b9;

/** MurmurHash3's finaliser: each bit of the input flips about half of the output's. */
export function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/**
 * The stream of a seed, which is any safe integer from 0. Each name gives a further stream of the same seed, unrelated
 * to the rest, so that one part of a generator may draw more or less without disturbing another.
 */
export function createRandom(seed: number, name = ''): Random {
  const key = [seed % WORD, Math.floor(seed / WORD), ...Array.from(name, (letter) => letter.codePointAt(0) ?? 0)];
  // xoroshiro's own seeding leaves neighbouring seeds alike for their first draws, so the whole state is hashed.
  const state = [1, 2, 3, 4].map((lane) =>
    key.reduce((hash, word) => scramble((hash ^ word) + GOLDEN_RATIO), scramble(Math.imul(lane, GOLDEN_RATIO))),
  );
  // A state of all zeros would stay so.
  state[0] |= 1;
  const source = xoroshiro128plusFromState(state);
  return { uniform: () => (source.next() >>> 0) / WORD };
}

/** The parametric score, as a piece stores it. */
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { choiceOf, fieldsOf, isRecord, numberIn } from '../../base/stored-document';
import type { Seconds } from '../../base/units';
import { MOST_INDIVIDUALS } from '../../sounds/evolved/lineage';

export const MOST_SCORE_LINES = 10_000;

/** In the order of the paper's flags, 0 to 3. */
export const LINE_KINDS = ['window', 'synthesis', 'spatial', 'end'] as const;

export const SCORE_RANGES = {
  time: { min: 0, max: LIMITS.seconds },
  rate: { min: 0, max: 1 },
  from: { min: 0, max: MOST_INDIVIDUALS - 1, integer: true },
  to: { min: 1, max: MOST_INDIVIDUALS, integer: true },
  period: { min: 0.01, max: 60 },
  refresh: { min: 0, max: 60 },
} as const;

interface Rates {
  crossover: number;
  mutation: number;
  period: Seconds;
  refresh: Seconds;
}

export type ScoreLine = { time: Seconds } & (
  { kind: 'window'; from: number; to: number } | ({ kind: 'synthesis' | 'spatial' } & Rates) | { kind: 'end' }
);

/** In time order. */
export type ParametricScore = readonly ScoreLine[];

const head = { time: numberIn(SCORE_RANGES.time), kind: choiceOf(LINE_KINDS) };
const endLine = fieldsOf(head);
const windowLine = fieldsOf({ ...head, from: numberIn(SCORE_RANGES.from), to: numberIn(SCORE_RANGES.to) });
const ratesLine = fieldsOf({
  ...head,
  crossover: numberIn(SCORE_RANGES.rate),
  mutation: numberIn(SCORE_RANGES.rate),
  period: numberIn(SCORE_RANGES.period),
  refresh: numberIn(SCORE_RANGES.refresh),
});

const lineSchema = v.lazy((line) => {
  const kind = isRecord(line) ? line.kind : undefined;
  return kind === 'end' ? endLine : kind === 'window' ? windowLine : ratesLine;
}) as v.GenericSchema<unknown, ScoreLine>;

export const scoreSchema: v.GenericSchema<unknown, ParametricScore> = v.pipe(
  v.array(lineSchema),
  v.maxLength(MOST_SCORE_LINES),
  v.check(
    (lines) => lines.every(({ time }, at) => at === 0 || time >= lines[at - 1].time),
    'the lines must be in time order.',
  ),
  v.check(
    (lines) => lines.every(({ kind }, at) => kind !== 'end' || at === lines.length - 1),
    'only the last line may be the end.',
  ),
);

export function scoreEnd(score: ParametricScore): Seconds | undefined {
  const last = score.at(-1);
  return last?.kind === 'end' ? last.time : undefined;
}

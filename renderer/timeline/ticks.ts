import type { Seconds } from '../../core/base/units';

/** Each is a labelled step, and the number of parts that the grid divides it into. */
const STEPS: [step: Seconds, parts: number][] = [
  [0.01, 10],
  [0.02, 4],
  [0.05, 5],
  [0.1, 10],
  [0.2, 4],
  [0.5, 5],
  [1, 10],
  [2, 4],
  [5, 5],
  [10, 10],
  [15, 3],
  [30, 6],
  [60, 6],
  [120, 4],
  [300, 5],
  [600, 10],
  [1800, 6],
  [3600, 6],
  [7200, 4],
  [21_600, 6],
];

const LABEL_PIXELS = 72;

export function ticksFor(scale: number): { labelled: Seconds; grid: Seconds } {
  const [labelled, parts] = STEPS.find(([step]) => step * scale >= LABEL_PIXELS) ?? STEPS[STEPS.length - 1];
  return { labelled, grid: labelled / parts };
}

export function* multiplesOf(step: Seconds, from: Seconds, to: Seconds): Generator<Seconds, void> {
  for (let index = Math.floor(from / step); index * step <= to; index++) yield index * step;
}

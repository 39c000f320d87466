export type Point = [x: number, y: number];

const ROUNDS = 200;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Nudges marks until their centres are `apart`, so that every number can be read. They stay within ±`bound`. */
export function spreadMarks(places: readonly Point[], apart: number, bound: number): Point[] {
  const marks = places.map(([x, y]): Point => [x, y]);
  for (let round = 0, crowded = true; crowded && round < ROUNDS; round++) {
    crowded = false;
    marks.forEach((mark, index) => {
      for (const other of marks.slice(0, index)) {
        const [across, down] = [mark[0] - other[0], mark[1] - other[1]];
        const overlap = apart - Math.hypot(across, down);
        if (overlap < 0.02 * apart) continue;
        crowded = true;
        // Marks in one place have no line between them to part along, and those in a row must be able to leave it.
        const stray = 0.05 * apart;
        const [x, y] = [Math.cos(index * GOLDEN_ANGLE), Math.sin(index * GOLDEN_ANGLE)];
        const angle = Math.atan2(down + stray * y, across + stray * x);
        [Math.cos(angle), Math.sin(angle)].forEach((share, axis) => {
          mark[axis] = Math.max(-bound, Math.min(bound, mark[axis] + (share * overlap) / 2));
          other[axis] = Math.max(-bound, Math.min(bound, other[axis] - (share * overlap) / 2));
        });
      }
    });
  }
  return marks;
}

/**
 * Ramer, Douglas and Peucker's method: as few of the points as keep the line within `slack` of them all. `offLine` is how
 * far a point lies from the line between two others.
 */
export function simplify<Point>(
  points: readonly Point[],
  slack: number,
  offLine: (point: Point, first: Point, last: Point) => number,
): Point[] {
  const kept = new Set([0, points.length - 1]);
  const spans = [[0, points.length - 1]];
  for (let span; (span = spans.pop());) {
    const [first, last] = span;
    let [farthest, most] = [first, slack];
    for (let index = first + 1; index < last; index++) {
      const off = offLine(points[index], points[first], points[last]);
      if (off > most) [farthest, most] = [index, off];
    }
    if (farthest === first) continue;
    kept.add(farthest);
    spans.push([first, farthest], [farthest, last]);
  }
  return points.filter((_, index) => kept.has(index));
}

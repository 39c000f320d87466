import { bent, laneValue } from '../../../core/base/parameters/lanes';
import { curveThrough, shiftedPoints, withPoint } from '../../../renderer/timeline/lanes/point-edits';

const lane = [
  { time: 1, value: 0, curve: 4 },
  { time: 5, value: 8 },
  { time: 9, value: 2 },
];

test('a point on the line leaves its shape as it is', () => {
  const added = withPoint(lane, 2, laneValue(lane, 2));
  expect(added.index).toBe(1);
  for (let time = 0; time < 10; time += 0.25) expect(laneValue(added.lane, time)).toBeCloseTo(laneValue(lane, time), 9);
});

test('points stop together at their neighbours and at the beginning', () => {
  const times = (run, by) => shiftedPoints(lane, run, by).map(({ time }) => time);
  expect([times([1, 0], 20), times([0, 1], -20), times([1, 1], -20)]).toEqual([
    [5, 9, 9],
    [0, 4, 9],
    [1, 1, 9],
  ]);
});

test('a bent segment passes through its handle, within the range of curves', () => {
  for (const part of [0.1, 0.3, 0.5, 0.9]) expect(bent(0.5, curveThrough(part))).toBeCloseTo(part, 2);
  expect([curveThrough(-3), curveThrough(3)]).toEqual([20, -20]);
});

import { shapedPath, usualShape } from '../../../core/piece/edits/path-shapes';
import { hearingOf, movedPath, pathThrough, placeOn, recordedOver } from '../../../core/piece/edits/sound-paths';
import { toVector, wrapAzimuth } from '../../../core/space/coordinates';

const FRONT = { azimuth: 0, elevation: 0, distance: 2 };
const sampled = (from, to, placeAt) =>
  Array.from({ length: 501 }, (_, step) => from + ((to - from) * step) / 500).map((time) => ({
    time,
    ...FRONT,
    ...placeAt(time),
  }));

test('a stroke is unwrapped and thinned, and stays within a degree of what was drawn', () => {
  const samples = sampled(0, 10, (time) => ({ azimuth: wrapAzimuth(72 * time), elevation: 30 * Math.sin(time) }));
  const path = pathThrough(samples);
  expect(path).toMatchObject({
    azimuth: [
      { time: 0, value: 0 },
      { time: 10, value: 720 },
    ],
    distance: 2,
  });
  expect(path.elevation.length).toBeLessThan(30);
  for (const { time, elevation } of samples)
    expect(Math.abs(placeOn(path, time).elevation - elevation)).toBeLessThan(1.01);
});

test('a line is straight and even, and a spiral ends where it is told to', () => {
  const start = { azimuth: -60, elevation: 0, distance: 8 };
  const line = shapedPath('line', usualShape('line', start), start, 2, 12);
  for (let time = 2; time <= 12; time += 0.5) {
    const place = placeOn(line, time);
    const [x, y] = toVector(place, place.distance);
    expect(Math.hypot(x - (8 * Math.sin(Math.PI / 3) * (time - 7)) / 5, y - 4)).toBeLessThan(0.2);
  }
  const spiral = shapedPath('spiral', { turns: -2, azimuth: 0, elevation: 60, distance: 3 }, start, 2, 12);
  expect(placeOn(spiral, 12)).toEqual({ azimuth: -780, elevation: 60, distance: 3 });
});

test('a recording replaces its own part of a path, and joins the rest the short way round', () => {
  const circle = shapedPath('circle', { ...FRONT, turns: 4 }, FRONT, 0, 16);
  const path = recordedOver(
    circle,
    sampled(5, 9, () => ({ azimuth: 80, elevation: 20 })),
    true,
  );
  for (const time of [0, 4.5, 9.5, 16])
    expect(wrapAzimuth(placeOn(path, time).azimuth - placeOn(circle, time).azimuth)).toBeCloseTo(0);
  expect([4, 7].map((time) => placeOn(path, time))).toEqual([
    { ...FRONT, azimuth: 360 },
    { ...FRONT, azimuth: 440, elevation: 20 },
  ]);
  expect(Math.abs(placeOn(path, 9.1).azimuth - 440)).toBeLessThan(20);
});

test('a sound is shown where it is heard, and a drag takes its whole path there', () => {
  const clip = { start: 10, offset: 0, mirror: true, rotate: 20, squeeze: 0.5 };
  const track = {
    lift: 10,
    lanes: {
      rotate: [
        { time: 10, value: 0 },
        { time: 20, value: 100 },
      ],
    },
  };
  const { heard, own } = hearingOf(clip, track);
  expect(heard({ azimuth: 30, elevation: 40, distance: 2 }, 5)).toEqual({ azimuth: 40, elevation: 30, distance: 2 });
  const circle = shapedPath('circle', { ...FRONT, turns: 1 }, FRONT, 0, 10);
  const target = { azimuth: -100, elevation: 25, distance: 4 };
  const moved = movedPath(circle, placeOn(circle, 5), own(target, 5));
  expect(heard(placeOn(moved, 5), 5)).toEqual(target);
  expect(placeOn(moved, 10).azimuth - placeOn(moved, 0).azimuth).toBe(360);
});

import { FittedPanner, fitOf } from '../../../core/space/fit';
import { mix, peakOf, sound, tone } from '../rig';

/** Near sounds go to the first channel, and far ones to the second. */
const byDistance = {
  channels: 2,
  usesDistance: true,
  pan: ({ distance }, gains) => gains.set(distance < 2 ? [1, 0] : [0, 1]),
};

test.each([
  ['alone', byDistance],
  ['under a fit', new FittedPanner(byDistance, fitOf({ rotate: 90 }))],
])('a panner that uses distance follows a sound that only recedes, %s', (_, panner) => {
  const path = [{ time: 0.2, azimuth: 0, elevation: 0, distance: 3, spread: 0 }];
  const channels = mix({ a: sound(tone(440, 9600)) }, [{ path }], 9600, { spatialiser: { panner, stages: [] } });
  const sounding = (from, to) => channels.map((channel) => peakOf(channel.subarray(from, to)) > 0.1);
  expect(sounding(0, 2000)).toEqual([true, false]);
  expect(sounding(7600, 9600)).toEqual([false, true]);
});

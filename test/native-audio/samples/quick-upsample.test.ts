import { upsampled } from '../../../core/sounds/alloy/upsample';
import { quicklyUpsampled } from '../../../native-audio/samples/quick-upsample';
import { errorLevel, noise, signal } from '../../core/sounds/alloy/signals';
import { simdProcessor } from '../rig';

test.each([
  [44100, 48000],
  [8000, 96000],
  [11025, 48000],
  [22254, 44101],
])('from %i Hz to %i Hz the kernel nulls against the plain loop, over both ends of the sound', (from, to) => {
  const sound = signal([noise(from / 2, 1), noise(from / 2, 2)], from);
  const [quick, plain] = [quicklyUpsampled(simdProcessor(), sound, to), upsampled(sound, to)];
  expect(quick.frames).toBe(plain.frames);
  for (const [start, count] of [
    [-70, plain.frames + 140],
    [1237, 50],
  ]) {
    const [got, wanted] = [quick, plain].map(({ read }) => {
      const out = new Float32Array(count).fill(9);
      read(start, out, 2);
      return out;
    });
    expect(errorLevel(got, wanted)).toBeLessThan(-110);
  }
});

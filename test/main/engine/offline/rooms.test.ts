import { createSpatialiser } from '../../../../core/space/recipe';
import { loadSpatialiser } from '../../../../main/material/layouts/load-spatialiser';
import { writeList, writeSound } from '../../../e2e/command-line/material';
import { mix, noise, peakOf, residue, sound } from '../../../native-audio/rig';
import { rendered } from './rendering';

const PATH = '[0 0 0 1 0 send=0.5 cutoff=900 delay=0.01] [0.4 90 0 2 0.2 send=1 bass=2 gain=0.5 delay=0.002]';
const HALL = 'room:hall?decay=0.3';

beforeAll(() => {
  writeSound('hiss.wav', noise(24000));
  const rows = [`0,hiss.wav,${PATH},${HALL}`, `0.7,hiss.wav,,room:cave?decay=0.6`, `1.5,hiss.wav,${PATH},${HALL}`];
  writeList('rooms.csv', 'time,file,path,bus', ...rows);
  writeList('one.csv', 'time,file,bus', `0,hiss.wav,${HALL}`);
});

test('a render is what the live mixer plays, to the end of the tail', async () => {
  const { channels } = await rendered('one.csv', 'binaural');
  const { recipe } = loadSpatialiser('binaural', { method: 'vbap', sampleRate: 48000 });
  const options = { spatialiser: createSpatialiser(recipe), block: () => 256 };
  const live = mix({ a: sound(noise(24000)) }, [{ bus: HALL }], channels[0].length, options);
  expect(residue(channels, live)).toBeLessThan(1e-5);
  expect(peakOf(channels[0].subarray(26000))).toBeGreaterThan(0.01);
  expect(peakOf(channels[0].subarray(-1000))).toBeLessThan(2e-5);
});

test('threads make no difference, and a render from the middle has the tails from before', async () => {
  const whole = await rendered('rooms.csv', 'quad', { measure: true });
  for (const crew of [{ threads: 3 }, { threads: 1, inBackground: true }]) {
    const other = await rendered('rooms.csv', 'quad', { measure: true, ...crew });
    expect(residue(other.channels, whole.channels)).toBe(0);
    expect(other.measurement).toEqual(whole.measurement);
  }
  for (const from of [1.25, 2.05]) {
    const { channels } = await rendered('rooms.csv', 'quad', { from });
    const expected = whole.channels.map((channel) => channel.subarray(Math.round(48000 * from)));
    expect(peakOf(expected[0].subarray(0, 1000))).toBeGreaterThan(0.005);
    expect(residue(channels, expected)).toBeLessThan(1e-5);
  }
});

test('a render with rooms can be stopped', async () => {
  const control = new AbortController();
  const onProgress = () => control.abort(new Error('stopped'));
  await expect(rendered('rooms.csv', 'quad', { signal: control.signal, onProgress })).rejects.toThrow('stopped');
});

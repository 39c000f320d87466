import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeList, writeSound } from '../../../e2e/command-line/material';
import { noise, peakOf } from '../../../native-audio/rig';
import { folder, readChannels } from '../../../rigs/command-line';
import { startStudio } from '../../../rigs/studio';

const path = join(folder, 'out.wav');

async function ended(studio) {
  while (studio.state.rendering.status === 'running') await new Promise((wake) => setTimeout(wake, 10));
  return studio.state.rendering;
}

const studioWith = (sound) => startStudio(join(folder, writeList('piece.csv', 'time,file,azimuth', `0,${sound},67.5`)));

beforeAll(() => writeSound('hiss.wav', noise(24000)));

test('a render is of the piece as it was, with the routing asked for', async () => {
  const studio = await studioWith('hiss.wav');
  await studio.call('render.file', { path, venue: { routing: { mirror: true } } });
  await studio.call('piece.new', { discard: true });
  expect(await ended(studio)).toMatchObject({
    status: 'done',
    outcomes: [{ files: [path], sheet: null, clipping: '' }],
  });
  expect(peakOf((await readChannels(path))[2])).toBeCloseTo(0.5, 2);
  await expect(studio.call('render.file', { path, venue: {} })).rejects.toThrow('nothing to render');
});

test('one runs at a time, and cancelling it leaves the earlier file', async () => {
  const studio = await studioWith('hiss.wav');
  await studio.call('render.file', { path, venue: {} });
  await ended(studio);
  const before = readFileSync(path);
  await studio.call('render.file', { path, venue: { layout: 'binaural' }, to: 1800 });
  await expect(studio.call('render.file', { path, venue: {} })).rejects.toThrow('under way');
  await studio.call('render.cancel', {});
  expect(studio.state.rendering).toMatchObject({ status: 'cancelled', outcomes: [] });
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('what cannot be rendered is refused, or fails with its reason', async () => {
  const studio = await studioWith('hiss.wav');
  const job = { folder: join(folder, 'tour'), name: 'piece', venues: [{}] };
  await expect(studio.call('render.deliver', { ...job, venues: [{}, { layout: 'absent.xml' }] })).rejects.toThrow(
    'absent.xml',
  );
  await expect(studio.call('render.deliver', { ...job, from: 2, to: 1 })).rejects.toThrow('end later');
  await studio.call('render.deliver', { ...job, from: 2 });
  expect(await ended(studio)).toMatchObject({
    status: 'failed',
    problem: expect.stringMatching('nothing to render from 2 s'),
  });
  await expect((await studioWith('gone.wav')).call('render.deliver', job)).rejects.toThrow(/gone\.wav.*Relink/);
  expect(existsSync(job.folder)).toBe(false);
});

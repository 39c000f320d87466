import { cpSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { SKETCH } from '../../../core/protocol/subjects/clips';
import { shippedPath } from '../../../main/io/files/package-root';
import { writePiece } from '../../e2e/command-line/material';
import { peakOf } from '../../native-audio/rig';
import { folder, readChannels, succeed } from '../../rigs/command-line';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';

function library(name) {
  for (const file of ['thud.wav', 'wood.wav', 'crack.wav'])
    cpSync(shippedPath('presets', 'sounds', file), join(folder, name, file));
  return join(folder, name);
}

const morph = (corpus) => ({ generator: 'morphgun', settings: { corpus, seconds: 1, longest: 0.1 } });
const studioWith = (...clips) => startStudio(join(folder, writePiece('morph.spindrift', ...clips)));
const problems = (studio) => studio.state.piece.clips.map(({ content }) => content.problem);

async function rendered(studio) {
  await studio.call('render.file', { path: join(folder, 'out.wav'), venue: { layout: 'quad' } });
  await eventually(() => expect(studio.state.rendering.status).toBe('done'));
  return readChannels('out.wav');
}

test('a sketch that turns into MorphGun is heard from its corpus, and undo turns it back', async () => {
  const studio = await startStudio();
  const before = studio.state.sketch.settings;
  await studio.call('sound.choose', { device: 'none' });
  await studio.call('clip.setGenerator', { id: SKETCH, generator: 'morphgun' });
  expect(studio.state.sketch.settings.azimuth).toEqual(before.azimuth);
  await studio.call('clip.set', { id: SKETCH, address: 'corpus', value: library('heard') });
  const centroids = (await studio.call('clip.choices', { id: SKETCH })).map(({ centroid }) => centroid);
  expect(new Set(centroids).size).toBe(3);
  await studio.call('audition.clip', { id: SKETCH });
  await eventually(() => expect(Math.max(...studio.signals('meters').flat())).toBeGreaterThan(0));
  await expect(studio.call('clip.set', { id: SKETCH, address: 'corpus', value: join(folder, 'none') })).rejects.toThrow(
    'no such',
  );
  for (let step = 0; step < 2; step++) await studio.call('edit.undo', {});
  expect(studio.state.sketch).toMatchObject({ generator: 'spray', settings: before });
});

test('a clip renders the same once it is frozen', async () => {
  const studio = await studioWith(morph(library('frozen')));
  const before = await rendered(studio);
  expect(peakOf(before[0])).toBeGreaterThan(0.05);
  await studio.call('timeline.freeze', { ids: [studio.state.piece.clips[0].id] });
  expect(studio.state.piece.clips[0].kind).toBe('events');
  const after = await rendered(studio);
  expect(peakOf(after[0].map((sample, frame) => sample - before[0][frame]))).toBeLessThan(1e-4);
});

test('a piece opens without its corpus, and choosing it again mends every clip', async () => {
  const [lost, found] = [library('lost'), join(folder, 'found')];
  renameSync(lost, found);
  const studio = await studioWith(morph(lost), morph(lost));
  expect(problems(studio)).toEqual([expect.stringMatching('lost: no such'), expect.stringMatching('lost: no such')]);
  await expect(rendered(studio)).rejects.toThrow('lost: no such');
  await studio.call('clip.set', { id: studio.state.piece.clips[0].id, address: 'corpus', value: found });
  await eventually(() => expect(problems(studio)).toEqual([null, null]));
});

test('a sound that has gone from an index is named on the clip, and stops a render', async () => {
  succeed('harvest', library('stale'), '-o', 'stale.json');
  rmSync(join(folder, 'stale', 'wood.wav'));
  const studio = await studioWith(morph('stale.json'));
  await eventually(() =>
    expect(problems(studio)).toEqual([expect.stringMatching(/wood.wav.*harvest its folder again/)]),
  );
  await expect(rendered(studio)).rejects.toThrow('wood.wav');
});

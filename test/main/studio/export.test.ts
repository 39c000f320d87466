import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from '../../rigs/command-line';
import { startStudio } from '../../rigs/studio';
import { noise, savePieceOf, saveSound } from '../outputs/export/material';

async function outcome(studio) {
  while (studio.state.exporting?.stage === 'running') await new Promise((wake) => setTimeout(wake, 10));
  return studio.state.exporting;
}

test('one export runs at a time, and cancelling it leaves nothing', async () => {
  const studio = await startStudio();
  mkdirSync(join(folder, 'out'));
  await studio.call('export.adm', { path: join(folder, 'out', 'a.wav') });
  await expect(studio.call('export.reaper', { path: join(folder, 'out', 'a.rpp') })).rejects.toThrow(/Another export/);
  await studio.call('export.cancel', {});
  expect([studio.state.exporting, readdirSync(join(folder, 'out'))]).toEqual([null, []]);
});

test('an export is of the piece as it was, whatever is done meanwhile', async () => {
  const studio = await startStudio('whip-crack');
  await studio.call('export.reaper', { path: join(folder, 'b.rpp'), layout: 'quad', seconds: 1 });
  await studio.call('piece.new', {});
  expect(await outcome(studio)).toMatchObject({
    stage: 'done',
    facts: [expect.stringMatching(/^1 stem of 4 channels/)],
  });
  await studio.call('export.adm', { path: join(folder, 'empty.wav') });
  expect(await outcome(studio)).toMatchObject({ stage: 'failed', facts: [expect.stringMatching(/nothing to export/)] });
  expect(existsSync(join(folder, 'empty.wav'))).toBe(false);
});

test('a missing ambisonic file stops an export until it is relinked', async () => {
  const [lost, found] = [saveSound('field.wav', noise(4, 480)), join(folder, 'found.wav')];
  renameSync(lost, found);
  const clips = [{ files: [lost], madeFor: { ambisonics: 'ambix', order: 1 } }];
  const studio = await startStudio(savePieceOf('field.spindrift', { clips }));
  const path = join(folder, 'field-adm.wav');
  await expect(studio.call('export.adm', { path })).rejects.toThrow(/field.wav: no such file.*Relink/);
  await studio.call('sounds.relink', { sound: studio.state.missingSounds[0].sound, to: found });
  await studio.call('export.adm', { path });
  expect((await outcome(studio)).facts[0]).toMatch(/32 events on 32 object tracks/);
});

test('a list carries the fader, names the EQ that it leaves out, and replaces no piece', async () => {
  const [tracks, clips] = [[{ gain: 0.25, eq: [{ gain: 2 }] }], [{ sound: 'palette:wood', start: 2 }]];
  const piece = savePieceOf('listed.spindrift', { version: 3, tracks, clips });
  const studio = await startStudio(piece);
  const path = join(folder, 'listed.csv');
  await studio.call('export.list', { path });
  expect(await outcome(studio)).toMatchObject({ facts: ['1 event.'], warnings: [expect.stringMatching(/EQ/)] });
  expect(readFileSync(path, 'utf8')).toMatch(/^2,.*wood.*,1,0,0,1,0,0.25,/m);
  await studio.call('export.list', { path: piece });
  expect(await outcome(studio)).toMatchObject({ stage: 'failed', facts: [expect.stringMatching(/ends in .csv/)] });
});

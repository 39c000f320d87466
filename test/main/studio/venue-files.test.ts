import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SAMPLES, SEVERAL_LAYOUTS } from '../../core/space/formats/samples';
import { folder, succeed } from '../../rigs/command-line';
import { startStudio } from '../../rigs/studio';

test('a preview changes nothing, and accepting is one edit', async () => {
  const studio = await startStudio();
  const path = join(folder, 'loft.xml');
  writeFileSync(path, SAMPLES.spatgris3);
  const venue = { source: { path }, reading: { mirror: true } };
  const preview = await studio.call('venue.preview', venue);
  expect(preview).toMatchObject({
    format: 'SpatGRIS XML',
    unscaled: true,
    layout: { name: 'loft', speakers: [{ azimuth: 45 }, {}] },
  });
  expect(studio.state.layout.name).toBe('dome-16');
  await studio.call('venue.accept', venue);
  expect(studio.state.layout).toEqual(preview.layout);
  await studio.call('venue.export', { path, format: 'csv' });
  expect(readFileSync(path, 'utf8')).toMatch(/\n1,45,0,/);
  await studio.call('edit.undo', {});
  expect(studio.state.layout.name).toBe('dome-16');
});

test('a table that is refused still shows its columns, so that they can be put right', async () => {
  const studio = await startStudio();
  const source = { text: 'el,az\n120,0\n-120,10' };
  const preview = (reading) => studio.call('venue.preview', { source, reading });
  expect(await preview({})).toMatchObject({
    layout: null,
    fault: expect.stringMatching(/line 2/),
    table: {
      rows: [
        ['120', '0'],
        ['-120', '10'],
      ],
    },
  });
  await expect(studio.call('venue.accept', { source })).rejects.toThrow(/line 2/);
  expect((await preview({ columns: ['azimuth', 'elevation'] })).layout.speakers).toHaveLength(2);
  await expect(preview({ axes: ['left', 'right', 'up'] })).rejects.toThrow(/axes/);
});

test('a preview lists a file’s layouts, and gives an unreadable file’s fault', async () => {
  const studio = await startStudio();
  expect((await studio.call('venue.preview', { source: { text: SEVERAL_LAYOUTS } })).entries).toEqual(['one', 'two']);
  expect((await studio.call('venue.preview', { source: { path: folder } })).fault).toMatch(/folder/);
});

test('proportions are not called metres, in a sheet’s table or in an exported one', async () => {
  const studio = await startStudio();
  const [sheet, path] = [join(folder, 'sheet.txt'), join(folder, 'again.csv')];
  const rows = ['1\t30° left\t1.00', '2\t30° right\t1.00', '3\t180°\t5.00'];
  writeFileSync(sheet, ['Channel\tAzimuth\tRelative distance', ...rows].join('\n'));
  await studio.call('venue.accept', { source: { path: sheet }, reading: {} });
  await studio.call('venue.export', { path, format: 'csv' });
  expect(succeed('layout', 'show', path)).toMatch(/relative distance\s[^]* 5\.00\s*\n[^]*not in metres/);
  const check = succeed('layout', 'check', path);
  expect(check).toMatch(/14\.0 dB louder/);
  expect(check).not.toMatch(/\d ms?\b/);
});

import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { InputError } from '../../../../core/base/input-error';
import { parseLayout, serialiseLayout } from '../../../../core/space/layout';
import { triangulate } from '../../../../core/space/mesh/triangulation';
import { DEFAULT_ROUTING } from '../../../../core/space/routing';
import { loadLayout } from '../../../../main/material/layouts/load-layout';
import { openSpeakersService } from '../../../../main/studio/speakers/service';
import { emptyPiece, plainSketch } from '../../../../main/studio/work';
import { Workbench } from '../../../../main/studio/workbench';
import { folder } from '../../../rigs/command-line';
import { startStudio } from '../../../rigs/studio';

const column = ({ state }, field) => state.layout.speakers.map((one) => one[field]);
const ownMaps = ({ state }) => state.maps.filter(({ builtIn }) => !builtIn).map(({ name }) => name);

async function studioOn(name: string, home?: string) {
  const studio = await startStudio('spiral', home);
  await studio.call('layout.choose', { id: `built-in:${name}` });
  return studio;
}

test('half a hall is typed, mirrored, rotated and added to', async () => {
  const studio = await studioOn('quad');
  await studio.call('layout.remove', { indices: [1, 3] });
  expect(column(studio, 'channel')).toEqual([1, 3]);
  await studio.call('layout.mirror', { mirror: 'left-right', copy: true });
  expect(column(studio, 'azimuth')).toEqual([-45, -135, 45, 135]);
  expect(column(studio, 'channel')).toEqual([1, 3, 4, 5]);
  await expect(studio.call('layout.mirror', { mirror: 'front-back', copy: true })).rejects.toThrow('already');
  await studio.call('layout.rotate', { degrees: -45 });
  await studio.call('layout.mirror', { mirror: 'front-back', indices: [2] });
  expect(column(studio, 'azimuth')).toEqual([-90, 180, 180, 90]);
  await studio.call('layout.add', {});
  expect(studio.state.layout.speakers[4]).toMatchObject({ azimuth: 0, channel: 6 });
  expect(studio.state.layout.description).toBe('');
});

test('an imaginary loudspeaker gives up its channel, and the last real one cannot', async () => {
  const studio = await studioOn('stereo');
  await studio.call('layout.change', { changes: [{ index: 0, imaginary: true }] });
  expect(column(studio, 'channel')).toEqual([0, 2]);
  await expect(studio.call('layout.change', { changes: [{ index: 1, sub: true }] })).rejects.toThrow('Add another');
  await expect(studio.call('layout.remove', { indices: [1] })).rejects.toThrow('Add another');
  await studio.call('layout.change', { changes: [{ index: 0, sub: true }] });
  expect(studio.state.layout.speakers[0]).toMatchObject({ channel: 3, sub: true, imaginary: false });
});

test('channels run out at 256, and then gaps are used', async () => {
  const studio = await studioOn('stereo');
  const rings = [{ count: 255, elevation: 20, distance: 1 }];
  await expect(studio.call('layout.build', { rings })).rejects.toThrow('only 256 channels');
  await studio.call('layout.change', { changes: [{ index: 1, channel: 256 }] });
  await studio.call('layout.add', {});
  expect(column(studio, 'channel')).toEqual([1, 256, 2]);
});

test('whatever is done, the layout can be panned to and stored, and undo brings back the one before', async () => {
  const studio = await studioOn('5.1');
  const index = fc.nat(7);
  const indices = fc.array(index, { maxLength: 6 });
  const angle = (most) => fc.oneof(fc.constantFrom(0, 90, -90), fc.double({ min: -most, max: most, noNaN: true }));
  const place = { elevation: angle(90), distance: fc.constantFrom(0, 1, 4.2, 1e5) };
  const marks = {
    sub: fc.boolean(),
    imaginary: fc.boolean(),
    muted: fc.boolean(),
    label: fc.string({ unit: 'binary' }),
  };
  const change = fc.record(
    { index, azimuth: angle(720), channel: fc.nat(257), ...place, ...marks },
    { requiredKeys: ['index'] },
  );
  const ring = fc.record({ count: fc.nat(7), ...place });
  const commands = Object.entries({
    change: { changes: fc.array(change, { maxLength: 5 }) },
    add: {},
    remove: { indices },
    build: { rings: fc.array(ring, { maxLength: 2 }), replace: fc.boolean() },
    rotate: { degrees: angle(360) },
    mirror: { indices, mirror: fc.constantFrom('left-right', 'front-back', 'up-down'), copy: fc.boolean() },
    setName: { name: fc.string() },
  }).map(([name, fields]) => fc.tuple(fc.constant(`layout.${name}`), fc.record(fields)));
  let changed = 0;
  for (const [name, parameters] of fc.sample(fc.oneof(...commands), { seed: 3, numRuns: 250 })) {
    const before = studio.state.layout;
    await studio.call(name, parameters).catch((error) => expect(error).toBeInstanceOf(InputError));
    const after = studio.state.layout;
    if (after === before) continue;
    changed++;
    expect(parseLayout(serialiseLayout(after))).toEqual(after);
    expect(triangulate(after).faces.length).toBeGreaterThan(3);
    await studio.call('edit.undo', {});
    expect(studio.state.layout).toBe(before);
    await studio.call('edit.redo', {});
  }
  expect(changed).toBeGreaterThan(80);
});

test('saved maps, and edits that were left for another layout, are at hand after a restart', async () => {
  const first = await studioOn('quad');
  await first.call('layout.rotate', { degrees: 10 });
  expect(first.state.chosenMap).toBeNull();
  await first.call('layout.save', { path: join(folder, 'Chapel') });
  expect(loadLayout(join(folder, 'Chapel.json'))).toEqual(first.state.layout);
  expect(first.state.chosenMap).toBe('own:Chapel');
  await first.call('layout.rotate', { degrees: 10 });
  await first.call('layout.choose', { id: 'built-in:stereo' });
  await first.close();

  const second = await startStudio('spiral', first.home);
  expect(ownMaps(second)).toEqual(['Chapel (edited)', 'Chapel']);
  await second.call('layout.choose', { id: 'own:Chapel' });
  expect(column(second, 'azimuth')[0]).toBe(-35);
  await second.call('layout.forget', { id: 'own:Chapel (edited)' });
  expect(ownMaps(second)).toEqual(['Chapel']);
});

test('a layout that another service opens joins the list, and undoing adds nothing', () => {
  process.env.SPINDRIFT_HOME = mkdtempSync(join(folder, 'home-'));
  const work = { piece: emptyPiece(), sketch: plainSketch(), variations: [], layout: loadLayout('quad') };
  const bench = new Workbench(work, DEFAULT_ROUTING);
  openSpeakersService(bench);
  bench.edit('open', { layout: { ...loadLayout('ring-8'), name: 'Cube' } });
  expect(bench.state.chosenMap).toBe('own:Cube');
  bench.undo();
  expect([bench.state.chosenMap, ownMaps(bench)]).toEqual(['built-in:quad', ['Cube']]);
});

test('a list of maps from a newer Spindrift is left as it is, with a warning', async () => {
  const home = mkdtempSync(join(folder, 'home-'));
  const newer = '{"format": "spindrift-maps", "version": 2}';
  writeFileSync(join(home, 'maps.json'), newer);
  const studio = await studioOn('quad', home);
  await studio.call('layout.save', { path: join(folder, 'Attic.json') });
  expect(ownMaps(studio)).toEqual(['Attic']);
  expect(readFileSync(join(home, 'maps.json'), 'utf8')).toBe(newer);
  expect(studio.signals('notice')).toContainEqual({ level: 'warning', text: expect.stringContaining('maps.json') });
});

test('halls of one name are all listed, and a variant in a new file takes its name', async () => {
  const studio = await studioOn('quad');
  for (const side of [30, 80]) await studio.call('venue.accept', { source: { text: `azimuth\n-${side}\n${side}` } });
  expect(ownMaps(studio)).toEqual(['Pasted table (2)', 'Pasted table']);
  await studio.call('layout.choose', { id: studio.state.maps[1].id });
  expect(column(studio, 'azimuth')).toEqual([-30, 30]);
  for (const degrees of [5, 10]) {
    await studio.call('layout.rotate', { degrees });
    await studio.call('layout.save', { path: join(folder, 'Turned.json') });
  }
  await studio.call('layout.forget', { id: studio.state.maps[2].id });
  expect(ownMaps(studio)).toEqual(['Turned', 'Pasted table']);
  expect((await studio.call('layout.get', { id: 'own:Pasted table' })).speakers[1].azimuth).toBe(80);
});

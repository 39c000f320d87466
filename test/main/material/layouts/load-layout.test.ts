import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serialiseLayout } from '../../../../core/space/layout';
import { createSpatialiser } from '../../../../core/space/recipe';
import { outputChannels } from '../../../../core/space/spatialiser';
import { shippedPath } from '../../../../main/io/files/package-root';
import { builtInLayouts, loadLayout } from '../../../../main/material/layouts/load-layout';
import { loadSpatialiser } from '../../../../main/material/layouts/load-spatialiser';

const folder = mkdtempSync(join(tmpdir(), 'spindrift-maps-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, content: string | Buffer) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const RING = [-22.5, 22.5, -67.5, 67.5, -112.5, 112.5, -157.5, 157.5];

test.each([
  ['stereo', [-30, 30]],
  ['quad', [-45, 45, -135, 135]],
  ['ring-8', RING],
  ['Dome-16', [...RING, ...RING]],
  ['5.1', [-30, 30, 0, 'sub', -110, 110]],
  ['3+7+0', [0, -30, 30, -45, 45, -90, 90, -135, 135, 180, 'sub', 'sub']],
  ['7.1.4', [-30, 30, 0, 'sub', -135, 135, -90, 90, -45, 45, -135, 135]],
])('%s has its channels in the customary order', (name, azimuths) => {
  const { speakers } = loadLayout(name);
  expect(speakers.map(({ channel, sub, azimuth }) => [channel, sub ? 'sub' : azimuth])).toEqual(
    azimuths.map((azimuth, index) => [index + 1, azimuth]),
  );
});

test.each(builtInLayouts())('$name is stored under its own name, as Spindrift would write it', (layout) => {
  expect(readFileSync(shippedPath('loudspeaker-maps', `${layout.name}.json`), 'utf8')).toBe(serialiseLayout(layout));
});

test('a map saved as UTF-16 reads the same, and takes its name from the file', () => {
  const path = saved('hall.json', Buffer.from('\uFEFF[{"channel": 3, "azimuth": 10}]\r\n', 'utf16le'));
  expect(loadLayout(path)).toMatchObject({ name: 'hall', speakers: [{ channel: 3, azimuth: 10 }] });
});

test('faults name the file, and an unknown name lists the built-ins', () => {
  expect(() => loadLayout(saved('bad.json', '[{"channel": 0}]'))).toThrow(/bad\.json: speakers\[0\]\.channel/);
  expect(() => loadLayout(folder)).toThrow(/is a folder/);
  expect(() => loadLayout('dome-17')).toThrow(/"dome-17".*stereo, quad.*dome-16.*binaural, ambix/);
  expect(() => loadLayout('binaural')).toThrow(/has no map/);
});

test.each([
  ['5.1', 'vbap', undefined, { channels: 6, order: undefined }],
  ['dome-24', 'hoa', 2, { channels: 24, order: 2 }],
  ['ambix', 'vbap', undefined, { channels: 16, order: 3 }],
  ['ambix', 'hoa', 7, { channels: 64, order: 7 }],
  ['binaural', 'vbap', undefined, { channels: 2, order: 3 }],
] as const)('the recipe for %s by %s can be posted to a thread', (name, method, order, expected) => {
  const loaded = loadSpatialiser(name, { method, order, sampleRate: 48_000 });
  expect(loaded).toMatchObject({ name, ...expected });
  expect(outputChannels(createSpatialiser(structuredClone(loaded.recipe)))).toBe(expected.channels);
});

test('a render that could only be silent is refused', () => {
  const path = saved('muted.json', '[{"channel": 1, "azimuth": 0, "muted": true}]');
  expect(() => loadSpatialiser(path, { method: 'vbap', sampleRate: 48_000 })).toThrow(/muted\.json: every loudspeaker/);
});

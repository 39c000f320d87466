import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadLayout } from '../../../main/material/layouts/load-layout';
import { studioSpatialiser } from '../../../main/studio/hall/studio-spatialiser';
import { folder } from '../../rigs/command-line';
import { startStudio } from '../../rigs/studio';

function decoderFile(name: string, Routing: number[]) {
  const Matrix = Routing.map((_, row) => [1, row % 2 ? -1 : 1, 0, 0]);
  writeFileSync(
    join(folder, name),
    JSON.stringify({ Decoder: { ExpectedInputNormalization: 'sn3d', Matrix, Routing } }),
  );
  return join(folder, name);
}

test('the routing is changed field by field, and kept for the next start', async () => {
  const first = await startStudio();
  await first.call('routing.set', { method: 'hoa', order: 2, crossover: 90 });
  const { hallRevision } = first.state;
  await first.call('routing.set', { rotate: 15 });
  expect(first.state.hallRevision).toBe(hallRevision);
  await first.call('routing.set', { order: null });
  expect(first.state.hallRevision).toBe(hallRevision + 1);
  await expect(first.call('routing.set', { crossover: 5 })).rejects.toThrow(/crossover: expected a number from 40/);
  await expect(first.call('routing.set', { sofa: join(folder, 'absent.sofa') })).rejects.toThrow(/no such file/);
  await first.close();
  expect((await startStudio(undefined, first.home)).state.routing).toStrictEqual({
    method: 'hoa',
    crossover: 90,
    rotate: 15,
  });
});

test("a hall's decoder must suit the layout, is measured beside ours, and gives way to ours if it goes", async () => {
  const studio = await startStudio();
  await expect(studio.call('routing.set', { decoder: decoderFile('far.json', [1, 40]) })).rejects.toThrow(/channel 40/);
  const decoder = decoderFile('near.json', [1, 2]);
  await studio.call('routing.set', { decoder, method: 'hoa' });
  const [report, shared] = await Promise.all([studio.call('hall.check', {}), studio.call('hall.check', {})]);
  expect(shared).toBe(report);
  expect(report.methods.map(({ method }) => method)).toEqual(['vbap', 'hoa', 'decoder']);
  const hall = { work: { layout: loadLayout('dome-16') }, routing: studio.state.routing };
  expect(studioSpatialiser(hall, 48_000).order).toBe(1);
  expect(studioSpatialiser(hall, 48_000, 'quad').applied.decoder).toBeUndefined();

  rmSync(decoder);
  expect((await studio.call('hall.check', {})).warnings[0].message).toMatch(/decoder is not in use.*near.json/);
  expect(studioSpatialiser(hall, 48_000)).toMatchObject({ order: 4, warnings: [expect.stringMatching(/not in use/)] });
});

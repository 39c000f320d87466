import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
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

async function delivered(studio, job) {
  await studio.call('render.deliver', job);
  return (await ended(studio)).outcomes;
}

test('pasted halls get a folder each, in one run or in two, and a hall that comes back gets its own again', async () => {
  const studio = await studioWith('hiss.wav');
  const job = { folder: join(folder, 'pasted'), name: 'piece', venues: [{}] };
  const paste = (side) => studio.call('venue.accept', { source: { text: `channel,azimuth\n1,-${side}\n2,${side}` } });
  await paste(30);
  const narrow = studio.state.layout;
  await delivered(studio, job);
  await paste(80);
  expect(await studio.call('render.deliverReplaces', job)).toEqual([]);
  expect((await delivered(studio, { ...job, name: 'other' }))[0].facts).toEqual([
    expect.stringMatching(/in "Pasted table-2"/),
  ]);
  const both = await delivered(studio, { ...job, venues: [{}, { layout: narrow }] });
  expect(both.map(({ files }) => basename(dirname(files[0])))).toEqual(['Pasted table-2', 'Pasted table']);
  expect(both[1].facts).toEqual(['Replaced "piece.wav", "piece-channel-sheet.html", "piece-figures.json".']);

  const named = { ...job, venues: [{ name: 'Pasted table' }] };
  expect(await studio.call('render.deliverReplaces', named)).toMatchObject([{ ofAnotherHall: true }]);
  expect((await delivered(studio, named))[0].warnings).toEqual([expect.stringMatching('for other loudspeakers')]);
});

test('the loop, the range and the tour stay with their piece', async () => {
  const studio = await studioWith('hiss.wav');
  const file = join(folder, 'kept', 'toured.spindrift');
  const routing = { sofa: join(folder, 'kept', 'head.sofa') };
  const tour = [
    { name: 'Graz', layout: studio.state.layout },
    { layout: 'binaural', routing },
  ];
  await studio.call('transport.loop', { range: [0.1, 0.3] });
  expect(studio.state).toMatchObject({ document: { unsaved: false }, history: { undo: null } });
  await studio.call('render.plan', { tour, range: { from: 0.2, to: 0.4 } });
  await studio.call('piece.save', { path: file });
  expect(readFileSync(file, 'utf8')).toContain('"sofa": "head.sofa"');

  const { pieceId } = studio.state;
  await studio.call('piece.open', { path: 'spiral' });
  const { piece, transport } = studio.state;
  expect([piece.tour, piece.renderRange, transport.loop]).toEqual([undefined, undefined, null]);
  expect(studio.state.pieceId).not.toBe(pieceId);
  await studio.call('piece.open', { path: file });
  expect(studio.state).toMatchObject({
    piece: { tour, renderRange: { from: 0.2, to: 0.4 } },
    transport: { loop: [0.1, 0.3] },
  });
});

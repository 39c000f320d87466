import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { typedTime } from '../../../core/base/text/typed-number';
import { SPECTROGRAM } from '../../../core/protocol/subjects/spectrogram';
import { folder, readChannels, spindrift, succeed } from '../../rigs/command-line';
import { startStudio } from '../../rigs/studio';

function pieceFile(fields) {
  const path = join(folder, 'marked.spindrift');
  writeFileSync(path, JSON.stringify({ format: 'spindrift-piece', version: 3, ...fields }));
  return path;
}

const spray = { id: 'a', generator: 'spray', settings: { sound: 'palette:wood', seconds: 2 } };
const markers = [
  { time: 0.25, name: '2nd part' },
  { time: 0.5, end: 0.75, name: 'Coda' },
  { time: 1, name: '7' },
];

describe('markers', () => {
  test('stay in time order through edits, which can be undone', async () => {
    const studio = await startStudio(pieceFile({ clips: [] }));
    await studio.call('marker.add', { time: 5 });
    expect(await studio.call('marker.add', { time: 1, end: 3 })).toBe(0);
    await expect(studio.call('marker.change', { marker: 0, time: 4 })).rejects.toThrow('must end later');
    expect(await studio.call('marker.change', { marker: 0, time: 9, end: null })).toBe(1);
    expect(studio.state.piece.markers).toEqual([
      { time: 5, name: 'A' },
      { time: 9, name: 'B' },
    ]);
    await studio.call('marker.remove', { marker: 0 });
    await expect(studio.call('marker.remove', { marker: 1 })).rejects.toThrow('not in the piece');
    await studio.call('edit.undo', {});
    expect(studio.state.piece.markers).toHaveLength(2);
  });

  test('name times, unless the name reads as a number', () => {
    const read = (text, edge = 'start') => typedTime(text, markers, edge);
    expect([read('2nd part'), read('coda'), read('Coda', 'end'), read('7'), read('1:30')]).toEqual([
      0.25, 0.5, 0.75, 7, 90,
    ]);
    expect(() => read('Cods')).toThrow('Did you mean "Coda"?');
    expect(() => typedTime('Coda', [...markers, ...markers], 'start')).toThrow('2 markers are called');
  });

  test('serve in flags, and for one venue of a delivery', async () => {
    const path = pieceFile({ clips: [spray], markers });
    const common = [path, '--layout', 'stereo', '--threads', 1];
    succeed('render', ...common, '--from', '2nd part', '--to', 'Coda', '-o', 'part.wav');
    expect((await readChannels('part.wav'))[0]).toHaveLength(24_000);
    succeed('deliver', ...common, '--with', 'from=Coda,name=hall', '--to', 'Coda', '-o', 'tour');
    expect((await readChannels(join('tour', 'hall', 'marked.wav')))[0]).toHaveLength(12_000);
    expect(succeed('events', path, '--seconds', 'Coda').stdout).toBe(succeed('events', path, '--seconds', 0.75).stdout);
    expect(spindrift('play', path, '--layout', 'stereo', '--from', 'Finale').stderr).toMatch(
      /--from: "Finale" is neither a time nor a marker/,
    );
  });
});

test('another generator leaves no lane that names nothing', async () => {
  const lanes = { gain: [{ time: 0, value: 0.5 }], 'settings/rate/position/add': [{ time: 0, value: 1 }] };
  const studio = await startStudio(pieceFile({ clips: [{ ...spray, lanes }] }));
  await studio.call('clip.setGenerator', { id: 'a', generator: 'soundscape' });
  expect(studio.state.piece.clips[0].lanes).toEqual({ gain: lanes.gain });
  expect(studio.signals('notice').at(-1).text).toMatch(/removed: .*rate position add/);
  await studio.call('edit.undo', {});
  expect(studio.state.piece.clips[0].lanes).toEqual(lanes);
});

test('the spectrogram measures the mix, and begins again only after an edit that is heard', async () => {
  const wav = Buffer.alloc(44 + 2 * 48_000);
  wav.write('RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0\x80\xbb\0\0\0\x77\x01\0\x02\0\x10\0data', 'latin1');
  wav.writeUInt32LE(wav.length - 8, 4);
  wav.writeUInt32LE(wav.length - 44, 40);
  for (let i = 0; i < 48_000; i++)
    wav.writeInt16LE(Math.round(16_384 * Math.sin((2 * Math.PI * 5000 * i) / 48_000)), 44 + 2 * i);
  writeFileSync(join(folder, 'tone.wav'), wav);
  const studio = await startStudio(pieceFile({ clips: [{ sound: 'tone.wav', start: 1 }] }));
  const { bands, lowest, highest, floor } = SPECTROGRAM;
  async function read() {
    let part;
    do part = await studio.call('spectrogram.read', {});
    while (part.progress < 1);
    const levels = Buffer.from(part.levels, 'base64');
    return { ...part, at: (time) => [...levels.subarray(bands * Math.floor(time / part.step)).subarray(0, bands)] };
  }
  const band = Math.floor((bands * Math.log(5000 / lowest)) / Math.log(highest / lowest));
  const level = (column) => floor * (1 - column[band] / 255);

  const first = await read();
  expect(Math.max(...first.at(0.9))).toBe(0);
  expect(Math.abs(level(first.at(1.5)) + 9.03)).toBeLessThan(0.5);
  await studio.call('marker.add', { time: 1 });
  expect((await read()).revision).toBe(first.revision);
  await studio.call('mix.draw', {
    lanes: [{ owner: { kind: 'master' }, address: 'gain', points: [{ time: 0, value: 0.1 }] }],
  });
  expect(await studio.call('spectrogram.read', { revision: first.revision, columns: 9 })).toMatchObject({ first: 0 });
  expect(Math.abs(level((await read()).at(1.5)) + 29.03)).toBeLessThan(0.5);
});

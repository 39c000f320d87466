import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOM_PRESET_NAMES } from '../../../core/piece/mix/room-presets';
import { bandFrequency } from '../../../core/piece/mix/strip-spectrum';
import { loadInput } from '../../../main/material/pieces/load-input';
import { writeSound } from '../../e2e/command-line/material';
import { tone } from '../../native-audio/rig';
import { folder } from '../../rigs/command-line';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';

const lane = (...pairs) => pairs.map(([time, value]) => ({ time, value }));
const TRACK = { kind: 'track', track: 0 };
const clips = [{ sound: 'palette:wood', start: 2 }];

function written(name, fields) {
  const path = join(folder, `${name}.spindrift`);
  writeFileSync(path, JSON.stringify({ format: 'spindrift-piece', version: 3, clips, ...fields }));
  return path;
}

/** The mix as it comes back from the file. */
async function saved(studio) {
  const path = join(studio.home, 'saved.spindrift');
  await studio.call('piece.save', { path });
  const { tracks, rooms } = loadInput(path);
  expect({ tracks, rooms }).toEqual({ tracks: studio.state.piece.tracks, rooms: studio.state.piece.rooms });
  return loadInput(path);
}

test('lanes follow their bands, and go with a band, a box or the compressor', async () => {
  const [low, high] = [lane([0, 100]), lane([0, 9000])];
  const studio = await startStudio(
    written('parts', {
      tracks: [{ eq: [{}, {}, {}], lanes: { 'eq/1/frequency': low, 'eq/2/q': lane([0, 2]), 'eq/3/frequency': high } }],
      rooms: [{ name: 'box', reflections: {}, lanes: { 'reflections/width': lane([0, 9]), decay: lane([0, 2]) } }],
      master: { compressor: {}, lanes: { 'compressor/ratio': lane([0, 3]) } },
    }),
  );
  await studio.call('mix.removeBand', { owner: TRACK, band: 2 });
  await studio.call('room.box', { room: 'box', on: false });
  await studio.call('mix.compressor', { on: false });
  const { tracks, rooms, master } = await saved(studio);
  expect(tracks[0].lanes).toEqual({ 'eq/1/frequency': low, 'eq/2/frequency': high });
  expect(rooms).toEqual([{ name: 'box', lanes: { decay: lane([0, 2]) } }]);
  expect(master ?? {}).toEqual({});

  await expect(studio.call('mix.removeBand', { owner: TRACK, band: 3 })).rejects.toThrow('no band 3');
  await expect(studio.call('mix.addBand', { owner: { kind: 'room', room: 'box' } })).rejects.toThrow('Only a track');
  for (let band = 3; band <= 8; band++) await studio.call('mix.addBand', { owner: TRACK });
  await expect(studio.call('mix.addBand', { owner: TRACK })).rejects.toThrow('at most 8 bands');
  for (let band = 1; band <= 8; band++) await studio.call('mix.removeBand', { owner: TRACK, band: 1 });
  expect(Object.keys((await saved(studio)).tracks[0])).toEqual(['name', 'muted', 'solo']);
});

test('tracks follow their room when it is renamed or removed, and undo brings it back', async () => {
  const studio = await startStudio(written('dry', {}));
  for (const preset of ROOM_PRESET_NAMES) await studio.call('room.add', { preset });
  expect(await studio.call('room.add', { preset: 'church', track: 0 })).toBe('Church 2');
  await expect(studio.call('room.rename', { room: 'Church 2', name: 'Plate' })).rejects.toThrow('Another room');
  await expect(studio.call('room.rename', { room: 'Church 2', name: ' ' })).rejects.toThrow('needs a name');
  await expect(studio.call('track.room', { track: 0, room: 'Cave' })).rejects.toThrow('no room "Cave"');
  await studio.call('room.rename', { room: 'Church 2', name: 'Nave' });
  await studio.call('room.box', { room: 'Cathedral', on: true });
  expect((await saved(studio)).tracks[0].room).toBe('Nave');
  await studio.call('room.remove', { room: 'Nave' });
  expect((await saved(studio)).tracks[0].room).toBeUndefined();
  await studio.call('edit.undo', {});
  expect((await saved(studio)).tracks[0].room).toBe('Nave');
});

test('an added piece brings its tracks’ mix and rooms, and names what it leaves', async () => {
  const name = written('mixed', {
    tracks: [{ name: 'Far', room: 'nave', lanes: { gain: lane([0, 0], [4, 1]) } }],
    rooms: [{ name: 'nave', decay: 4 }],
    master: { gain: 0.5 },
  });
  const studio = await startStudio(written('host', { rooms: [{ name: 'nave', decay: 1 }] }));
  await studio.call('timeline.addPreset', { name, start: 30 });
  const { tracks, rooms, clips } = await saved(studio);
  expect(clips[1]).toMatchObject({ track: 1, start: 30 });
  expect(tracks[1]).toMatchObject({ name: 'Far', room: 'nave 2', lanes: { gain: lane([30, 0.5], [32, 1]) } });
  expect(rooms.map(({ decay }) => decay)).toEqual([1, 4]);
  expect(studio.signals('notice').at(-1).text).toBe('The piece was added without its master.');

  await studio.call('timeline.addPreset', { name, start: 60, track: 0 });
  expect(studio.state.piece.tracks[0]).toEqual(tracks[0]);
  expect(studio.signals('notice').at(-1).text).toContain('the mix of "Far", as track 1 is in use');
});

test('the meters show each track after its fader, and a spectrum is sent once it is asked for', async () => {
  writeSound(
    'sine.wav',
    tone(1280, 48000).map((x) => x / 2),
  );
  const studio = await startStudio(
    written('metered', {
      clips: [{ sound: 'sine.wav', track: 1, loop: true, duration: 600, azimuth: 22.5 }],
      tracks: [{}, { gain: 0.5 }],
      master: { compressor: { threshold: 0.0177, ratio: 2 } },
    }),
  );
  await studio.call('transport.play', {});
  // The tone's RMS level is 20 dB over the threshold.
  await eventually(() => expect(studio.signals('strips').at(-1).reduction).toBeCloseTo(10, 0));
  const { tracks, master } = studio.signals('strips').at(-1);
  expect(tracks[0]).toBe(0);
  expect(tracks[1]).toBeGreaterThan(0.14);
  expect(tracks[1]).toBeLessThan(0.26);
  expect(master).toBeLessThan(tracks[1] / 2);
  expect(studio.signals('spectra')).toEqual([]);

  await studio.call('sound.analyse', { strip: 1 });
  await eventually(() => {
    const [{ strip, levels }] = studio.signals('spectra').at(-1);
    expect([strip, bandFrequency(levels.indexOf(Math.max(...levels)))]).toEqual([1, 1280]);
    expect(Math.max(...levels) - levels[48]).toBeGreaterThan(60);
  });
});

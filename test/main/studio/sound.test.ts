import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packMarks } from '../../../core/events/editing/marks';
import { SKETCH } from '../../../core/protocol/subjects/clips';
import { DEFAULT_ROUTING } from '../../../core/space/routing';
import { loadLayout } from '../../../main/material/layouts/load-layout';
import { loadInput } from '../../../main/material/pieces/load-input';
import { openSoundService } from '../../../main/studio/sound/service';
import { emptyPiece, plainSketch } from '../../../main/studio/work';
import { Workbench } from '../../../main/studio/workbench';
import { peakOf } from '../../native-audio/rig';
import { folder } from '../../rigs/command-line';
import { describeWithPulse } from '../../rigs/pulse';
import { startPulse, until } from '../../rigs/pulse-server';
import { startStudio } from '../../rigs/studio';

const list = join(folder, 'steady.csv');
const rows = Array.from({ length: 300 }, (_, i) => `${i / 5},palette:breath,90,0.1`);
writeFileSync(list, ['time,file,azimuth,gain', ...rows].join('\n'));

const clock = (studio) => studio.signals('clock').at(-1);
const meters = (studio) => studio.signals('meters').at(-1) ?? [];
const sounds = (studio) => meters(studio).some((peak) => peak > 0);

async function startSilent() {
  const studio = await startStudio(list);
  await studio.call('sound.choose', { device: 'none' });
  return studio;
}

test('with no device the piece plays, loops, stops and ends, and the views are fed', async () => {
  const studio = await startSilent();
  await studio.call('transport.loop', { range: [10, 10.5] });
  await studio.call('transport.play', { from: 10.3 });
  await until(() => clock(studio)?.piece < 10.3 && sounds(studio), 'the loop to come round');
  expect(meters(studio)).toHaveLength(16);
  expect(
    studio
      .signals('sounding')
      .findLast(({ length }) => length)
      .slice(0, 4),
  ).toEqual([90, 0, 1, 0]);

  await studio.call('transport.stop', {});
  expect(studio.state.transport.playing).toBe(false);
  expect(Math.abs(studio.state.transport.position - 10.25)).toBeLessThanOrEqual(0.25);
  await until(() => clock(studio).piece === null && !sounds(studio), 'silence');
  await studio.call('transport.play', { from: 61.5 });
  await until(() => !studio.state.transport.playing, 'the end');
  expect(studio.state.transport.position).toBe(61.5);
  await expect(studio.call('transport.loop', { range: [2, 2] })).rejects.toThrow('must end after');
});

test('edits of the piece and the layout are heard while it plays, and opening another piece stops it', async () => {
  const { layout } = (await startSilent()).state;
  const piece = loadInput(list);
  const bench = new Workbench({ piece, sketch: plainSketch(), variations: [], layout }, DEFAULT_ROUTING);
  const { handlers, close } = openSoundService(bench);
  let peaks = [];
  const heard = () => peaks.flatMap((peak, i) => (peak > 0 ? i + 1 : [])).join();
  bench.join(({ name, value }) => name === 'meters' && (peaks = value));
  bench.changed();
  try {
    await handlers['sound.choose']({ device: 'none' });
    await handlers['transport.play']({});
    bench.edit('Layout', { layout: loadLayout('stereo') });
    await until(() => heard() === '2', 'the right loudspeaker');
    const events = piece.clips[0].events.map((event) => ({ ...event, azimuth: -30 }));
    bench.edit('Mirror', { piece: { ...piece, clips: [{ ...piece.clips[0], events }] } });
    await until(() => heard() === '1', 'the left loudspeaker');
    bench.edit('Layout', { layout: loadLayout('dome-64') });
    await until(() => peaks.length === 64 && heard(), 'the larger layout');
    bench.edit('Mute', { layout: { ...layout, speakers: layout.speakers.map((it) => ({ ...it, muted: true })) } });
    await until(() => !heard() && bench.state.audio.problem, 'silence');
    bench.begin(emptyPiece());
    expect(bench.state.transport).toEqual({ playing: false, position: 0, loop: null });
  } finally {
    await close();
  }
});

test('selected events are heard alone and at once, however late in their clip they lie', async () => {
  const studio = await startSilent();
  const [{ id, content }] = studio.state.piece.clips;
  const hear = (among) => studio.call('audition.events', { id, revision: content.revision, among });
  await expect(hear('')).rejects.toThrow('nothing to hear');
  await hear(packMarks(Uint8Array.from(rows, (_, index) => Number(index === 299))));
  await until(() => sounds(studio), 'the last event');
  expect(clock(studio).audition?.time ?? 0).toBeLessThan(30);
});

test('auditions replace each other, and a panic ends all, even what has not begun', async () => {
  const studio = await startSilent();
  await studio.call('audition.clip', { id: SKETCH });
  await until(() => clock(studio)?.audition?.clip === SKETCH && sounds(studio), 'the sketch');
  await studio.call('audition.sound', { sound: 'palette:wood' });
  await until(() => clock(studio).audition === null, 'the sound to end');
  await expect(studio.call('audition.sound', { sound: join(folder, 'no.wav') })).rejects.toThrow('no.wav');

  await studio.call('speakers.walk', { on: true });
  const waiting = [studio.call('audition.preset', { name: 'spiral' }), studio.call('transport.play', {})];
  await Promise.all([...waiting, studio.call('sound.panic', {})]);
  await until(() => !sounds(studio), 'silence');
  expect([clock(studio), studio.state.speakerTest.walking]).toEqual([{ piece: null, audition: null }, false]);
});

describeWithPulse('on a device', () => {
  let pulse;
  const usual = process.env;
  beforeAll(async () => void (pulse = await startPulse()));
  beforeEach(() => void (process.env = { ...usual, ...pulse.env }));
  afterAll(async () => {
    process.env = usual;
    await pulse.stop();
  });
  const device = { hostApi: 'ALSA', name: 'pulse' };
  const soundingChannels = (channels) => channels.flatMap((channel, i) => (peakOf(channel) > 0 ? i + 1 : []));

  test('the test noise and a solo reach their channels alone, and the choice is remembered', async () => {
    const studio = await startStudio(list);
    await studio.call('sound.choose', { device, buffer: 2048 });
    const { speakers } = studio.state.layout;
    const right = speakers.findIndex(({ azimuth, elevation }) => azimuth > 60 && azimuth < 120 && elevation < 10);
    const recording = await pulse.record();
    await studio.call('speakers.burst', { index: 12 });
    expect(studio.state.speakerTest.sounding).toBe(12);
    await until(() => studio.signals('meters').some((peaks) => peaks[12] > 0), 'the burst');
    await until(() => !sounds(studio), 'its end');
    await studio.call('speakers.solo', { indices: [right] });
    await studio.call('transport.play', { from: 5 });
    await until(() => clock(studio).piece > 5.3, 'the piece');
    await studio.call('sound.level', { level: -6 });
    await studio.close();
    expect(soundingChannels(await recording.stop())).toEqual([speakers[right].channel, speakers[12].channel]);

    const { state } = await startStudio(list, studio.home);
    expect(state).toMatchObject({ audio: { choice: { device, buffer: 2048 } }, masterLevel: -6 });
  });

  test('a stereo device behind the sound server is monitored on, and one that refuses leaves the studio playing', async () => {
    Object.assign(process.env, pulse.laptopEnv);
    const studio = await startStudio(list);
    await studio.call('sound.choose', { device });
    expect(studio.state.audio).toMatchObject({ channels: 2, monitoring: { kind: 'binaural' } });
    await studio.call('transport.play', {});
    await until(() => meters(studio)[1] > 1.5 * meters(studio)[0], 'a sound in the right ear');
    const nearest = (wanted) =>
      studio.state.layout.speakers.findIndex(({ azimuth }) => Math.abs(azimuth - wanted) < 30);
    await studio.call('speakers.solo', { indices: [nearest(-90)] });
    await until(() => !sounds(studio), 'a loudspeaker that has nothing to play');
    await studio.call('speakers.solo', { indices: [nearest(90)] });
    await until(() => meters(studio)[1] > 1.5 * meters(studio)[0], 'the loudspeaker on the right');
    await studio.call('layout.choose', { id: studio.state.maps.find(({ name }) => name === 'quad').id });
    await until(() => studio.state.audio.monitoring.notice.startsWith('quad'), 'the new layout');
    expect(studio.signals('notice').filter(({ text }) => text.startsWith('quad'))).toEqual([]);
    await studio.call('edit.undo', {});
    await studio.call('sound.choose', { device: { ...device, name: 'refusing' } });
    expect(studio.state.audio).toMatchObject({ device: null, problem: expect.stringContaining('would not open') });
    await until(() => meters(studio).length === 16 && sounds(studio), 'silent playing');
  });

  test('a performance carries on through a change of buffer, and an unplug with "Try again"', async () => {
    const studio = await startStudio(list);
    await studio.call('sound.choose', { device, buffer: 1024 });
    await studio.call('stage.choose', { recording: false });
    await studio.call('stage.start', {});
    const isHeard = async () => soundingChannels(await (await pulse.record()).stop()).length > 0;
    await studio.call('sound.choose', { buffer: 4096 });
    await until(isHeard, 'the longer buffer');
    await pulse.unplug();
    await until(() => studio.state.audio.problem, 'the loss');
    await pulse.plugIn();
    await studio.call('sound.choose', {});
    expect(studio.state).toMatchObject({ audio: { problem: null, device }, stage: { performing: 'piece' } });
    await until(isHeard, 'the device');
  });

  test('a device that stalls is given up while the piece goes on, and can be chosen again', async () => {
    const studio = await startStudio(list);
    await studio.call('sound.choose', { device, buffer: 2048 });
    await studio.call('transport.play', {});
    pulse.freeze();
    await until(() => studio.state.audio.problem, 'the loss');
    expect(studio.signals('notice').at(-1)).toEqual({ level: 'error', text: expect.stringContaining('has stopped') });
    await pulse.unplug();
    await pulse.plugIn();
    const recording = await pulse.record();
    const lostAt = clock(studio).piece;
    await studio.call('sound.choose', {});
    const foundAt = clock(studio).piece;
    expect([studio.state.audio.problem, foundAt >= lostAt]).toEqual([null, true]);
    await until(() => clock(studio).piece > foundAt + 0.5, 'the piece');
    expect(soundingChannels(await recording.stop())).toHaveLength(2);
  });
});

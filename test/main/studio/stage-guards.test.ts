import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';

async function performing(recording = false) {
  const studio = await startStudio('spiral');
  await studio.call('sound.choose', { device: 'none' });
  await studio.call('stage.choose', { recording });
  await studio.call('speakers.solo', { indices: [0] });
  await studio.call('speakers.walk', { on: true });
  await studio.call('stage.start', {});
  return studio;
}

test('a performance ends a solo and a test, and lets nothing else be heard', async () => {
  const studio = await performing();
  expect(studio.state.speakerTest).toEqual({ walking: false, sounding: null, solo: [] });
  expect(studio.signals('notice')).toContainEqual({ level: 'info', text: expect.stringMatching(/solo has ended/) });
  const strays = {
    'transport.play': {},
    'audition.clip': { id: studio.state.piece.clips[0].id },
    'audition.sound': { sound: 'palette:thud' },
    'audition.preset': { name: 'swirls' },
    'speakers.burst': { index: 0 },
    'speakers.walk': { on: true },
    'speakers.solo': { indices: [1] },
  };
  for (const [command, given] of Object.entries(strays))
    await expect(studio.call(command, given)).rejects.toThrow(/heard in the hall. End the performance/);
  await studio.call('stage.stop', {});
  await studio.call('transport.play', {});
  expect(studio.state.transport.playing).toBe(true);
});

test('opening another piece ends the performance, and what was played does not reach the new one', async () => {
  const studio = await performing();
  const [{ id, settings }] = studio.state.piece.clips;
  await studio.call('stage.act', { action: { kind: 'set', clip: id, address: 'gain', value: 0.01 } });
  await studio.call('piece.open', { path: 'spiral', discard: true });
  await eventually(() => expect(studio.state.stage.performing).toBe(null));
  expect(studio.state.piece.clips[0]).toMatchObject({ id, settings });
  expect(studio.state.document.unsaved).toBe(false);
});

test('the next run lists the takes that are still there, and mentions a killed one once', async () => {
  const first = await performing(true);
  const list = join(first.home, 'takes.json');
  const [recording] = JSON.parse(readFileSync(list, 'utf8')).takes;
  const journal = join(first.home, 'killed.spindrift');
  copyFileSync(recording.path, journal);
  await first.call('stage.stop', {});
  const { takes } = first.state.stage;
  expect(takes).toEqual([{ path: recording.path, events: expect.any(Number), seconds: expect.any(Number) }]);
  await first.close();
  const killed = { ...recording, path: journal, recording: { ...recording.recording, since: 0 } };
  const stored = JSON.parse(readFileSync(list, 'utf8'));
  writeFileSync(list, JSON.stringify({ ...stored, takes: [killed, ...stored.takes] }));

  const second = await startStudio(undefined, first.home);
  const interrupted = { path: journal, interrupted: true };
  expect(second.state.stage).toMatchObject({ takes: [interrupted, ...takes], killedTakes: [journal] });
  await second.call('piece.open', { path: journal, discard: true });
  await second.close();
  rmSync(recording.path);
  expect((await startStudio(undefined, first.home)).state.stage).toMatchObject({
    takes: [interrupted],
    killedTakes: [],
  });
});

test('a group’s fader silences its loudspeakers and no others, and outlasts a change of buffer', async () => {
  const studio = await performing();
  const { channels } = studio.state.speakerGroups.find(({ name }) => name === 'front');
  await studio.call('control.act', { action: { kind: 'group', group: 'front', level: 0 } });
  await eventually(() => expect(studio.state.speakerGroups[0]).toMatchObject({ name: 'front', level: 0 }));
  await studio.call('stage.stop', {});
  await studio.call('sound.choose', { buffer: 1024 });
  await studio.call('clip.set', { id: studio.state.piece.clips[0].id, address: 'spread/position/add', value: 1 });
  const before = studio.signals('meters').length;
  await studio.call('stage.start', {});
  const heard = () => studio.signals('meters').slice(before);
  await eventually(() => expect(heard().at(-1).filter(Boolean).length).toBeGreaterThan(0));
  expect(
    heard()
      .flatMap((peaks) => channels.map((channel) => peaks[channel - 1]))
      .filter(Boolean),
  ).toEqual([]);
});

test('a recall brings a generator’s setting back in the editors too, and a name is not given twice', async () => {
  const studio = await performing();
  const [{ id }] = studio.state.piece.clips;
  const gain = () => studio.state.piece.clips[0].settings.gain;
  const act = (action) => studio.call('stage.act', { action });
  for (const value of [0.05, 0.1]) {
    await act({ kind: 'set', clip: id, address: 'gain', value });
    await act({ kind: 'snapshot', name: `${value}` });
  }
  await eventually(() => expect(gain()).toBe(0.1));
  const renaming = (name) => studio.call('snapshot.change', { snapshot: '0.05', name });
  await expect(renaming('0.1')).rejects.toThrow(/already/);
  await renaming('Soft');
  await act({ kind: 'recall', name: 'Soft', morph: 0.2 });
  await eventually(() => expect(gain()).toBe(0.05));
});

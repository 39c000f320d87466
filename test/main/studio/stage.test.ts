import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { oscActions } from '../../../core/control/osc/osc-actions';
import { SOUNDSCAPE_PARAMETERS } from '../../../core/generators/soundscape/parameters';
import { loadInput } from '../../../main/material/pieces/load-input';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';

async function silentStudio(input) {
  const studio = await startStudio(input);
  await studio.call('sound.choose', { device: 'none' });
  return studio;
}

test('edits are heard, what is played is written back as one step, and the take opens', async () => {
  const studio = await silentStudio('spiral');
  const [{ id, content }] = studio.state.piece.clips;
  const gain = () => studio.state.piece.clips[0].settings.gain;
  const playOn = async () => {
    const times = () => studio.signals('performance').map(({ time }) => time);
    const due = (times().at(-1) ?? 0) + 0.4;
    await eventually(() => expect(times().at(-1)).toBeGreaterThan(due));
  };
  await studio.call('stage.start', {});
  await playOn();
  for (const value of [0.05, 0.06]) {
    await studio.call('stage.act', { action: { kind: 'set', clip: id, address: 'gain', value } });
    await eventually(() => expect(gain()).toBe(value));
    await playOn();
  }
  expect(studio.state.piece.clips[0].content).toBe(content);
  await studio.call('edit.undo', {});
  expect(gain()).toBe(0.17);
  await playOn();
  await studio.call('stage.stop', {});

  const [{ path, events }] = studio.state.stage.takes;
  expect(dirname(path)).toBe(join(studio.home, 'takes'));
  await studio.call('piece.open', { path, discard: true });
  const [clip] = studio.state.piece.clips;
  expect([clip.kind, clip.content.eventCount]).toEqual(['events', events]);
  const gains = loadInput(path).clips[0].events.map((event) => event.gain);
  expect(gains.filter((value, index) => value !== gains[index - 1])).toEqual([0.17, 0.05, 0.06, 0.17]);

  await studio.call('stage.start', {});
  expect(dirname(studio.state.stage.take)).toBe(dirname(path));
});

test('agents listen to their recording in time, and show what they think', async () => {
  const studio = await silentStudio('guitar-piece');
  const [{ id }] = studio.state.piece.clips;
  const scene = () => studio.signals('insights').at(-1)[id].scene;
  await studio.call('stage.choose', { recording: false });
  await studio.call('stage.start', {});
  await eventually(() => expect(studio.signals('performance').some(({ input }) => input > 0.01)).toBe(true));
  const { next } = scene();
  await studio.call('stage.act', { action: { kind: 'trigger', clip: id, name: 'next' } });
  await eventually(() => expect(scene().current).toBe(next));
  await studio.call('sound.panic', {});
  expect(studio.state.stage.performing).toBe('piece');
  await studio.call('stage.stop', {});
  expect([studio.state.stage.performing, existsSync(join(studio.home, 'takes'))]).toEqual([null, false]);
});

test('what cannot be done is refused with its reason', async () => {
  const studio = await silentStudio();
  await studio.call('piece.new', {});
  const act = (action) => studio.call('stage.act', { action });
  await expect(studio.call('stage.start', {})).rejects.toThrow(/nothing to perform/);
  await expect(act({ kind: 'panic' })).rejects.toThrow(/Nothing is being performed/);
  await studio.call('stage.start', { what: 'sketch' });
  const clip = studio.state.sketch.id;
  await expect(act({ kind: 'set', clip, address: 'gain', value: 'loud' })).rejects.toThrow(/gain/);
  await expect(act({ kind: 'trigger', clip, name: 'constructor' })).rejects.toThrow(/no trigger/);
  await expect(act({ kind: 'fire', clip: 'other' })).rejects.toThrow(/no clip "other"/);
  await studio.call('sound.choose', { sampleRate: 44100 });
  await eventually(() => expect(studio.state.stage).toMatchObject({ performing: null, takes: [{}] }));
});

test('the input and the folder for takes are remembered, but Record is on again', async () => {
  const first = await startStudio();
  const choice = { folder: join(first.home, 'nights'), input: { hostApi: 'ALSA', name: 'Service' }, inputChannel: 2 };
  await first.call('stage.choose', { ...choice, recording: false });
  await first.close();
  expect((await startStudio(undefined, first.home)).state.stage.choice).toEqual({ ...choice, recording: true });
});

test("ADM-OSC's listener takes over from a soundscape's walk", async () => {
  const studio = await silentStudio('soundwalk');
  const [clip] = studio.state.piece.clips;
  const place = () => studio.signals('insights').at(-1)[clip.id].listener.position;
  await studio.call('stage.choose', { recording: false });
  await studio.call('stage.start', {});
  await eventually(() => expect(place()).toHaveLength(3));
  expect(clip.settings.listener.walk).toBe(true);
  for (const action of oscActions({ address: '/adm/lis/xyz', values: [0.5, -0.25, 0] }, { clips: [clip] }))
    await studio.call('stage.act', { action });
  const reach = SOUNDSCAPE_PARAMETERS.listener.members.x.usual[1];
  await eventually(() => expect(place()).toEqual([reach / 2, -reach / 4, 1.6]));
});

import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { loadInput } from '../../../main/material/pieces/load-input';
import { folder } from '../../rigs/command-line';
import { openTablet, plugIn, sendPackets } from '../../rigs/controllers';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';

const gainOf = (clip: string) => ({ kind: 'parameter', clip, address: 'gain' });
const knob = (clip: string) => ({ from: { kind: 'cc', number: 20 }, to: gainOf(clip), curve: 'linear' });

test('a knob is learnt for the sketch, edits it as one step of undo, and is there at the next start', async () => {
  const studio = await startStudio('spiral');
  const port = join(mkdtempSync(join(folder, 'cable-')), 'midi');
  const cable = plugIn(port);
  await studio.call('control.midi', { port });
  await studio.call('control.choose', { played: 'sketch' });
  await studio.call('control.learn', { target: gainOf('@sketch') });
  cable.send(0xb2, 20, 1, 20, 2, 20, 3);
  await eventually(() => expect(studio.state.learning).toBeNull());
  const learnt = { from: { kind: 'cc', channel: 3, number: 20 }, to: gainOf('@sketch'), takeover: true };
  expect(studio.state.sketchMappings).toMatchObject([
    { to: { kind: 'fire' } },
    { to: { kind: 'level' } },
    { to: { kind: 'panic' } },
    learnt,
  ]);

  for (let value = 4; value <= 127; value++) {
    cable.send(0xb2, 20, value);
    await new Promise((wake) => setTimeout(wake, 2));
  }
  await eventually(() => expect(studio.state.sketch.settings.gain).toBe(1));
  expect(studio.signals('heard').at(-1)?.midi).toMatch(/^CC 20, channel 3: \d+$/);
  await studio.call('edit.undo', {});
  expect(studio.state).toMatchObject({
    sketch: { settings: { gain: 0.17 } },
    piece: { clips: [{ settings: { gain: 0.17 } }] },
  });
  expect(studio.state.playedValues).toEqual({});

  await studio.close();
  const next = await startStudio('spiral', studio.home);
  expect(next.state).toMatchObject({ midi: { port }, osc: { on: false } });
  expect(next.state.sketchMappings.at(-1)).toEqual(learnt);
  const { id } = await next.call('variation.place', { id: '@sketch' });
  expect(next.state.piece.mappings.at(-1).to).toEqual(gainOf(id));
  cable.unplug();
});

test('mappings follow a clip that is cut and pasted, come back with an undo, and are saved', async () => {
  const studio = await startStudio('spiral');
  const mapped = () => studio.state.piece.mappings.map(({ to }) => to.clip);
  await studio.call('control.map', { of: 'piece', mappings: [knob('clip-1')] });
  await studio.call('timeline.copy', { ids: ['clip-1'] });
  await studio.call('timeline.paste', { start: 20 });
  expect(mapped()).toEqual(['clip-1']);
  await studio.call('timeline.cut', { ids: ['clip-1'] });
  expect(mapped()).toEqual([]);
  const [moved] = await studio.call('timeline.paste', { start: 40 });
  await studio.call('timeline.paste', { start: 60 });
  await studio.call('timeline.freeze', { ids: [moved] });
  await studio.call('timeline.remove', { ids: [moved] });
  await studio.call('edit.undo', {});
  await studio.call('piece.save', { path: join(folder, 'mapped.spindrift') });
  expect(loadInput(join(folder, 'mapped.spindrift')).mappings).toEqual([knob(moved)]);
});

test('OSC is off until it is asked for, and edits the piece', async () => {
  const studio = await startStudio('spiral');
  expect(studio.state.osc).toEqual({ on: false, port: 8000, address: '127.0.0.1' });
  await expect(studio.call('control.osc', { on: true, port: 0, address: 'phone' })).rejects.toThrow(
    'not an IP address',
  );
  expect(studio.state.osc.on).toBe(false);
  await studio.call('control.osc', { on: true, address: '127.0.0.1' });
  await sendPackets(studio.state.osc.port, { address: '/pad/*/gain+release', args: [0.5, 0] });
  await eventually(() => expect(studio.state.piece.clips[0].settings).toMatchObject({ gain: 0.25, release: 0 }));
});

test('a surface and a second controller edit the mix, are shown it, and are remembered', async () => {
  const studio = await startStudio('spiral');
  const cables = mkdtempSync(join(folder, 'cables-'));
  const [port, output, second] = ['in', 'out', 'second'].map((name) => join(cables, name));
  const [surface, lights, knobs] = [port, output, second].map(plugIn);
  await expect(studio.call('control.midi', { port, output: port })).rejects.toThrow('is listened to');
  await studio.call('control.midi', { port, surface: 'mackie', output });
  await studio.call('control.midi', { port: second, controller: 2 });
  surface.send(0x90, 0x08, 0x7f, 0xe0, 0, 0x40);
  await eventually(() => expect(studio.state.piece.tracks[0]).toMatchObject({ solo: true, gain: 0.5 }));
  await eventually(() => expect(lights.received().includes(Buffer.from([0x90, 0x08, 0x7f]))).toBe(true));

  const to = { kind: 'mix', owner: { kind: 'master' }, address: 'gain' };
  await studio.call('control.learn', { target: to });
  knobs.send(0xb0, 7, 1, 7, 2, 7, 3);
  await eventually(() => expect(studio.state.piece.mappings?.at(-1)).toMatchObject({ from: { controller: 2 }, to }));
  const tablet = await openTablet();
  await studio.call('control.osc', { on: true, port: 0, sendTo: tablet.address });
  knobs.send(0xb0, 7, 4, 7, 127);
  await eventually(() => expect(tablet.shown['/master/gain']).toBe(2));

  await studio.close();
  const { state } = await startStudio('spiral', studio.home);
  expect(state).toMatchObject({
    controllers: [{ port, surface: 'mackie', output }, { port: second }],
    osc: { on: false },
  });
  tablet.close();
  for (const cable of [surface, lights, knobs]) cable.unplug();
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { loadSet } from '../../../main/material/pieces/set-file';
import { CLI, env, spindrift } from '../../rigs/command-line';
import { plugIn, sendPackets } from '../../rigs/controllers';
import { eventually } from '../../rigs/eventually';
import { describeWithPulse } from '../../rigs/pulse';
import { startPulse } from '../../rigs/pulse-server';
import { writeSet } from '../../rigs/sets';

test('a set that cannot be played is refused before any device is opened', () => {
  const { path } = writeSet([{ piece: 'short' }, { piece: 'long', from: 'III' }]);
  const play = (...args) => spindrift('play', path, '--layout', 'stereo', ...args).stderr;
  expect(play()).toMatch(/night.spindriftset: cue 2 \("long"\): from: .*"III"/);
  expect(play('--seed', 2)).toMatch(/--seed is for one piece/);
  expect(spindrift('events', path).stderr).toMatch(/this is a set, not a piece/);
});

describeWithPulse('on a device', () => {
  let pulse;
  beforeAll(async () => void (pulse = await startPulse()));
  afterAll(() => pulse.stop());

  test('GO comes from a key, a footswitch and OSC, and the set is recorded', async () => {
    const { place, path } = writeSet([
      { piece: 'long' },
      { piece: 'long', from: 'II', crossfade: 1 },
      { piece: 'short' },
    ]);
    const cable = plugIn(join(place, 'cable'));
    const args = [
      '--layout',
      'stereo',
      '--device',
      'pulse',
      '--midi',
      join(place, 'cable'),
      '--osc-port',
      '0',
      '--take',
      join(place, 'take'),
    ];
    const child = spawn(process.execPath, [CLI, 'play', path, ...args], { env: { ...env, ...pulse.env } });
    let said = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (said += text));
    const says = (pattern) => eventually(() => expect(said).toMatch(pattern));
    try {
      await says(/Standing by on cue 1/);
      await says(/Listening to MIDI/);
      child.stdin.write(' ');
      await says(/Playing cue 1/);
      cable.send(0xb0, 64, 127, 64, 0);
      await says(/Playing cue 2 \("long"\). Standing by on cue 3/);
      await sendPackets(Number(/port (\d+)/.exec(said)[1]), { address: '/go', args: [] });
      await says(/Played cue 3 \("short"\). No cue is left/);
      child.stdin.write('q');
      expect(await once(child, 'close')).toEqual([0, null]);
    } finally {
      child.kill();
      cable.unplug();
    }
    expect(said).toMatch(/take.spindriftset: a take of/);
    expect(loadSet(join(place, 'take.spindriftset')).cues.map(({ name }) => name)).toEqual(['long', 'long', 'short']);
  });
});

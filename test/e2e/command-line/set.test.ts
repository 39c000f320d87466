import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { loadInput } from '../../../main/material/pieces/load-input';
import { join } from 'node:path';
import { loadSet } from '../../../main/material/pieces/set-file';
import { CLI, env, spindrift, succeed } from '../../rigs/command-line';
import { plugIn, sendPackets } from '../../rigs/controllers';
import { eventually } from '../../rigs/eventually';
import { describeWithPulse } from '../../rigs/pulse';
import { startPulse } from '../../rigs/pulse-server';
import { bed, writeSet } from '../../rigs/sets';

test('a set that cannot be played is refused before any device is opened', () => {
  const { path } = writeSet([{ piece: 'short' }, { piece: 'long', from: 'III' }]);
  const play = (...args) => spindrift('play', path, '--layout', 'stereo', ...args).stderr;
  expect(play()).toMatch(/night.spindriftset: cue 2 \("long"\): from: .*"III"/);
  expect(play('--seed', 2)).toMatch(/--seed is for one piece/);
  expect(spindrift('events', path).stderr).toMatch(/this is a set, not a piece/);
});

test('check tells of every fault at once, each under its cue', () => {
  const gone = { ...bed(1), clips: ['a', 'b'].map((id) => ({ id, sound: `${id}.wav` })) };
  const grains = (count, fields) => ({
    id: 'grains',
    events: Array(count).fill({ time: 0, sound: 'palette:wood', ...fields }),
  });
  const pieces = {
    gone,
    fine: bed(1),
    narrow: { ...bed(1), clips: [grains(1, { channel: 3 })] },
    crowd: {
      ...bed(1),
      clips: [grains(12_000, { gain: 1e-6, rate: 0.25, filter: { type: 'lowpass', frequency: 900 } })],
    },
  };
  const loud = { piece: 'long', from: 599, level: 4 };
  const cues = [
    { piece: 'fine' },
    { piece: 'gone' },
    { piece: 'absent' },
    { piece: 'long', from: 'III' },
    loud,
    { piece: 'narrow' },
    { piece: 'crowd' },
  ];
  const { place, path } = writeSet(cues, {
    pieces: { ...pieces, long: bed(600, { markers: [{ time: 5, name: 'II' }] }, { gain: 2 }) },
  });
  const equipment = ['--device', 'no such device', '--midi', join(place, 'cable')];
  const { stdout, status } = spindrift('check', path, '--layout', 'ring-8', '--json', ...equipment);
  const check = JSON.parse(stdout);
  const faults = [
    /no such device/,
    /--midi/,
    /a.wav/,
    /b.wav/,
    /absent.spindrift/,
    /"III"/,
    /dBFS at 9:59/,
    /channel 3/,
    /% of the processor/,
  ];
  expect(check.findings.map(({ text }) => text)).toEqual(faults.map((fault) => expect.stringMatching(fault)));
  expect(check.findings.map(({ cue }) => cue)).toEqual([undefined, undefined, 2, 2, 3, 4, 5, 6, 7]);
  expect(status).toBe(1);
  const rendered = succeed(
    'render',
    join(place, 'fine.spindrift'),
    '--layout',
    'ring-8',
    '-o',
    join(place, 'fine.wav'),
  );
  expect(20 * Math.log10(check.cues[0].peak)).toBeCloseTo(Number(/peak (\S+) dBFS/.exec(rendered)[1]), 0);
});

test('a collected set plays from its own folder, and one with a piece missing leaves nothing', () => {
  const { place, path } = writeSet([{ piece: 'long', from: 'II' }, { piece: 'short' }, { piece: 'long' }]);
  succeed('collect', path, '-o', join(place, 'tour'));
  renameSync(join(place, 'tour'), join(place, 'moved'));
  const { cues } = loadSet(join(place, 'moved', 'night.spindriftset'));
  const inside = (name) => join(place, 'moved', name, `${name}.spindrift`);
  expect(cues).toEqual([{ piece: inside('long'), from: 'II' }, { piece: inside('short') }, { piece: inside('long') }]);
  expect(loadInput(inside('short')).clips[0].sound).toBe(join(place, 'moved', 'short', 'sounds', 'wood.wav'));
  rmSync(join(place, 'short.spindrift'));
  expect(spindrift('collect', path, '-o', join(place, 'half')).stderr).toMatch(/cue 2 \("short"\)/);
  expect(existsSync(join(place, 'half'))).toBe(false);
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

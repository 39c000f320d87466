import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadInput } from '../../../../../main/material/pieces/load-input';
import { peakOf, residue } from '../../../../native-audio/rig';
import { CLI, env, folder, readChannels, succeed } from '../../../../rigs/command-line';
import { describeWith } from '../../../../rigs/programs';
import { describeWithPulse } from '../../../../rigs/pulse';
import { startPulse, until } from '../../../../rigs/pulse-server';

const BREAK = '/usr/share/sonic-pi/samples/loop_amen_full.flac';
const PLAY = ['--layout', 'dome-16', '--device', 'pulse', '--buffer', '4096'];

const firstSound = (channels) => Math.min(...channels.map((c) => c.findIndex((x) => x !== 0)).filter((i) => i >= 0));
const eventsIn = (name) => loadInput(join(folder, name)).clips[0]?.events ?? [];

describeWithPulse('a performance through PortAudio', () => {
  let pulse;
  beforeAll(async () => void (pulse = await startPulse()));
  afterAll(() => pulse.stop());

  function start(...args) {
    const child = spawn(process.execPath, [CLI, 'play', ...args, ...PLAY], {
      cwd: folder,
      env: { ...env, ...pulse.env },
    });
    const said = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (said[name] += text));
    const recording = () => until(() => said.stderr.includes('Recording'), 'the take');
    return { child, recording, done: once(child, 'close').then(([status]) => ({ status, ...said })) };
  }

  describeWith(['sox', 'paplay', BREAK], 'with a drummer at the input', () => {
    test('agents answer, and the take with its input nulls against what the hall heard', async () => {
      spawnSync('sox', [BREAK, '-r', '48000', join(folder, 'drummer.wav'), 'gain', '-9']);
      // A busy machine may drop out, and the performance is then given again.
      for (let attempt = 1; ; attempt++) {
        const take = `night ${attempt}`;
        const recorder = await pulse.record();
        const playing = start(
          'guitar-piece',
          '--input-device',
          'pulse',
          '--take',
          `${take}.spindrift`,
          '--seconds',
          '4',
        );
        await playing.recording();
        pulse.perform(join(folder, 'drummer.wav'));
        const { status, stdout } = await playing.done;
        const recorded = await recorder.stop();
        expect(status).toBe(0);
        expect(stdout).toMatch(/night \d.spindrift: a take of 4.\d s/);
        const stored = JSON.parse(readFileSync(join(folder, `${take}.spindrift`), 'utf8'));
        expect(stored.clips.at(-1)).toMatchObject({ muted: true, events: [{ sound: `${take}.input.wav` }] });
        if (stored.clips.length < 2 && attempt < 3) continue;

        expect(stored.clips[0].events[0].sound).toBe(`${take}.input.wav`);
        succeed('render', `${take}.spindrift`, '--layout', 'dome-16', '--bits', '32f', '-o', 'take.wav');
        const rendered = await readChannels('take.wav');
        const first = firstSound(rendered);
        const played = rendered.map((channel) => channel.subarray(first));
        const from = firstSound(recorded);
        const difference = residue(
          played.map(({ length }, c) => recorded[c].subarray(from, from + length)),
          played,
        );
        if (difference > 1e-6 && attempt < 3) continue;
        expect(Math.max(...played.map(peakOf))).toBeGreaterThan(0.003);
        return expect(difference).toBeLessThan(1e-6);
      }
    });
  });

  test('a take that is killed opens and renders, and no later take replaces it', async () => {
    const path = join(folder, 'killed.spindrift');
    const playing = start('harvester', '--take', 'killed.spindrift', '--input-device', 'pulse');
    await until(() => existsSync(path) && statSync(path).size > 3000, 'some events');
    playing.child.kill('SIGKILL');
    await playing.done;
    expect(eventsIn('killed.spindrift').length).toBeGreaterThan(3);
    expect(succeed('render', 'killed.spindrift', '--layout', 'ring-8', '-o', 'killed.wav')).toMatch(/killed.wav/);
    expect((await readChannels('killed.input.wav'))[0].length).toBeGreaterThan(0);

    const journal = readFileSync(path);
    const again = start('spiral', '--take', 'killed.spindrift');
    await again.recording();
    await until(() => eventsIn('killed-2.spindrift').length > 0, 'an event');
    again.child.kill('SIGINT');
    expect(await again.done).toMatchObject({
      status: 130,
      stdout: expect.stringMatching(/^killed-2.spindrift: a take/),
    });
    expect(JSON.parse(readFileSync(join(folder, 'killed-2.spindrift'), 'utf8')).format).toBe('spindrift-piece');
    expect(readFileSync(path)).toEqual(journal);
  });

  test.each([
    [['--input-channel', '2'], /needs --input-device/],
    [['--input-device', 'theremin'], /no input device called "theremin"/],
    [['--input-device', 'pulse', '--input-channel', '99'], /has no input 99/],
    [['--input-device', 'pulse', '--take', 'plain/take.spindrift'], /plain.take/],
  ])('%j is refused', async (flags, message) => {
    writeFileSync(join(folder, 'plain'), '');
    expect(await start('exploration', ...flags).done).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });
});

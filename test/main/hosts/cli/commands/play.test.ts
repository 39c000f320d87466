import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { shippedPath } from '../../../../../main/io/files/package-root';
import { wavHeader } from '../../../../../main/io/sound-files/wav-header';
import { peakOf, residue } from '../../../../native-audio/rig';
import { CLI, env, folder, readChannels, succeed } from '../../../../rigs/command-line';
import { describeWithPulse } from '../../../../rigs/pulse';
import { startPulse, until } from '../../../../rigs/pulse-server';

const SETTINGS = join(env.SPINDRIFT_HOME, 'audio.json');
const SOUND = shippedPath('presets', 'sounds', 'glass.wav');

/** Heard from every loudspeaker of the dome, and differently from each. */
const rows = Array.from({ length: 80 }, (_, i) => [i / 200, SOUND, 0.6 + i / 50, i * 49, (i * 13) % 80, 0.1, 0.2]);
writeFileSync(join(folder, 'short.csv'), ['time,file,rate,azimuth,elevation,gain,length', ...rows].join('\n'));

describeWithPulse('through PortAudio', () => {
  let pulse;
  beforeAll(async () => void (pulse = await startPulse()));
  afterAll(() => pulse.stop());
  beforeEach(() => rmSync(SETTINGS, { force: true }));

  function start(...args) {
    const child = spawn(process.execPath, [CLI, ...args], { cwd: folder, env: { ...env, ...pulse.env } });
    const said = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (said[name] += text));
    const playing = () => until(() => said.stderr.includes('Playing'), 'the first sound');
    return { child, said, playing, done: once(child, 'close').then(([status]) => ({ status, ...said })) };
  }

  const run = (...args) => start(...args).done;
  const firstSound = (channels) => Math.min(...channels.map((c) => c.findIndex((x) => x !== 0)).filter((i) => i >= 0));

  /** What the device got, laid against a render. A busy machine may drop out, and the play is then made again. */
  async function compare(playing, rendering, { list = 'short.csv', meanwhile = async (_playing) => {} } = {}) {
    succeed('render', list, ...rendering, '--bits', '32f', '-o', 'reference.wav');
    const rendered = await readChannels('reference.wav');
    for (let attempt = 1; ; attempt++) {
      const recording = await pulse.record();
      const started = start('play', list, ...playing, '--buffer', '4096');
      await meanwhile(started);
      const result = await started.done;
      const recorded = await recording.stop();
      const from = firstSound(recorded) - firstSound(rendered);
      const heard = rendered.map(({ length }, channel) => recorded[channel].subarray(from, from + length));
      const difference = residue(heard, rendered);
      if (difference === 0 || attempt === 3) return { ...result, rendered, recorded, difference };
    }
  }

  test('devices --json prints JSON and nothing else', async () => {
    const { stdout, stderr, status } = await run('devices', '--json');
    expect([status, stderr]).toEqual([0, '']);
    expect(JSON.parse(stdout)).toContainEqual(expect.objectContaining({ name: 'pulse', hostApi: 'ALSA', outputs: 32 }));
  });

  test('each of 16 channels is the offline render, to the bit, and the device is remembered', async () => {
    const layout = ['--layout', 'dome-16'];
    const { status, stdout, rendered, difference } = await compare([...layout, '--device', 'PULSE'], layout);
    expect(Math.min(...rendered.map(peakOf))).toBeGreaterThan(0.005);
    expect([status, difference]).toEqual([0, 0]);
    expect(stdout).toMatch(/^short.csv: played 0\.\d s, peak .* mean load \d+%, \d dropouts?\n$/);
    expect(JSON.parse(readFileSync(SETTINGS, 'utf8')).device).toEqual({ hostApi: 'ALSA', name: 'pulse' });
    expect(existsSync(join(folder, 'crash.log'))).toBe(false);
  });

  test('with the mixing process stopped for a while, the device still gets the render to the bit', async () => {
    const long = Array.from({ length: 30 }, (_, i) => [i / 10, SOUND, i * 49, 0.1, 0.3]);
    writeFileSync(join(folder, 'long.csv'), ['time,file,azimuth,gain,length', ...long].join('\n'));
    async function meanwhile({ child, playing }) {
      await playing();
      await sleep(2000);
      child.kill('SIGSTOP');
      // Longer than the device's own buffers, which are long here for a busy machine's sake.
      await sleep(450);
      child.kill('SIGCONT');
    }
    const layout = ['--layout', 'quad'];
    const { status, difference } = await compare([...layout, '--device', 'pulse'], layout, {
      list: 'long.csv',
      meanwhile,
    });
    expect([status, difference]).toEqual([0, 0]);
  });

  test('a sound that is saved over while it plays is silent until it is the new sound, and never noise', async () => {
    const path = join(folder, 'bed.wav');
    const bed = (level, bits) => {
      const [frames, size] = [48000 * 60, bits / 8];
      const samples = Buffer.alloc(frames * size);
      for (let i = 0; i < frames; i++) samples.writeIntLE(level * 2 ** (bits - 1) * Math.sin(i / 20), i * size, size);
      return Buffer.concat([wavHeader({ channels: 1, sampleRate: 48000, bits: `${bits}`, frames }).header, samples]);
    };
    const deeper = bed(0.06, 24);
    writeFileSync(path, bed(0.03, 16));
    writeFileSync(join(folder, 'bed.csv'), 'time,file,azimuth\n0,bed.wav,-30\n');
    const recording = await pulse.record();
    const { child, playing, done } = start('play', 'bed.csv', '--layout', 'stereo', '--device', 'pulse');
    let said = '';
    child.stderr.on('data', (text) => (said += text));
    await playing();
    await sleep(300);
    writeFileSync(path, deeper.subarray(0, deeper.length / 2), { flag: 'r+' });
    await until(() => said.includes('bed.wav has changed, and is silent'), 'the silence');
    writeFileSync(path, deeper, { flag: 'r+' });
    await until(() => said.includes('is now played as it is'), 'the new sound');
    await until(async () => peakOf((await (await pulse.record()).stop())[0]) > 0.05, 'its level');
    child.kill('SIGINT');
    await done;
    expect(Math.max(...(await recording.stop()).map(peakOf))).toBeLessThan(0.08);
  });

  test('alignment, a crossover and a fit are those of the render too', async () => {
    const speakers = [0, 70, 140, -140, -70].map((azimuth, i) => ({ channel: i + 1, azimuth, distance: 3 + i }));
    writeFileSync(join(folder, 'hall.json'), JSON.stringify([...speakers, { channel: 6, sub: true, distance: 4 }]));
    const hall = ['--layout', 'hall.json', '--align', '--crossover', '90', '--rotate', '20'];
    const { status, rendered, difference } = await compare([...hall, '--device', 'pulse'], hall);
    expect(Math.min(...rendered.map(peakOf))).toBeGreaterThan(0);
    expect([status, difference]).toEqual([0, 0]);
  });

  test('a device with too few channels gets the binaural render, and that is said', async () => {
    const playing = ['--layout', 'dome-24', '--device', 'pulse'];
    const { stderr, recorded, difference } = await compare(playing, ['--layout', 'binaural']);
    expect(stderr).toContain('dome-24 needs 24 channels and "pulse" has 16. Monitoring in binaural');
    expect(difference).toBe(0);
    expect(Math.max(...recorded.slice(2).map(peakOf))).toBe(0);
  });

  test('a device that is not there is never exchanged for another', async () => {
    const typed = await run('play', 'short.csv', '--layout', 'quad', '--device', 'pluse');
    expect([typed.status, typed.stderr]).toEqual([1, expect.stringMatching(/"pluse".*Did you mean "pulse"/)]);
    mkdirSync(env.SPINDRIFT_HOME, { recursive: true });
    const device = { hostApi: 'ALSA', name: 'MADIface' };
    writeFileSync(SETTINGS, JSON.stringify({ format: 'spindrift-audio', version: 1, device }));
    const remembered = await run('play', 'short.csv', '--layout', 'quad');
    expect([remembered.status, remembered.stderr]).toEqual([1, expect.stringMatching(/"MADIface".*unplugged/)]);
  });

  test('a device that refuses the format says so, and is not remembered', async () => {
    const { status, stderr } = await run('play', 'short.csv', '--layout', 'quad', '--device', 'refusing');
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^spindrift: "refusing" would not open.*\n$/)]);
    expect(existsSync(SETTINGS)).toBe(false);
  });

  test('an interrupt ends the piece in good order', async () => {
    const { child, playing, done } = start('play', 'demo', '--layout', 'dome-16', '--device', 'pulse');
    await playing();
    child.kill('SIGINT');
    expect(await done).toMatchObject({ status: 130, stdout: expect.stringContaining('played') });
  });

  test('a performance is heard again when the sound server has restarted', async () => {
    const { child, said, playing, done } = start(
      'play',
      'demo',
      '--layout',
      'quad',
      '--device',
      'pulse',
      '--osc-port',
      '0',
    );
    await playing();
    await pulse.unplug();
    await until(() => said.stderr.includes('"pulse" has stopped'), 'the loss');
    await pulse.plugIn();
    await until(() => said.stderr.includes('"pulse" is back'), 'the device');
    await until(async () => (await (await pulse.record()).stop()).some((channel) => peakOf(channel) > 0), 'its sound');
    child.kill('SIGINT');
    expect(await done).toMatchObject({ status: 130, stdout: expect.stringContaining('played') });
  });

  test('a device that vanishes for good gives a message, and the program fails at the end of the piece', async () => {
    const { playing, done } = start('play', 'demo', '--layout', 'dome-16', '--device', 'pulse', '--seconds', '2');
    await playing();
    await sleep(300);
    await pulse.unplug();
    expect(await done).toMatchObject({ status: 1, stderr: expect.stringMatching(/"pulse" has stopped.*--from \d/) });
  });
});

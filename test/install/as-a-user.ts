/** What must work from any copy of Spindrift. `root` is the folder that holds its dist/. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WebSocket } from 'ws';
import { shippedPath } from '../../main/io/files/package-root';
import { env, folder, readChannels } from '../rigs/command-line';
import { eventually } from '../rigs/eventually';

const alone = { ...env, NODE_PATH: undefined };

export function node(cwd: string, args: string[], more = {}) {
  return spawnSync(process.execPath, args, { cwd, env: { ...alone, ...more }, encoding: 'utf8' });
}

export function output({ status, stdout, stderr }) {
  if (status !== 0) throw new Error(`It ended with ${status}: ${stdout}${stderr}`);
  return stdout;
}

export const cliOf = (root: string) => join(root, 'dist', 'cli.js');
export const peak = (samples: Float32Array) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);

export async function expectRender(root: string, preset: string, layout: string, channels: number) {
  const cwd = mkdtempSync(join(folder, 'é work '));
  const flags = ['--layout', layout, '--seconds', '2', '--threads', '2', '-o', 'out.wav'];
  output(node(cwd, [cliOf(root), 'render', preset, ...flags]));
  const heard = await readChannels(join(cwd, 'out.wav'));
  expect(heard).toHaveLength(channels);
  expect(Math.max(...heard.map(peak))).toBeGreaterThan(0.001);
}

export async function expectStudio(root: string) {
  const server = spawn(process.execPath, [cliOf(root), 'serve'], { cwd: folder, env: alone });
  const ended = once(server, 'exit');
  let said = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (data) => (said += data));
  try {
    const address = await eventually(() => /(http:\S+\/)\n/.exec(said)[1]);
    expect(await (await fetch(address)).text()).toContain('<title>Spindrift</title>');
    expect((await (await fetch(`${address}window.js`)).text()).length).toBeGreaterThan(100_000);
    const socket = new WebSocket(`${address.replace('http', 'ws')}studio`, { origin: new URL(address).origin });
    const { state } = JSON.parse((await once(socket, 'message'))[0]);
    socket.close();
    expect(state.piece.clips.length).toBeGreaterThan(1);
    expect(JSON.stringify(state)).toContain('dome-24');
  } finally {
    server.kill('SIGKILL');
    await ended;
  }
}

export const EXAMPLE = /```js\n([^]+?)```/.exec(readFileSync(shippedPath('docs', 'library.md'), 'utf8'))[1];

/** `project` has Spindrift in its node_modules. */
export async function expectExample(project: string) {
  writeFileSync(join(project, 'echoes.mjs'), EXAMPLE);
  const { stderr, ...ran } = node(project, ['echoes.mjs']);
  expect(output({ stderr, ...ran })).toMatch(/^echoes\.wav: \d{3} events in \d+\.\d s\n$/);
  expect(stderr).toBe('');
  const peaks = (await readChannels(join(project, 'echoes.wav'))).map(peak);
  expect(peaks.filter((level) => level > 0.01)).toHaveLength(16);
  expect(Math.max(...peaks)).toBeCloseTo(10 ** (-1 / 20), 3);
}

export function stageApp() {
  const app = mkdtempSync(join(folder, 'app '));
  output(node(folder, [shippedPath('packaging', 'stage-app.mjs'), app]));
  return app;
}

/** Through a shell, because on Windows npm is a batch file. */
export function shell(cwd: string, command: string, more = {}) {
  return output(
    spawnSync(command, {
      cwd,
      shell: true,
      env: { ...process.env, SPINDRIFT_HOME: env.SPINDRIFT_HOME, ...more },
      encoding: 'utf8',
    }),
  );
}

/** A studio in a process of its own, which can be killed, driven through its protocol as any program would. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { WebSocket } from 'ws';
import { applyPatches } from '../../core/protocol/patches';
import { CLI, env, folder } from './command-line';

const running = [];
afterEach(() => Promise.all(running.splice(0).map((studio) => studio.end('SIGKILL'))));

export async function serveStudio(home: string, input?: string) {
  const server = spawn(process.execPath, [CLI, 'serve', ...(input ? [input] : [])], {
    cwd: folder,
    env: { ...env, SPINDRIFT_HOME: home, PULSE_SERVER: `unix:${join(home, 'no-pulse')}` },
  });
  const exited = once(server, 'exit');
  const waiting = new Map();
  let [output, sent] = ['', 0];
  const studio = {
    state: undefined,
    notices: [],
    call: (command: string, parameters = {}) =>
      new Promise((resolve, reject) => {
        waiting.set(++sent, { resolve, reject });
        socket.send(JSON.stringify({ id: sent, command, parameters }), (error) => error && reject(error));
      }),
    end: (signal) => (server.kill(signal), exited),
  };
  running.push(studio);
  server.stderr.on('data', (data) => (output += data));
  const address = await new Promise<string>((resolve, reject) => {
    server.stdout.on('data', (data) => {
      const found = /http(:\S+\/)\n/.exec((output += data));
      if (found) resolve(`ws${found[1]}studio`);
    });
    exited.then(() => reject(new Error(`serve ended: ${output}`)));
  });
  const socket = new WebSocket(address);
  const cutOff = () => waiting.forEach(({ reject }) => reject(new Error('The studio has gone.')));
  socket.on('error', cutOff).on('close', cutOff);
  socket.on('message', (data) => {
    const message = JSON.parse(String(data));
    if (message.kind === 'state') studio.state = message.state;
    if (message.kind === 'patches') studio.state = applyPatches(studio.state, message.patches);
    if (message.name === 'notice') studio.notices.push(message.value);
    if (message.kind === 'reply') waiting.get(message.id).resolve(message.result);
    if (message.kind === 'refusal') waiting.get(message.id).reject(new Error(message.message));
    waiting.delete(message.id);
  });
  await once(socket, 'message');
  return studio;
}

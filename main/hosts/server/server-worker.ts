/** Serves the window to a browser, and holds its WebSockets. It does little else, so that it can raise a panic at any moment. */
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { extname } from 'node:path';
import type { MessagePort } from 'node:worker_threads';
import { WebSocketServer, type WebSocket } from 'ws';
import { InputError } from '../../../core/base/input-error';
import { shippedPath } from '../../io/files/package-root';
import { panicRaiser, type PanicLine } from '../../engine/live/panic-line';
import { serve } from '../../io/threads/serve';
import { admit } from './admission';

const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** The page itself carries the rest of its content security policy, which Electron needs too. */
const HEADERS = {
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

const LONGEST_MESSAGE_BYTES = 16 << 20;
/** A window that falls behind, as a sleeping tablet does, first loses its signals and then its connection. */
const SIGNAL_BACKLOG_BYTES = 256 << 10;
const HOPELESS_BACKLOG_BYTES = 64 << 20;

const LISTENING_FAULTS: Partial<Record<string, string>> = {
  EADDRINUSE: 'another program is using the port. Choose another with --port.',
  EACCES: 'this user may not use that port. Choose one above 1023.',
  EADDRNOTAVAIL: 'this machine has no such address. Check --host.',
  ENOTFOUND: 'this machine has no such name. Check --host.',
};

/** Windows are numbered as they connect. */
export type FromWindow = { window: number } & (
  { kind: 'open' | 'close' } | { kind: 'message'; text: string; panics: boolean }
);

export interface ToWindow {
  window: number;
  text: string;
  /** It may be left out. */
  passing: boolean;
}

/** No request for a panic is longer, and nothing longer is parsed here. */
const LONGEST_PANIC = 256;

function isPanic(text: string): boolean {
  if (text.length > LONGEST_PANIC) return false;
  try {
    const { id, command, parameters = {} } = JSON.parse(text) as Record<string, unknown>;
    return Number.isFinite(id) && command === 'sound.panic' && JSON.stringify(parameters) === '{}';
  } catch {
    return false;
  }
}

/** Gives the way to take on a window. */
function relay(studio: MessagePort, line: PanicLine): (socket: WebSocket) => void {
  const raise = panicRaiser(line);
  const sockets = new Map<number, WebSocket>();
  const tell = (news: FromWindow): void => studio.postMessage(news);
  let windows = 0;
  studio.on('message', ({ window, text, passing }: ToWindow) => {
    const socket = sockets.get(window);
    if (!socket) return;
    if (socket.bufferedAmount > HOPELESS_BACKLOG_BYTES) socket.terminate();
    else if (!passing || socket.bufferedAmount < SIGNAL_BACKLOG_BYTES) socket.send(text);
  });
  return (socket) => {
    const window = ++windows;
    sockets.set(window, socket);
    tell({ window, kind: 'open' });
    socket.on('message', (data) => {
      const text = String(data);
      const panics = isPanic(text);
      if (panics) raise();
      tell({ window, kind: 'message', text, panics });
    });
    socket.on('close', () => {
      sockets.delete(window);
      tell({ window, kind: 'close' });
    });
    socket.on('error', () => socket.terminate());
  };
}

function reachableAt({ address, family }: AddressInfo): string[] {
  if (address !== '0.0.0.0' && address !== '::') return [family === 'IPv6' ? `[${address}]` : address];
  const networks = Object.values(networkInterfaces()).flatMap((all) => all ?? []);
  return networks.filter((network) => network.family === 'IPv4').map((network) => network.address);
}

/** Gives the addresses. */
async function listen({
  host,
  port,
  studio,
  line,
}: {
  host: string;
  port: number;
  studio: MessagePort;
  line: PanicLine;
}): Promise<string[]> {
  const attend = relay(studio, line);
  const token = randomBytes(16).toString('hex');
  const names = readdirSync(shippedPath('dist', 'window'));
  const files = new Map(names.map((name) => [`/${name}`, readFileSync(shippedPath('dist', 'window', name))]));

  function answer(request: IncomingMessage, response: ServerResponse): void {
    const path = admit(request, token, host);
    const name = path === '/' ? '/index.html' : (path ?? '');
    const say = (status: number, text: string): void =>
      void response.writeHead(status, { ...HEADERS, 'Content-Type': 'text/plain' }).end(text);
    if (path === undefined) say(403, 'Open the whole address that Spindrift printed.\n');
    else if (path === '') response.writeHead(302, { ...HEADERS, Location: `/${token}/` }).end();
    else if (!files.has(name)) say(404, 'There is nothing here.\n');
    else
      response
        .writeHead(200, { ...HEADERS, 'Content-Type': TYPES[extname(name)] ?? 'text/plain' })
        .end(files.get(name));
  }

  const sockets = new WebSocketServer({ noServer: true, maxPayload: LONGEST_MESSAGE_BYTES });
  const server = createServer(answer).on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (admit(request, token, host) !== '/studio') socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    else sockets.handleUpgrade(request, socket, head, attend);
  });
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new InputError(
      `cannot listen on ${host}, port ${port}: ${LISTENING_FAULTS[error.code ?? ''] ?? error.message}`,
    );
  });

  const bound = server.address() as AddressInfo;
  return reachableAt(bound).map((name) => `http://${name}:${bound.port}/${token}/`);
}

export const server = serve({ listen });

/** Serves the window to a browser, and carries the protocol over a WebSocket. */
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { extname } from 'node:path';
import { WebSocketServer, type WebSocket } from 'ws';
import { InputError } from '../../../core/base/input-error';
import { shippedPath } from '../../io/files/package-root';
import type { Studio } from '../../studio/studio';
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

export interface StudioServer {
  /** With the token. There is one for each network where it listens on them all. */
  addresses: string[];
  close(): void;
}

function attend(socket: WebSocket, studio: Studio): void {
  const connection = studio.connect((message) => {
    const passing = message.kind === 'signal' && message.name !== 'notice';
    if (socket.bufferedAmount > HOPELESS_BACKLOG_BYTES) socket.terminate();
    else if (!passing || socket.bufferedAmount < SIGNAL_BACKLOG_BYTES) socket.send(JSON.stringify(message));
  });
  socket.on('message', (data) => void connection.receive(parsedOrText(String(data))));
  socket.on('close', () => connection.close());
  socket.on('error', () => socket.terminate());
}

/** What is not JSON is passed on as it is, to be refused like any other bad message. */
function parsedOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function reachableAt({ address, family }: AddressInfo): string[] {
  if (address !== '0.0.0.0' && address !== '::') return [family === 'IPv6' ? `[${address}]` : address];
  const networks = Object.values(networkInterfaces()).flatMap((all) => all ?? []);
  return networks.filter((network) => network.family === 'IPv4').map((network) => network.address);
}

export async function serveStudio(
  studio: Studio,
  { host, port }: { host: string; port: number },
): Promise<StudioServer> {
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
    else sockets.handleUpgrade(request, socket, head, (opened) => attend(opened, studio));
  });
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new InputError(
      `cannot listen on ${host}, port ${port}: ${LISTENING_FAULTS[error.code ?? ''] ?? error.message}`,
    );
  });

  const bound = server.address() as AddressInfo;
  return {
    addresses: reachableAt(bound).map((name) => `http://${name}:${bound.port}/${token}/`),
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close();
      server.closeAllConnections();
    },
  };
}

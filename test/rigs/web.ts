import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { REAL_NETWORK, type Destination, type Network } from '../../main/io/web/network';

const LOOPBACK = '127.0.0.1';
const ownPorts = new Set<number>();

/** Reaches nothing but the servers of `webRig`. Names that end in .test stand for the loopback address. */
export function ownNetwork(): Network & { lookups: string[]; connections: Destination[] } {
  const [lookups, connections]: [string[], Destination[]] = [[], []];
  return {
    lookups,
    connections,
    async lookup(host) {
      lookups.push(host);
      if (host.endsWith('.test')) return [LOOPBACK];
      throw Object.assign(new Error(host), { code: 'ENOTFOUND' });
    },
    connect(destination) {
      connections.push(destination);
      const isOwn = ownPorts.has(destination.port) && destination.addresses.join() === LOOPBACK;
      if (!isOwn) throw Object.assign(new Error('not a server of this test'), { code: 'ECONNREFUSED' });
      return REAL_NETWORK.connect(destination);
    },
  };
}

/** What it returns is sent: bytes and text as they are, anything else as JSON. With nothing, the reply is its to send. */
export type Answer = (url: URL, reply: ServerResponse, headers: IncomingHttpHeaders) => unknown;

/** Starts servers that are closed after each test. */
export function webRig() {
  const closers: (() => void)[] = [];
  afterEach(() => closers.splice(0).forEach((close) => close()));
  return async (answer: Answer) => {
    const site = {
      base: '',
      port: 0,
      answer,
      connections: 0,
      requests: [] as { url: URL; headers: IncomingHttpHeaders }[],
    };
    const server = createServer(({ url: path, headers }, reply) => {
      const url = new URL(site.base + path);
      site.requests.push({ url, headers });
      const body = site.answer(url, reply, headers);
      if (body === undefined || body === reply) return;
      reply.end(typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body));
    });
    server.on('connection', () => site.connections++);
    await new Promise<void>((resolve) => server.listen(0, LOOPBACK, resolve));
    site.port = (server.address() as AddressInfo).port;
    site.base = `http://${LOOPBACK}:${site.port}`;
    ownPorts.add(site.port);
    closers.push(() => {
      ownPorts.delete(site.port);
      server.close().closeAllConnections();
    });
    return site;
  };
}

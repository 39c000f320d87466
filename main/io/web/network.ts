import { lookup } from 'node:dns/promises';
import { connect, isIP, type LookupFunction, type Socket } from 'node:net';
import { connect as connectSecurely } from 'node:tls';

export interface Destination {
  host: string;
  /** What the host's name stood for when it was checked. It must not be looked up again, as the answer may change. */
  addresses: string[];
  port: number;
  secure: boolean;
}

/** The only two ways in which the web client reaches outside the program. */
export interface Network {
  lookup(host: string): Promise<string[]>;
  connect(destination: Destination): Socket;
}

export const REAL_NETWORK: Network = {
  lookup: async (host) => (await lookup(host, { all: true })).map(({ address }) => address),
  connect({ host, addresses, port, secure }) {
    const known = addresses.map((address) => ({ address, family: isIP(address) }));
    const pinned: LookupFunction = (_host, { all }, answer) =>
      setImmediate(() => (all ? answer(null, known) : answer(null, known[0].address, known[0].family)));
    const options = { host, port, lookup: pinned, autoSelectFamily: true };
    return secure ? connectSecurely({ ...options, servername: isIP(host) ? undefined : host }) : connect(options);
  },
};

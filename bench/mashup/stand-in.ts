/** A local stand-in for Freesound, which never runs out of sounds or words and can be made to misbehave. */
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { SOURCE_IDS } from '../../core/composers/mashup/sources';
import type { RepositorySetup } from '../../main/composers/mashup/repository/repository';
import { REAL_NETWORK, type Network } from '../../main/io/web/network';

const LOOPBACK = '127.0.0.1';

export type Behaviour = 'well' | 'failing' | 'hanging' | 'rubbish';

export interface StandIn {
  behaviour: Behaviour;
  requests: number;
  /** For a repository that can reach this server and nothing else. */
  setup: Pick<RepositorySetup, 'bases' | 'network' | 'access' | 'settings'>;
  close(): void;
}

/** A different one for each number, and of letters alone. */
const wordOf = (number: number): string =>
  `zu${[...String(number)].map((digit) => 'bdfgklmnpr'[+digit] + 'a').join('')}`;

export async function startStandIn(files: readonly Buffer[]): Promise<StandIn> {
  let count = 0;
  const hit = (id: number): object => ({
    ...{ id, url: `https://example.org/sounds/${id}/`, name: `<b>Sound ${id}</b>`, username: `maker ${id}` },
    ...{ tags: [wordOf(id), wordOf(id + 1)], description: '', duration: 10, num_comments: 0 },
    license: 'https://creativecommons.org/licenses/by/4.0/',
    previews: { 'preview-hq-mp3': `${base}/files/${id}` },
  });
  const server = createServer(({ url = '' }, reply) => {
    const { behaviour } = standIn;
    const isFile = url.startsWith('/files/');
    standIn.requests++;
    if (behaviour === 'hanging') return;
    if (behaviour === 'failing') return void (standIn.requests % 2 ? reply.writeHead(503).end() : reply.destroy());
    if (behaviour === 'rubbish' && (isFile || standIn.requests % 3 === 0))
      return void reply.end('RIFF<html>'.repeat(99));
    if (isFile) return void reply.end(files[Number(url.slice('/files/'.length)) % files.length]);
    reply.end(JSON.stringify({ count: 4, next: null, results: [0, 1, 2, 3].map(() => hit(count++)) }));
  });
  await new Promise<void>((listening) => server.listen(0, LOOPBACK, listening));
  const { port } = server.address() as AddressInfo;
  const base = `http://${LOOPBACK}:${port}`;
  const network: Network = {
    lookup: (host) => Promise.reject(new Error(`${host} is not the stand-in.`)),
    connect(destination) {
      if (destination.port === port && destination.addresses.join() === LOOPBACK)
        return REAL_NETWORK.connect(destination);
      throw new Error(`${destination.host} is not the stand-in.`);
    },
  };
  const shares = { ...Object.fromEntries(SOURCE_IDS.map((id) => [id, 0])), freesound: 1, library: 1 };
  const access = { online: true, freesoundKey: 'the-key-of-the-stand-in' };
  const standIn: StandIn = {
    behaviour: 'well',
    requests: 0,
    setup: { bases: { freesound: base }, network, access, settings: { shares } },
    close: () => server.close().closeAllConnections(),
  };
  return standIn;
}

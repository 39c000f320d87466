/** Who may talk to the studio, which can read and write the user's files. */
import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';

/** A stranger's name that has been pointed at this machine is refused. An address in figures cannot be so pointed. */
function isOurHost(host: string, listeningOn: string): boolean {
  const name =
    /^(\[[^\]]+\]|[^:]+)(?::\d+)?$/
      .exec(host)?.[1]
      .replace(/^\[|\]$/g, '')
      .toLowerCase() ?? '';
  if (isLoopback(listeningOn)) return isLoopback(name);
  const own = hostname().toLowerCase();
  return isIP(name) !== 0 || ['localhost', listeningOn.toLowerCase(), own, `${own}.local`].includes(name);
}

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIP(host) === 4 && host.startsWith('127.'));
}

/** The part of the path after the token, or undefined if the request is to be refused. */
export function admit({ url = '', headers }: IncomingMessage, token: string, listeningOn: string): string | undefined {
  const { host = '', origin } = headers;
  if (!isOurHost(host, listeningOn) || (origin !== undefined && origin !== `http://${host}`)) return undefined;
  const [, given = '', rest = ''] = /^\/([^/?]*)([^?]*)/.exec(url) ?? [];
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b) ? rest : undefined;
}

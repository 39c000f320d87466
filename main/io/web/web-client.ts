/** HTTP for what cannot be trusted: bounded in size and time, and kept away from this computer and its network. */
import { request, type IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { clamp, type Seconds } from '../../../core/base/units';
import type { Destination, Network } from './network';
import { WebError } from './web-error';

export interface WebSetup {
  network: Network;
  userAgent: string;
  /** Origins that the user has named, which may therefore be local. */
  trusted: readonly string[];
}

export interface Asking {
  largestBytes: number;
  /** For all of it, from looking the name up to the last byte. */
  seconds: Seconds;
  signal: AbortSignal;
  /** They go to the origin that was asked, and never with a redirect to another. */
  headers?: Record<string, string>;
}

const MOST_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const USUAL_WAIT = 60;
const LONGEST_WAIT = 86_400;

const CAUSES: Partial<Record<string, string>> = {
  ENOTFOUND: 'its name was not found. Check the network.',
  EAI_AGAIN: 'its name could not be looked up. Check the network.',
  ENETUNREACH: 'the network is down.',
  ECONNREFUSED: 'it refused the connection.',
  ECONNRESET: 'it broke off the connection.',
};

function refusalOf({ statusCode: status, headers }: IncomingMessage): WebError {
  const after = headers['retry-after'] ?? '';
  const asked = /^\d+$/.test(after) ? Number(after) : (Date.parse(after) - Date.now()) / 1000;
  const wait = Number.isNaN(asked) ? (status === 429 ? USUAL_WAIT : undefined) : clamp(asked, 1, LONGEST_WAIT);
  const cause = status === 429 ? 'it has had too many requests' : 'it answered with an error';
  return new WebError(`${cause} (HTTP ${status}).`, { status, wait });
}

export class WebClient {
  constructor(private readonly setup: WebSetup) {}

  /** The body of a successful reply. Anything else is a `WebError`, unless the signal ended it. */
  async get(link: string, asking: Asking): Promise<Buffer> {
    const { signal, seconds } = asking;
    signal.throwIfAborted();
    const stop = new AbortController();
    // Looking a name up cannot be stopped, only left behind.
    const stopped = new Promise<never>((_, reject) => (stop.signal.onabort = reject));
    stopped.catch(() => {});
    const end = (): void => stop.abort();
    const timer = setTimeout(end, 1000 * seconds);
    signal.addEventListener('abort', end);
    try {
      return await Promise.race([this.follow(link, { ...asking, signal: stop.signal }), stopped]);
    } catch (error) {
      signal.throwIfAborted();
      if (stop.signal.aborted) throw new WebError(`it did not finish answering within ${seconds} s.`);
      if (error instanceof WebError) throw error;
      const { code = 'no reason given' } = error as NodeJS.ErrnoException;
      throw new WebError(CAUSES[code] ?? `the connection failed (${code}).`);
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
    }
  }

  private async follow(link: string, { largestBytes, signal, headers }: Asking): Promise<Buffer> {
    const { webAddress } = await import('./addresses');
    const first = webAddress(link);
    let url = first;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      if (!url) throw new WebError('it gave a link that is not a web address.');
      const reply = await this.ask(url, url.origin === first?.origin ? headers : undefined, signal);
      try {
        if (reply.statusCode === 200) return await this.read(reply, largestBytes);
        const { location } = reply.headers;
        if (!location || !REDIRECTS.includes(reply.statusCode ?? 0)) throw refusalOf(reply);
        url = webAddress(location, url);
      } finally {
        reply.destroy();
      }
    }
    throw new WebError(`it redirected more than ${MOST_REDIRECTS} times.`);
  }

  private async destinationOf(url: URL): Promise<Destination> {
    const { hostOf, isPublicAddress, looksPublic } = await import('./addresses');
    const isTrusted = this.setup.trusted.includes(url.origin);
    const local = new WebError('it led to a local address, which is not followed.');
    if (!isTrusted && !looksPublic(url)) throw local;
    const host = hostOf(url);
    const addresses = isIP(host) ? [host] : await this.setup.network.lookup(host);
    if (addresses.length === 0) throw new WebError('its name has no address.');
    if (!isTrusted && !addresses.every(isPublicAddress)) throw local;
    const secure = url.protocol === 'https:';
    return { host, addresses, secure, port: Number(url.port || (secure ? 443 : 80)) };
  }

  private async ask(url: URL, headers: Asking['headers'], signal: AbortSignal): Promise<IncomingMessage> {
    const destination = await this.destinationOf(url);
    signal.throwIfAborted();
    const { network, userAgent } = this.setup;
    return new Promise((resolve, reject) => {
      const options = {
        path: url.pathname + url.search,
        // Nothing is unpacked, so the cap on a reply's size is a cap on memory.
        headers: { ...headers, host: url.host, 'user-agent': userAgent, 'accept-encoding': 'identity' },
        createConnection: () => network.connect(destination),
        signal,
      };
      request(options, resolve).on('error', reject).end();
    });
  }

  private async read(reply: IncomingMessage, largestBytes: number): Promise<Buffer> {
    const tooLarge = new WebError(`it sent more than ${largestBytes / 1e6} MB.`);
    if (Number(reply.headers['content-length']) > largestBytes) throw tooLarge;
    const chunks: Buffer[] = [];
    let bytes = 0;
    for await (const chunk of reply as AsyncIterable<Buffer>) {
      bytes += chunk.length;
      if (bytes > largestBytes) throw tooLarge;
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  }
}

import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isRecord } from '../../../../core/base/stored-document';
import type { Seconds } from '../../../../core/base/units';
import { fileError } from '../../../io/files/file-error';
import type { Budget } from '../../../io/web/budget';
import { line, list } from '../../../io/web/remote-values';
import type { WebClient } from '../../../io/web/web-client';
import { WebError } from '../../../io/web/web-error';
import type { FoundMedia, Landing, Search } from './crawler';

export interface TimeLimits {
  reply: Seconds;
  download: Seconds;
}

export interface ServiceSetup {
  /** With no slash at its end. */
  base: string;
  client: WebClient;
  budget: Budget;
  timeLimits: TimeLimits;
}

/** Beyond these, a query's hits have little to do with it. */
export const MOST_PAGES = 3;
const LARGEST_REPLY = 4e6;
const LARGEST_IMAGE = 8e6;
const MOST_TAGS = 30;

export function tagsOf(values: unknown): string[] {
  return list(values).map(line).filter(Boolean).slice(0, MOST_TAGS);
}

export function unexpectedReply(): WebError {
  return new WebError('its reply was not what its documentation describes.');
}

/** The list that every good reply has, even an empty one. */
export function expectList(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw unexpectedReply();
  return value;
}

/** One web API, within its budget of requests. */
export class Service {
  /** A key goes in a header to the API alone, and is struck out of whatever comes back. */
  constructor(
    private readonly setup: ServiceSetup,
    private readonly key?: string,
  ) {}

  withKey(key: string): Service {
    return new Service(this.setup, key);
  }

  address(path: string): string {
    return this.setup.base + path;
  }

  async json(path: string, parameters: Record<string, string | number>, signal: AbortSignal): Promise<unknown> {
    const { client, budget, timeLimits } = this.setup;
    const { key } = this;
    await budget.spend(signal);
    const query = new URLSearchParams(Object.entries(parameters).map(([name, value]) => [name, String(value)]));
    const headers = { accept: 'application/json', ...(key && { authorization: `Token ${key}` }) };
    const asking = { largestBytes: LARGEST_REPLY, seconds: timeLimits.reply, signal, headers };
    const body = await client.get(this.address(query.size ? `${path}?${query}` : path), asking).catch((error) => {
      if (error instanceof WebError && error.details.wait) budget.hold(error.details.wait);
      throw error;
    });
    try {
      const strike = (_: string, value: unknown): unknown =>
        key && typeof value === 'string' ? value.replaceAll(key, '') : value;
      return JSON.parse(body.toString('utf8'), strike);
    } catch {
      throw new WebError('its reply was not JSON.');
    }
  }

  /** For the services that report their errors with HTTP 200. */
  async record(...asked: Parameters<Service['json']>): Promise<Record<string, unknown>> {
    const reply = await this.json(...asked);
    if (!isRecord(reply)) throw unexpectedReply();
    if (reply.error) throw new WebError('it reported an error in place of results.');
    return reply;
  }

  sound(link: string, size: { seconds?: Seconds; bytes?: number }, { largestBytes, signal }: Search): FoundMedia {
    const retrieve = async ({ folder, claim }: Landing): Promise<{ path: string }> => {
      const path = join(folder, 'download');
      const bytes = await this.file(link, largestBytes, signal);
      await claim(bytes.length);
      await writeFile(path, bytes).catch((error) => Promise.reject(fileError(path, error)));
      return { path };
    };
    return { kind: 'sound', ...size, retrieve };
  }

  image(link: string, { signal }: Search): FoundMedia {
    return { kind: 'image', retrieve: () => this.file(link, LARGEST_IMAGE, signal) };
  }

  private file(link: string, largestBytes: number, signal: AbortSignal): Promise<Buffer> {
    return this.setup.client.get(link, { largestBytes, seconds: this.setup.timeLimits.download, signal });
  }
}

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'esbuild';
import { InputError, NewerVersionError } from '../../../../core/base/input-error';
import { CutShortError, ThreadPool, type PoolSetup } from '../../../../main/io/threads/thread-pool';
import type { sample } from './sample-worker';

const folder = mkdtempSync(join(tmpdir(), 'spindrift-pool-'));
const outfile = join(folder, 'sample-worker.js');
let pool: ThreadPool<typeof sample>;
const open = (setup?: PoolSetup) => (pool = new ThreadPool(outfile, setup));
const id = () => pool.call('id', undefined);

beforeAll(() => build({ entryPoints: [join(__dirname, 'sample-worker.ts')], outfile, bundle: true, platform: 'node' }));
afterEach(() => pool.close());
afterAll(() => rmSync(folder, { recursive: true }));

test.each([1, 3])('one thread with %i in hand keeps the order of its calls, and its state', async (inHand) => {
  open({ inHand });
  expect(await Promise.all([30, 0, 10].map((ms) => pool.call('note', ms)))).toEqual([[30], [30, 0], [30, 0, 10]]);
});

test('threads are started only as they are needed, up to the limit', async () => {
  open({ threads: 2 });
  expect(await id()).toBe(await id());
  expect(new Set(await Promise.all([id(), id(), id(), id()])).size).toBe(2);
});

test('errors keep their class and their code, and the thread goes on', async () => {
  open();
  const first = await id();
  await expect(pool.call('fail', 'input')).rejects.toBeInstanceOf(InputError);
  await expect(pool.call('fail', 'newer')).rejects.toBeInstanceOf(NewerVersionError);
  const ours = await pool.call('fail', 'ours').catch((error) => error);
  expect([ours instanceof InputError, String(ours)]).toEqual([false, 'RangeError: no good']);
  await expect(pool.call('read', join(folder, 'absent'))).rejects.toMatchObject({ code: 'ENOENT' });
  await expect(pool.call('read', (() => {}) as never)).rejects.toMatchObject({ name: 'DataCloneError' });
  expect(await id()).toBe(first);
});

test('a cancelled call is dropped if it waits, and settles after its function if it runs', async () => {
  open();
  const stop = new AbortController();
  const heard: string[] = [];
  const onProgress = (word: string) => heard.push(word) && stop.abort('enough');
  const { signal } = stop;
  const calls = [pool.call('wait', undefined, { signal, onProgress }), pool.call('note', 1, { signal })];
  expect(await Promise.all(calls.map((call) => call.catch((reason) => reason)))).toEqual(['enough', 'enough']);
  expect(heard).toEqual(['waiting', 'tidied']);
  expect(await pool.call('note', 2)).toEqual([2]);
});

test('buffers are moved', async () => {
  const bytes = Uint8Array.of(1, 2, 3);
  const reversed = await open().call('reverse', bytes, { transfer: [bytes.buffer] });
  expect([bytes.length, ...reversed]).toEqual([0, 3, 2, 1]);
});

test('a thread that dies, retires or idles is replaced', async () => {
  open({ idleMs: 20 });
  const [first, death, second, , third] = await Promise.all([
    id(),
    pool.call('exit', undefined).catch((error) => error),
    id(),
    pool.call('retire', undefined),
    id(),
  ]);
  await sleep(40);
  expect(death).toBeInstanceOf(CutShortError);
  expect(new Set([first, second, third, await id()]).size).toBe(4);
});

test('closing cuts short what runs, what waits and what comes later', async () => {
  open();
  const calls = [pool.call('note', 60_000), id()].map((call) => call.catch((error) => error));
  await pool.close();
  for (const error of await Promise.all(calls)) expect(error).toBeInstanceOf(CutShortError);
  await expect(id()).rejects.toThrow(CutShortError);
});

test('a blocking call gives its result or its error, or runs out of time', () => {
  expect(open().callBlocking('note', 1, 30_000)).toEqual([1]);
  expect(() => pool.callBlocking('fail', 'input', 30_000)).toThrow(InputError);
  expect(() => pool.callBlocking('note', 60_000, 1)).toThrow(CutShortError);
});

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { checked } from '../../../../../core/base/stored-document';
import { REPOSITORY_SETTINGS } from '../../../../../core/composers/mashup/sources';
import { Equipment } from '../../../../../main/composers/mashup/repository/equipment';
import { eventually } from '../../../../rigs/eventually';
import { ownNetwork, webRig, type Answer } from '../../../../rigs/web';
import { all, only, repositoryRig, tone } from '../repository/rig';
import { BY, KEY, SITES } from './sites';

type Id = keyof typeof SITES;
const serve = webRig();
const rig = repositoryRig();
const access = { online: true, freesoundKey: KEY };
const OF_SOUNDS: Id[] = ['freesound', 'commons', 'archive', 'openverse'];

async function crawling(id: Id, answer: Answer = SITES[id], reply = 20) {
  const site = await serve(answer);
  const surroundings = { bases: { [id]: site.base }, network: ownNetwork(), timeLimits: { reply } };
  const crawler = new Equipment(
    surroundings,
    access,
    () => 0,
    () => {},
  ).crawler(id, checked(REPOSITORY_SETTINGS, {}));
  if (typeof crawler === 'string') throw new Error(crawler);
  const limits = {
    licences: 'remix',
    longestSeconds: 60,
    largestBytes: 1e6,
    signal: new AbortController().signal,
  } as const;
  return { site, search: (query: string) => crawler.search(query, limits) };
}

async function repositoryOn(id: Id, answer: Answer = SITES[id], setup = {}) {
  const site = await serve(answer);
  const settings = { shares: only({ [id]: 1 }) };
  return { site, ...(await rig.open({ access, settings, bases: { [id]: site.base }, patience: 30, ...setup })) };
}

describe.each(Object.keys(SITES) as Id[])('%s', (id) => {
  test('reads every page, names the program, and finds nothing for an unknown word', async () => {
    const { site, search } = await crawling(id);
    const finds = await all(search('rain'));
    expect(finds.map(({ credit }) => credit.title)).toEqual(
      id === 'conceptnet' ? ['rain', 'rain'] : ['Drip 1', 'Drip 2'],
    );
    expect(new Set(finds.map(({ key }) => key)).size).toBe(2);
    for (const find of OF_SOUNDS.includes(id) ? finds : []) {
      expect(find).toMatchObject({ tags: ['gutter', 'drip'], media: { seconds: 12.4 } });
    }
    expect(await all(search('xyzzy'))).toEqual([]);
    expect(site.requests[0].headers['user-agent']).toMatch(/^Spindrift\/\d/);
  });

  test.each<[string, Answer, RegExp]>([
    ["a proxy's page", (_, reply) => reply.writeHead(502).end('<html>Bad gateway'), /HTTP 502/],
    ['a page in place of JSON', () => '<html>Log in to this network', /not JSON/],
    ['an error with HTTP 200', () => ({ error: { code: 'x', status: 500 } }), /an error|not what its doc/],
    ['JSON of another shape', () => 'null', /not what its doc/],
    ['no answer', () => {}, /within 0.03 s/],
  ])('reports %s', async (fault, answer, message) => {
    const { search } = await crawling(id, answer, fault === 'no answer' ? 0.03 : 20);
    await expect(all(search('rain'))).rejects.toThrow(message);
  });

  test('is left alone for as long as a 429 asks', async () => {
    const { site, step, clock, status } = await repositoryOn(id, (_, reply) =>
      reply.writeHead(429, { 'retry-after': 500 }).end(),
    );
    await step();
    clock.now = 499;
    await step();
    expect([site.requests.length, status(id).state]).toEqual([1, 'resting']);
    clock.now = 500;
    await step();
    await eventually(() => expect(site.requests).toHaveLength(2));
  });

  test('feeds the genome, and the pool with credited sounds', async () => {
    const { step, words, folder, warnings } = await repositoryOn(id);
    const sounds = await step(1);
    expect(warnings).toEqual([]);
    expect(words()).toContain(/openverse|conceptnet/.test(id) ? 'gutter' : 'summer storm');
    expect(words().includes('distant thunder')).toBe(id === 'freesound');
    expect(sounds).toHaveLength(OF_SOUNDS.includes(id) ? 1 : 0);
    for (const { path, credit, own } of sounds) {
      expect(credit).toMatchObject({ author: 'Ana', licence: { code: 'by', name: 'CC BY 4.0', address: BY } });
      expect(credit.address).toMatch(/\/(s|details)\/1\/?$/);
      expect([own, path.slice(folder.length)]).toEqual([
        false,
        expect.stringMatching(/^.downloads.[a-z]+-[0-9a-f]{20}\.wav$/),
      ]);
      expect(readFileSync(path)).toHaveLength(tone().length);
    }
  });
});

test('a further page is asked for only when it is needed', async () => {
  const { site, search } = await crawling('openverse');
  await search('rain')[Symbol.asyncIterator]().next();
  expect(site.requests).toHaveLength(1);
});

test('nothing goes online until it is asked to, or after', async () => {
  const network = ownNetwork();
  const { repository, site, step, status } = await repositoryOn('freesound', undefined, {
    access: { freesoundKey: KEY },
    network,
    settings: {},
  });
  await step();
  expect([network.lookups, network.connections]).toEqual([[], []]);
  repository.adjust({ shares: only({ freesound: 1, youtube: 1 }) });
  repository.allow({ online: true });
  await step();
  expect([status('freesound').note, status('youtube').state, site.connections]).toEqual([
    expect.stringMatching(/key/),
    'off',
    0,
  ]);
  site.answer = () => repository.allow({}) as undefined;
  repository.allow(access);
  expect(await step()).toEqual([]);
  await step();
  expect([site.connections, status('freesound').state]).toEqual([1, 'off']);
});

test('the key goes to the API alone, and into no message or file even if the service repeats it', async () => {
  const echo: Answer = (...asked) => {
    const answer = SITES.freesound(...asked);
    const isJson = answer !== asked[1] && !Buffer.isBuffer(answer);
    return isJson ? JSON.stringify(answer).replace(/Drip|gutter|Ana|summer/g, `$& ${KEY}`) : answer;
  };
  const { repository, site, step, folder, warnings } = await repositoryOn('freesound', echo);
  const sounds = await step(1);
  repository.allow({ online: true, freesoundKey: `${KEY}-wrong` });
  await step();
  await repository.close();
  expect([sounds.length, warnings]).toEqual([1, [expect.stringMatching(/^Freesound: it does not accept the key/)]]);
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
  const files = paths.filter((path) => statSync(path).isFile()).map((path) => readFileSync(path, 'latin1'));
  expect(
    JSON.stringify([files, sounds, warnings, repository.statuses(), site.requests.map(({ url }) => url)]),
  ).not.toContain('k3y');
  expect(site.requests.find(({ url }) => url.pathname.startsWith('/files/'))?.headers).not.toHaveProperty(
    'authorization',
  );
});

test('a result that links to another local server is not fetched', async () => {
  const other = await serve(() => tone());
  const links = [other.base, `http://files.test:${other.port}/`];
  const results = links.map((url) => ({ id: url, url, license: 'cc0' }));
  const { step, status } = await repositoryOn('openverse', () => ({ page_count: 1, results }));
  expect(await step()).toEqual([]);
  expect([other.connections, status('openverse').note]).toEqual([0, expect.stringMatching(/local address/)]);
});

test('with one service hanging and one sending rubbish, the others go on, and the folders fill in', async () => {
  const [hanging, rubbish, good] = await Promise.all([() => {}, () => '\0\0', SITES.openverse].map(serve));
  const { repository, step, status } = await rig.open({
    access,
    libraries: [rig.library(['rain 1.wav', 'rain 2.wav', 'rain 3.wav'])],
    settings: { shares: only({ library: 1, freesound: 1, archive: 1, openverse: 1 }) },
    bases: { freesound: hanging.base, archive: rubbish.base, openverse: good.base },
    timeLimits: { reply: 600 },
    patience: 0.2,
  });
  const first = await step();
  expect(first.filter(({ own }) => own).length).toBeGreaterThanOrEqual(2);
  await eventually(() => expect(status('openverse')).toMatchObject({ state: 'ready', found: 1 }));
  await step();
  expect(repository.sounds.map(({ source }) => source)).toContain('openverse');
  expect([status('freesound').state, status('archive').state, hanging.requests.length]).toEqual([
    'searching',
    'resting',
    1,
  ]);
});

test('a failing service rests twice as long each time, and is told of once', async () => {
  const { site, step, clock, status, warnings } = await repositoryOn('commons', (_, reply) =>
    reply.writeHead(500).end(),
  );
  const tries: number[] = [];
  for (; clock.now <= 225; clock.now += 15) {
    if (status('commons').state === 'ready') tries.push(clock.now);
    await step();
    await eventually(() => expect(status('commons').state).toBe('resting'));
  }
  expect([tries, site.requests.length, warnings.length]).toEqual([[0, 15, 45, 105, 225], 5, 1]);
});

test('Commons and Wikipedia keep within one budget', async () => {
  const site = await serve(() => ({ batchcomplete: true }));
  const bases = { commons: site.base, wikipedia: site.base };
  const { step, warnings } = await rig.open({
    access,
    bases,
    settings: { shares: only({ commons: 1, wikipedia: 1 }) },
    patience: 30,
  });
  for (let generation = 0; generation < 8; generation++) await step();
  expect([site.requests.length, warnings]).toEqual([10, []]);
});

import { isPublicAddress, looksPublic, webAddress } from '../../../../main/io/web/addresses';
import { Budget } from '../../../../main/io/web/budget';
import { amount, line, link, withoutMarkup } from '../../../../main/io/web/remote-values';
import { WebClient } from '../../../../main/io/web/web-client';
import { ownNetwork, webRig, type Answer } from '../../../rigs/web';

const serve = webRig();
const signal = new AbortController().signal;

function clientFor(trusted: string[], network = ownNetwork()) {
  const client = new WebClient({ network, userAgent: 'Test/1', trusted });
  return (address: string, asking = {}) => client.get(address, { largestBytes: 1000, seconds: 20, signal, ...asking });
}

describe('the guard, on strings alone', () => {
  const local =
    `127.0.0.1 127.8.8.8 0.0.0.0 10.1.2.3 172.16.0.1 172.31.255.255 192.168.1.1 169.254.1.1 100.64.0.1 224.0.0.1
    255.255.255.255 240.0.0.1 :: ::1 fe80::1 fd00::1 ff02::1 fec0::1 ::ffff:127.0.0.1 ::ffff:a00:1 ::7f00:1 64:ff9b::7f00:1
    2002:7f00:1:: nonsense`.split(/\s+/);
  test('tells local addresses from public ones', () => {
    expect(local.filter(isPublicAddress)).toEqual([]);
    expect(['172.32.0.1', '100.128.0.1', '2a00::1'].every(isPublicAddress)).toBe(true);
  });

  test('sees through the ways of spelling a local host', () => {
    const hosts =
      'localhost LOCALHOST. a.localhost printer nas.local box.lan 2130706433 0x7f.1 0177.0.0.1 127.1 [::1] ①②⑦.0.0.1';
    expect(hosts.split(' ').filter((host) => looksPublic(new URL(`http://${host}/`)))).toEqual([]);
    expect(looksPublic(new URL('https://example.org/local'))).toBe(true);
  });

  test('takes only plain web links', () => {
    const links = ['file:///a.wav', 'ftp://example.org/', 'data:,a', 'http://a:b@example.org/', 'a.wav', ''];
    expect(links.filter((each) => webAddress(each))).toEqual([]);
  });
});

test.each(['127.0.0.1', 'localhost', 'files.test', '2130706433'])(
  'neither a link nor a redirect leads to %s',
  async (host) => {
    const other = await serve(() => 'private');
    const location = `http://${host}:${other.port}/`;
    const site = await serve((_, reply) => reply.writeHead(302, { location }).end());
    const network = ownNetwork();
    const get = clientFor([site.base], network);
    await expect(get(site.base)).rejects.toThrow(/local address/);
    await expect(get(location)).rejects.toThrow(/local address/);
    expect(other.connections).toBe(0);
    expect(network.connections.map(({ port }) => port)).toEqual([site.port]);
  },
);

test('looks a name up once, and connects to that answer', async () => {
  const site = await serve((_, __, { host }) => host);
  const [network, base] = [ownNetwork(), `http://service.test:${site.port}`];
  expect(String(await clientFor([base], network)(base))).toBe(`service.test:${site.port}`);
  expect(network.lookups).toEqual(['service.test']);
});

test('follows redirects, and leaves its headers at the first origin', async () => {
  const mirror = await serve(() => 'sound');
  const site = await serve((url, reply) =>
    reply.writeHead(307, { location: url.pathname === '/' ? '/b' : mirror.base }).end(),
  );
  const body = await clientFor([site.base, mirror.base])(site.base, { headers: { authorization: 'Token k' } });
  expect(String(body)).toBe('sound');
  const sent = [...site.requests, ...mirror.requests].map(({ headers }) => [
    headers.authorization,
    headers['user-agent'],
  ]);
  expect(sent).toEqual([
    ['Token k', 'Test/1'],
    ['Token k', 'Test/1'],
    [undefined, 'Test/1'],
  ]);
});

const drip =
  (text: string): Answer =>
  (_, reply) => {
    const timer = setInterval(() => reply.write(text), 2);
    reply.on('close', () => clearInterval(timer));
  };

test.each<[string, Answer, RegExp, number?]>([
  ['a stated size', (_, reply) => reply.writeHead(200, { 'content-length': 1e9 }).flushHeaders(), /more than 0.001 MB/],
  ['an endless body', drip('x'.repeat(400)), /more than 0.001 MB/],
  ['a trickle', drip('x'), /within 0.1 s/, 0.1],
  ['silence', () => {}, /within 0.1 s/, 0.1],
  [
    'a body cut short',
    (_, reply) => void reply.writeHead(200, { 'content-length': 9 }).write('a', () => reply.destroy()),
    /broke off/,
  ],
  ['a reply that is not HTTP', (_, reply) => void reply.socket?.end('rubbish\r\n\r\n'), /connection failed \(HPE/],
  ['a circle of redirects', (_, reply) => reply.writeHead(301, { location: '/' }).end(), /more than 5 times/],
  [
    'a redirect to a file',
    (_, reply) => reply.writeHead(301, { location: 'file:///a.wav' }).end(),
    /not a web address/,
  ],
])('gives up on %s', async (_, answer, message, seconds = 20) => {
  const { base } = await serve(answer);
  await expect(clientFor([base])(base, { seconds })).rejects.toThrow(message);
});

test('gives up on a lookup that hangs, and stops when told to', async () => {
  const get = clientFor([], { ...ownNetwork(), lookup: () => new Promise(() => {}) });
  await expect(get('http://slow.test/', { seconds: 0.05 })).rejects.toThrow(/within 0.05 s/);
  await expect(get('http://slow.test/', { signal: AbortSignal.timeout(10) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

test.each([
  [429, '120', 120],
  [429, '', 60],
  [503, '99999999', 86_400],
  [503, 'Wed, 21 Oct 2015 07:28:00 GMT', 1],
  [500, '', undefined],
])('HTTP %i with Retry-After "%s" asks for a wait of %s s', async (status, after, wait) => {
  const { base } = await serve((_, reply) => reply.writeHead(status, { 'retry-after': after }).end('<html>'));
  await expect(clientFor([base])(base)).rejects.toMatchObject({ details: { status, wait } });
});

test('a budget holds in every window', async () => {
  let now = 0;
  const budget = new Budget(
    {
      windows: [
        [2, 10],
        [3, 100],
      ],
    },
    () => now,
  );
  const spent: number[] = [];
  for (; now < 200; now++)
    await budget.spend(signal).then(
      () => spent.push(now),
      () => {},
    );
  expect(spent).toEqual([0, 1, 10, 100, 101, 110]);
});

test('remote values are read tolerantly, and text comes out plain', () => {
  expect([12.5, '12.5', '01:55', '1:00:01', '', null, 'long', -1, {}].map(amount)).toEqual([
    12.5,
    12.5,
    115,
    3601,
    ...Array(5),
  ]);
  expect(withoutMarkup('<a href="x">Ana</a> &amp; B&#246; &lt;3<script>x()</script>&#27;&#99999999;')).toBe(
    'Ana & Bö <3',
  );
  expect(line(['a\u001b[2J\nb\u202e', null, {}, 7])).toMatch(/^a \[2J b,.* 7$/);
  expect(line('x'.repeat(1e6))).toHaveLength(200);
  expect(['javascript:x()', 3, 'https://example.org/a b'].map(link)).toEqual(['', '', 'https://example.org/a%20b']);
});

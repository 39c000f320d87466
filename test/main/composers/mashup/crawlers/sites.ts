/** Stand-ins for the services. Each has two pages of hits for "rain", and none for any other word. */
import type { Answer } from '../../../../rigs/web';
import { tone } from '../repository/rig';

export const KEY = 'k3y-0f-the-user';
export const BY = 'https://creativecommons.org/licenses/by/4.0/';

const asked = (url: URL, name: string) => url.searchParams.get(name) ?? '';

const freesound: Answer = (url, reply, headers) => {
  if (url.pathname.startsWith('/files/')) return tone();
  const refuse = (status: number, detail: string) => reply.writeHead(status).end(JSON.stringify({ detail }));
  if (headers.authorization !== `Token ${KEY}`) return refuse(401, `Invalid: ${headers.authorization}`);
  if (url.pathname === '/apiv2/sounds/1/comments/')
    return { results: [{ username: 'bo', comment: 'Like <i>distant thunder</i>' }] };
  const page = Number(asked(url, 'page'));
  if (url.pathname !== '/apiv2/search/' || page > 2) return refuse(404, 'Not found');
  if (asked(url, 'query') !== 'rain') return { count: 0, next: null, results: [] };
  const hit = {
    id: page,
    url: `https://example.org/s/${page}/`,
    name: `Drip ${page}`,
    tags: ['gutter', 'drip'],
    description: 'After a <b>summer storm</b>.',
    username: 'Ana',
    duration: 12.4,
    num_comments: 2 - page,
    license: BY,
    previews: { 'preview-hq-mp3': `${url.origin}/files/${page}.mp3` },
  };
  const wanted = Object.entries(hit).filter(([name]) => asked(url, 'fields').split(',').includes(name));
  // The count can promise a page that is gone by the time that it is asked for.
  return {
    count: 3,
    next: `${url.origin}/apiv2/search/?page=${page + 1}`,
    results: [null, Object.fromEntries(wanted)],
  };
};

export const wikimedia =
  (image: Buffer = Buffer.alloc(0)): Answer =>
  (url) => {
    if (url.pathname.startsWith('/files/')) return url.pathname.endsWith('.mp3') ? tone() : image;
    if (asked(url, 'formatversion') !== '2' || asked(url, 'generator') !== 'search')
      return { error: { code: 'badvalue' } };
    if (!/^rain( filetype:\w+)?$/.test(asked(url, 'gsrsearch'))) return { batchcomplete: true };
    const page = asked(url, 'gsroffset') === '10' && asked(url, 'continue') === 'gsroffset||' ? 2 : 1;
    const file = {
      url: `${url.origin}/original.ogg`,
      descriptionurl: `https://example.org/s/${page}/`,
      user: 'Uploader',
      extmetadata: {
        Artist: { value: '<a href="//example.org">Ana</a>' },
        Categories: { value: 'gutter|CC-BY-4.0|Self-published work|drip' },
        ImageDescription: { value: '<p>After a summer storm.</p>' },
        LicenseShortName: { value: 'CC BY 4.0' },
      },
    };
    const derivatives = [{ src: `${url.origin}/files/${page}.mp3`, type: 'audio/mpeg' }];
    const about = {
      videoinfo: {
        title: `File:Drip ${page}.ogg`,
        videoinfo: [{ ...file, mime: 'application/ogg', duration: 12.4, derivatives }],
      },
      imageinfo: {
        title: `File:Drip ${page}.png`,
        imageinfo: [{ ...file, mime: 'image/png', thumburl: `${url.origin}/files/t` }],
      },
      extracts: {
        title: `Drip ${page}`,
        extract: url.searchParams.has('exintro') ? 'After a summer storm.' : undefined,
      },
    }[asked(url, 'prop')];
    const midi = { pageid: 9, index: 0, title: 'File:Tune.mid', videoinfo: [{ ...file, mime: 'audio/midi' }] };
    return {
      warnings: { main: {} },
      continue: page === 1 ? { gsroffset: 10, continue: 'gsroffset||' } : undefined,
      query: { pages: [{ pageid: page, index: page, ...about }, midi] },
    };
  };

const archive: Answer = (url, reply) => {
  const [, route, item] = url.pathname.split('/');
  if (route === 'store') return tone();
  if (route === 'download') {
    const isFile = url.pathname === `/download/${item}/side%20a/drip%20%231.mp3`;
    return reply.writeHead(isFile ? 302 : 404, { location: '/store/1' }).end();
  }
  if (route === 'metadata') {
    if (item === 'gone') return [];
    const mp3 = { format: 'VBR MP3', size: '4000', length: '00:12.4' };
    return {
      is_dark: item === 'dark' || undefined,
      metadata: {
        title: `Drip ${item}`,
        creator: ['Ana'],
        subject: item === '1' ? 'gutter; drip' : ['gutter', 'drip'],
        description: ['After a <b>summer storm</b>.'],
        licenseurl: BY.replace('https', 'http'),
      },
      files: [
        { name: 'cover.jpg', format: 'JPEG' },
        { ...mp3, name: 'closed.mp3', private: 'true' },
        { ...mp3, name: '../../outside.mp3' },
        { ...mp3, name: 'long.mp3', length: '1:10:00' },
        { ...mp3, name: 'side a/drip #1.mp3' },
      ],
    };
  }
  if (!asked(url, 'q').startsWith('(rain) AND mediatype:audio')) return { response: { numFound: 0, docs: [] } };
  const identifiers = asked(url, 'page') === '1' ? ['gone', 'dark', '../up', '1'] : ['2'];
  const docs = [{ identifier: 'unlicensed' }, ...identifiers.map((identifier) => ({ identifier, licenseurl: BY }))];
  return { responseHeader: { status: 0 }, response: { numFound: 21, docs } };
};

export const openverse =
  (image: Buffer = Buffer.alloc(0)): Answer =>
  (url, reply) => {
    if (url.pathname.startsWith('/files/')) return url.pathname.includes('audio') ? tone() : image;
    const page = Number(asked(url, 'page'));
    if (!/^\/v1\/(audio|images)\/$/.test(url.pathname)) return reply.writeHead(404).end();
    if (Number(asked(url, 'page_size')) > 20 || page > 12) return reply.writeHead(401).end('{"detail":{}}');
    if (asked(url, 'q') !== 'rain') return { result_count: 0, page_count: 0, results: [] };
    const hit = {
      id: `0000-${page}`,
      title: `Drip ${page}`,
      creator: 'Ana',
      url: `${url.origin}/files${url.pathname}${page}`,
      foreign_landing_url: `https://example.org/s/${page}/`,
      license: 'by',
      license_version: '4.0',
      license_url: null,
      source: 'flickr',
      filetype: null,
      filesize: null,
      duration: 12_400,
      tags: [{ name: 'gutter', accuracy: null }, null, { name: 'drip' }],
      genres: null,
    };
    return { result_count: 21, page_count: 2, page, results: [{ id: 'bare', url: null }, hit] };
  };

const lrclib: Answer = (url) => {
  if (url.pathname !== '/api/search' || asked(url, 'q') !== 'rain') return [];
  const song = (id: number) => ({
    id,
    trackName: `Drip ${id}`,
    artistName: 'Ana',
    plainLyrics: 'After a summer storm\nall is well',
  });
  return [{ id: 7, instrumental: true, trackName: null, plainLyrics: null }, song(1), song(2)];
};

const conceptnet: Answer = (url, _, { accept }) => {
  if (accept !== 'application/json') return '<html>';
  if (url.pathname !== '/query' || asked(url, 'node') !== '/c/en/rain') return { edges: [] };
  const node = (label: string) => ({ '@id': `/c/en/${label}/n`, term: `/c/en/${label}`, label, language: 'en' });
  const edges = [
    { start: node('rain'), end: node('a gutter') },
    { start: node('drip'), end: node('rain') },
    { start: node('rain'), end: { term: 'https://example.org/rain', label: 'elsewhere' } },
  ];
  return { edges, view: asked(url, 'offset') === '0' ? { nextPage: '/query?offset=20' } : {} };
};

export const SITES = {
  freesound,
  commons: wikimedia(),
  wikipedia: wikimedia(),
  archive,
  openverse: openverse(),
  lrclib,
  conceptnet,
};

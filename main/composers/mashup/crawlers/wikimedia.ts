/** Wikimedia Commons and Wikipedia, which speak the same API. */
import { readLicence } from '../../../../core/composers/mashup/licences';
import { amount, fields, line, link, prose, records, withoutMarkup, type Fields } from '../../../io/web/remote-values';
import { soundsLikeMusic, type Crawler, type Find, type FoundMedia, type Search } from './crawler';
import { MOST_PAGES, tagsOf, type Service } from './service';

const ALWAYS = { action: 'query', format: 'json', formatversion: 2, generator: 'search', gsrlimit: 10 };
const FILES = { gsrnamespace: 6 };

/** Categories that are about the upkeep of a file, and not about what is in it. */
const UPKEEP = /^(cc|pd|gfdl)\b|\b(files?|uploaded|self-published|licen[cs]e|pages|media|wiki\w+|template)\b/i;

async function* pages(
  service: Service,
  asked: Record<string, string | number>,
  search: Search,
): AsyncGenerator<Fields> {
  let onward = {};
  for (let page = 1; page <= MOST_PAGES; page++) {
    const reply = await service.record('/w/api.php', { ...onward, ...ALWAYS, ...asked }, search.signal);
    yield* records(fields(reply.query).pages).sort((a, b) => (amount(a.index) ?? 0) - (amount(b.index) ?? 0));
    if (!reply.continue) return;
    onward = Object.fromEntries(Object.entries(fields(reply.continue)).map(([name, value]) => [name, line(value)]));
  }
}

function fileFind(page: Fields, about: Fields, media: FoundMedia): Find {
  const said = (name: string): unknown => fields(fields(about.extmetadata)[name]).value;
  const tags = tagsOf(prose(said('Categories')).split('|')).filter((tag) => !UPKEEP.test(tag));
  const title = line(page.title).replace(/^File:|\.\w{3,4}$/g, '');
  return {
    key: line(page.pageid ?? page.title),
    tags,
    text: `${title}\n${withoutMarkup(said('ImageDescription'))}`,
    music: soundsLikeMusic(tags),
    credit: {
      title,
      author: line(withoutMarkup(said('Artist'))) || (about.user ? `unknown (uploaded by ${line(about.user)})` : ''),
      licence: readLicence(line(said('LicenseUrl')), line(said('LicenseShortName'))),
      address: link(about.descriptionurl),
      source: 'Wikimedia Commons',
    },
    media,
  };
}

export function commonsCrawler(service: Service): Crawler {
  return {
    id: 'commons',
    async *search(query, search) {
      const viprop = 'url|size|mime|mediatype|user|extmetadata|derivatives';
      const asked = { ...FILES, gsrsearch: `${query} filetype:audio`, prop: 'videoinfo', viprop };
      for await (const page of pages(service, asked, search)) {
        const [about] = records(page.videoinfo);
        if (!about || /midi/.test(line(about.mime))) continue;
        const mp3 = link(records(about.derivatives).find(({ type }) => line(type).startsWith('audio/mpeg'))?.src);
        const file = mp3 || (/webm/.test(line(about.mime)) ? '' : link(about.url));
        const size = { seconds: amount(about.duration), bytes: mp3 ? undefined : amount(about.size) };
        if (file) yield fileFind(page, about, service.sound(file, size, search));
      }
    },
  };
}

export function commonsImageCrawler(service: Service): Crawler {
  return {
    id: 'commons-images',
    async *search(query, search) {
      const iiprop = 'url|size|mime|user|extmetadata';
      const asked = { ...FILES, gsrsearch: `${query} filetype:bitmap`, prop: 'imageinfo', iiprop, iiurlwidth: 500 };
      for await (const page of pages(service, asked, search)) {
        const [about = {}] = records(page.imageinfo);
        const file = link(about.thumburl) || link(about.url);
        if (file && /^image\/(jpeg|png)$/.test(line(about.mime)))
          yield fileFind(page, about, service.image(file, search));
      }
    },
  };
}

export function wikipediaCrawler(service: Service): Crawler {
  return {
    id: 'wikipedia',
    async *search(query, search) {
      const asked = { gsrsearch: query, gsrnamespace: 0, gsrlimit: 5, prop: 'extracts', exintro: 1, explaintext: 1 };
      for await (const page of pages(service, asked, search)) {
        const [id, title, text] = [amount(page.pageid), line(page.title), prose(page.extract)];
        if (id === undefined || text === '' || text.endsWith('may refer to:')) continue;
        const address = service.address(`/?curid=${id}`);
        const credit = { title, author: '', licence: readLicence('CC BY-SA 4.0'), address, source: 'Wikipedia' };
        yield { key: String(id), tags: [title], text, credit, media: { kind: 'words' } };
      }
    },
  };
}

/** Openverse, an index of other sites: Freesound, Jamendo and ccMixter for sounds, and Flickr among those for images. */
import { readLicence, type LicenceFilter } from '../../../../core/composers/mashup/licences';
import { amount, line, link, list, records, type Fields } from '../../../io/web/remote-values';
import { soundsLikeMusic, type Crawler, type Find, type FoundMedia, type Search } from './crawler';
import { expectList, MOST_PAGES, tagsOf, type Service } from './service';

/** The most that is allowed without a token. */
const PAGE_SIZE = 20;

const LICENCES: Record<LicenceFilter, Record<string, string>> = {
  'public-domain': { license: 'cc0,pdm' },
  commercial: { license_type: 'commercial,modification' },
  remix: { license_type: 'modification' },
  any: {},
};

async function* hits(
  service: Service,
  path: string,
  asked: Record<string, string>,
  search: Search,
): AsyncGenerator<Fields> {
  for (let page = 1; page <= MOST_PAGES; page++) {
    const reply = await service.record(path, { ...asked, page, page_size: PAGE_SIZE }, search.signal);
    yield* records(expectList(reply.results)).filter(({ url }) => link(url));
    if (page >= (amount(reply.page_count) ?? 0)) return;
  }
}

function findOf(hit: Fields, media: FoundMedia): Find {
  const tags = tagsOf([...records(hit.tags).map(({ name }) => name), ...list(hit.genres)]);
  const [title, site] = [line(hit.title), line(hit.source)];
  return {
    key: line(hit.id) || link(hit.url),
    tags,
    text: title,
    music: hit.category === 'music' || /^(jamendo|ccmixter)$/.test(site) || soundsLikeMusic(tags),
    credit: {
      title,
      author: line(hit.creator),
      licence: readLicence(line(hit.license_url), `${line(hit.license)} ${line(hit.license_version)}`.trim()),
      address: link(hit.foreign_landing_url) || link(hit.url),
      source: site ? `${site} through Openverse` : 'Openverse',
    },
    media,
  };
}

export function openverseCrawler(service: Service): Crawler {
  return {
    id: 'openverse',
    async *search(q, search) {
      for await (const hit of hits(service, '/v1/audio/', { q, ...LICENCES[search.licences] }, search)) {
        if (/^(mid|midi|webm|m4a|aac)$/.test(line(hit.filetype))) continue;
        const milliseconds = amount(hit.duration);
        const size = { seconds: milliseconds && milliseconds / 1000, bytes: amount(hit.filesize) };
        yield findOf(hit, service.sound(link(hit.url), size, search));
      }
    },
  };
}

export function openverseImageCrawler(service: Service): Crawler {
  return {
    id: 'openverse-images',
    async *search(q, search) {
      for await (const hit of hits(service, '/v1/images/', { q }, search)) {
        if (/^(jpe?g|png|)$/.test(line(hit.filetype))) yield findOf(hit, service.image(link(hit.url), search));
      }
    },
  };
}

import { readLicence, type LicenceFilter } from '../../../../core/composers/mashup/licences';
import { amount, fields, line, link, records, withoutMarkup, type Fields } from '../../../io/web/remote-values';
import { WebError } from '../../../io/web/web-error';
import { soundsLikeMusic, type Crawler, type Find, type Search } from './crawler';
import { expectList, MOST_PAGES, tagsOf, type Service } from './service';

const FIELDS = 'id,url,name,tags,description,username,license,duration,previews,num_comments';
const PREVIEWS = ['preview-hq-ogg', 'preview-hq-mp3', 'preview-lq-ogg', 'preview-lq-mp3'];
const LICENCES: Partial<Record<LicenceFilter, string>> = {
  'public-domain': ' license:"Creative Commons 0"',
  commercial: ' license:("Attribution" OR "Creative Commons 0")',
};

function findOf(service: Service, hit: Fields, search: Search): Find | undefined {
  const id = amount(hit.id);
  const preview = PREVIEWS.map((name) => link(fields(hit.previews)[name])).find(Boolean);
  if (id === undefined || !preview) return undefined;
  const tags = tagsOf(hit.tags);
  const comments = async (): Promise<string> => {
    const { results } = await service.record(`/apiv2/sounds/${id}/comments/`, {}, search.signal);
    return withoutMarkup(records(results).map(({ comment }) => comment));
  };
  return {
    key: String(id),
    tags,
    text: withoutMarkup(hit.description),
    music: soundsLikeMusic(tags),
    credit: {
      title: line(hit.name),
      author: line(hit.username),
      licence: readLicence(line(hit.license)),
      address: link(hit.url) || service.address(`/s/${id}/`),
      source: 'Freesound',
    },
    media: service.sound(preview, { seconds: amount(hit.duration) }, search),
    comments: amount(hit.num_comments) ? comments : undefined,
  };
}

/** Takes the previews, since the originals need more than a key. `service` must have the key. */
export function freesoundCrawler(service: Service): Crawler {
  return {
    id: 'freesound',
    async *search(query, search) {
      const filter = `duration:[0.1 TO ${search.longestSeconds}]${LICENCES[search.licences] ?? ''}`;
      for (let page = 1; page <= MOST_PAGES; page++) {
        const parameters = { query, filter, fields: FIELDS, group_by_pack: 1, page, page_size: 30 };
        const reply = await service.record('/apiv2/search/', parameters, search.signal).catch((error) => {
          const status = error instanceof WebError && error.details.status;
          if (status === 404 && page > 1) return { results: [], next: null };
          if (status === 401) throw new WebError('it does not accept the key. Check it, or apply for a new one.');
          throw error;
        });
        yield* records(expectList(reply.results)).flatMap((hit) => findOf(service, hit, search) ?? []);
        if (!reply.next) return;
      }
    },
  };
}

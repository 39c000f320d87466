import { readLicence } from '../../../../core/composers/mashup/licences';
import { fields, line, records, type Fields } from '../../../io/web/remote-values';
import type { Crawler } from './crawler';
import { expectList, MOST_PAGES, tagsOf, type Service } from './service';

const LIMIT = 20;

/** The word at the other end of an edge. Nodes that are links to other sites have no language. */
function otherEnd({ start, end }: Fields, term: string): string[] {
  const others = records([start, end]).filter((node) => node.term !== term && node.language === 'en');
  return others.map(({ label }) => line(label).replace(/^(an?|the) /i, ''));
}

/** Each page of a term's edges, the heaviest first, is one find. */
export function conceptNetCrawler(service: Service): Crawler {
  return {
    id: 'conceptnet',
    async *search(query, { signal }) {
      const node = `/c/en/${query.replaceAll(' ', '_')}`;
      const licence = readLicence('CC BY-SA 4.0');
      const credit = { title: query, author: '', licence, address: service.address(node), source: 'ConceptNet' };
      for (let offset = 0; offset < MOST_PAGES * LIMIT; offset += LIMIT) {
        const reply = fields(await service.json('/query', { node, other: '/c/en', offset, limit: LIMIT }, signal));
        const tags = tagsOf([...new Set(records(expectList(reply.edges)).flatMap((edge) => otherEnd(edge, node)))]);
        if (tags.length > 0) {
          yield { key: `${node} ${offset}`, tags: [query, ...tags], text: '', credit, media: { kind: 'words' } };
        }
        if (!fields(reply.view).nextPage) return;
      }
    },
  };
}

import { readLicence } from '../../../../core/composers/mashup/licences';
import { line, prose, records } from '../../../io/web/remote-values';
import type { Crawler } from './crawler';
import { expectList, type Service } from './service';

/** Lyrics of songs that have the query in their names. They are under copyright, so only their keywords are kept. */
export function lrclibCrawler(service: Service): Crawler {
  return {
    id: 'lrclib',
    async *search(q, { signal }) {
      for (const hit of records(expectList(await service.json('/api/search', { q }, signal)))) {
        const [title, author, text] = [line(hit.trackName ?? hit.name), line(hit.artistName), prose(hit.plainLyrics)];
        const credit = { title, author, licence: readLicence(), address: '', source: 'LRCLIB' };
        // A song is listed once for each album that it is on.
        if (text) yield { key: `${author}\n${title}`.toLowerCase(), tags: [], text, credit, media: { kind: 'words' } };
      }
    },
  };
}

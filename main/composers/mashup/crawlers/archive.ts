/** The Internet Archive. A hit is an item, whose files take a further request to list. */
import { accepts, readLicence } from '../../../../core/composers/mashup/licences';
import { amount, fields, line, list, prose, records, withoutMarkup, type Fields } from '../../../io/web/remote-values';
import { soundsLikeMusic, type Crawler, type Find, type Search } from './crawler';
import { expectList, MOST_PAGES, tagsOf, type Service } from './service';

const ROWS = 20;
/** Items that are opened for one query. */
const MOST_ITEMS = 6;
/** So that one album does not fill the pool. */
const FILES_OF_ITEM = 2;
/** In order of preference, which is mostly that of size. */
const FORMATS = [/^VBR MP3$/i, /MP3$/i, /^Ogg Vorbis$/i, /Flac$/i, /^(WAVE|AIFF)$/i];

const isSet = (flag: unknown): boolean => flag === true || flag === 'true';
const licenceOf = ({ licenseurl }: Fields): Find['credit']['licence'] => readLicence(line(list(licenseurl)[0]));

function playable(item: Fields, { longestSeconds, largestBytes }: Search): Fields[] {
  const files = records(item.files).filter(
    ({ name, length, size, private: closed }) =>
      typeof name === 'string' &&
      !/(^|\/)\.{0,2}(\/|$)|\p{Cs}/u.test(name) &&
      !isSet(closed) &&
      (amount(length) ?? 0) <= longestSeconds &&
      (amount(size) ?? 0) <= largestBytes,
  );
  const byFormat = FORMATS.map((format) => files.filter((file) => format.test(line(file.format))));
  return byFormat.find(({ length }) => length > 0)?.slice(0, FILES_OF_ITEM) ?? [];
}

async function findsIn(service: Service, identifier: string, search: Search): Promise<Find[]> {
  const reply = await service.json(`/metadata/${identifier}`, {}, search.signal);
  const item = fields(reply);
  const about = fields(item.metadata);
  if (item.error || isSet(item.is_dark) || isSet(about['access-restricted-item'])) return [];
  const tags = tagsOf(prose(about.subject).split(/[;\n]/));
  const reviews = records(item.reviews).map(({ reviewbody }) => reviewbody);
  const files = playable(item, search);
  return files.map((file) => {
    const name = String(file.name);
    const path = `/download/${identifier}/${name.split('/').map(encodeURIComponent).join('/')}`;
    const title = line(about.title) || identifier;
    return {
      key: path,
      tags,
      text: withoutMarkup([title, ...list(about.description), ...reviews]),
      music: soundsLikeMusic(tags),
      credit: {
        title: files.length > 1 ? line(`${title}: ${line(file.title) || name}`) : title,
        author: line(about.creator),
        licence: licenceOf(about),
        address: service.address(`/details/${identifier}`),
        source: 'Internet Archive',
      },
      media: service.sound(service.address(path), { seconds: amount(file.length), bytes: amount(file.size) }, search),
    };
  });
}

export function archiveCrawler(service: Service): Crawler {
  return {
    id: 'archive',
    async *search(query, search) {
      const q = `(${query}) AND mediatype:audio${search.licences === 'any' ? '' : ' AND licenseurl:*'}`;
      let opened = 0;
      for (let page = 1; page <= MOST_PAGES; page++) {
        const parameters = { q, 'fl[0]': 'identifier', 'fl[1]': 'licenseurl', rows: ROWS, page, output: 'json' };
        const { docs, numFound } = fields(
          (await service.record('/advancedsearch.php', parameters, search.signal)).response,
        );
        for (const hit of records(expectList(docs))) {
          const identifier = line(hit.identifier);
          if (!/^\w[\w.-]*$/.test(identifier) || !accepts(search.licences, licenceOf(hit).code)) continue;
          yield* await findsIn(service, identifier, search);
          if (++opened === MOST_ITEMS) return;
        }
        if (page * ROWS >= (amount(numFound) ?? 0)) return;
      }
    },
  };
}

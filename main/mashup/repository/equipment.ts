import { SOURCES, type RepositorySettings, type SourceId } from '../../../core/mashup/sources';
import type { Seconds } from '../../../core/units';
import type { Warn } from '../../sound-files/sound-file';
import type { Comprehender } from '../comprehenders/comprehender';
import { tagComprehender } from '../comprehenders/tags';
import { textComprehender } from '../comprehenders/text';
import type { Crawler } from '../crawlers/crawler';
import { LibraryCrawler } from '../crawlers/library';
import { wordNetCrawler } from '../crawlers/wordnet';
import type { Access } from './access';

export interface Surroundings {
  /** The user's folders of sounds. */
  libraries?: readonly string[];
  /** These stand in for the usual crawlers of their ids, and are allowed whenever their kind is. */
  crawlers?: readonly Crawler[];
}

/** The crawlers and comprehenders that the user's choices allow. */
export class Equipment {
  private readonly library: Crawler | string;

  constructor(
    private readonly surroundings: Surroundings,
    private access: Access,
    private readonly now: () => Seconds,
    warn: Warn,
  ) {
    const { libraries = [] } = surroundings;
    this.library = libraries.length > 0 ? new LibraryCrawler(libraries, warn) : 'No folder has been chosen.';
  }

  allow(access: Access): void {
    this.access = access;
  }

  /** Or why it is off. */
  crawler(id: SourceId, settings: RepositorySettings): Crawler | string {
    if (settings.shares[id] === 0) return 'Its share is 0.';
    if (SOURCES[id].online && !this.access.online) return 'Going online has not been turned on.';
    const given = this.surroundings.crawlers?.find((crawler) => crawler.id === id);
    if (given) return given;
    if (id === 'library') return this.library;
    return id === 'wordnet' ? wordNetCrawler : 'There is no crawler for it.';
  }

  comprehenders(settings: RepositorySettings): Comprehender[] {
    return [tagComprehender, textComprehender].filter(({ id }) => settings.comprehenders.includes(id));
  }

  async close(): Promise<void> {}
}

import type { Seconds } from '../../../../core/base/units';
import { SOURCES, type RepositorySettings, type SourceId } from '../../../../core/composers/mashup/sources';
import type { Warn } from '../../../io/sound-files/sound-file';
import type { Comprehender } from '../comprehenders/comprehender';
import { ImageComprehender } from '../comprehenders/images';
import { tagComprehender } from '../comprehenders/tags';
import { textComprehender } from '../comprehenders/text';
import { archiveCrawler } from '../crawlers/archive';
import { conceptNetCrawler } from '../crawlers/conceptnet';
import { KEY_VARIABLE, type Crawler } from '../crawlers/crawler';
import { freesoundCrawler } from '../crawlers/freesound';
import { LibraryCrawler } from '../crawlers/library';
import { lrclibCrawler } from '../crawlers/lrclib';
import { openverseCrawler, openverseImageCrawler } from '../crawlers/openverse';
import type { Service } from '../crawlers/service';
import { Services, type ServiceName, type WebChoices } from '../crawlers/services';
import { commonsCrawler, commonsImageCrawler, wikipediaCrawler } from '../crawlers/wikimedia';
import { wordNetCrawler } from '../crawlers/wordnet';
import { youTubeCrawler } from '../crawlers/youtube';
import { checkedAccess, type Access } from './access';

export interface Surroundings extends WebChoices {
  /** The user's folders of sounds. */
  libraries?: readonly string[];
  /** These stand in for the usual crawlers of their ids, and are allowed whenever their kind is. */
  crawlers?: readonly Crawler[];
}

/** The crawlers and comprehenders that the user's choices allow. */
export class Equipment {
  private readonly library: Crawler | string;
  private readonly services: Services;
  private access: Access = {};
  private images: ImageComprehender | undefined;

  constructor(
    private readonly surroundings: Surroundings,
    access: Access,
    now: () => Seconds,
    warn: Warn,
  ) {
    const { libraries = [] } = surroundings;
    this.library = libraries.length > 0 ? new LibraryCrawler(libraries, warn) : 'No folder has been chosen.';
    this.services = new Services(surroundings, now);
    this.allow(access);
  }

  allow(access: Access): void {
    const before = this.access.classifier;
    this.access = checkedAccess(access);
    const { classifier } = this.access;
    if (JSON.stringify(classifier) === JSON.stringify(before)) return;
    void this.images?.close();
    this.images = classifier && new ImageComprehender(classifier);
  }

  /** Or why it is off. */
  crawler(id: SourceId, settings: RepositorySettings): Crawler | string {
    const { online, freesoundKey, ytDlp, contact, conceptNet } = this.access;
    if (settings.shares[id] === 0) return 'Its share is 0.';
    if (SOURCES[id].online && online !== true) return 'Going online has not been turned on.';
    const given = this.surroundings.crawlers?.find((crawler) => crawler.id === id);
    if (given) return given;
    if (SOURCES[id].gives === 'images' && !this.comprehenders(settings).some((each) => each.id === 'images')) {
      return 'It needs an image classifier.';
    }
    const service = (name: ServiceName, base?: string): Service => this.services.service(name, contact, base);
    switch (id) {
      case 'library':
        return this.library;
      case 'wordnet':
        return wordNetCrawler;
      case 'freesound':
        if (!freesoundKey) return `It needs your key, which may be given in ${KEY_VARIABLE}.`;
        return freesoundCrawler(service(id).withKey(freesoundKey));
      case 'commons':
        return commonsCrawler(service(id));
      case 'commons-images':
        return commonsImageCrawler(service('commons'));
      case 'wikipedia':
        return wikipediaCrawler(service(id));
      case 'archive':
        return archiveCrawler(service(id));
      case 'openverse':
        return openverseCrawler(service(id));
      case 'openverse-images':
        return openverseImageCrawler(service('openverse'));
      case 'lrclib':
        return lrclibCrawler(service(id));
      case 'conceptnet':
        return conceptNetCrawler(service(id, conceptNet));
      case 'youtube':
        if (!ytDlp) return 'It has not been turned on, which takes your own yt-dlp.';
        if (settings.licences === 'public-domain') return 'It marks nothing as being in the public domain.';
        return youTubeCrawler(ytDlp, this.services.budget(id), this.services.timeLimits);
    }
  }

  comprehenders(settings: RepositorySettings): Comprehender[] {
    const all = [tagComprehender, textComprehender, ...(this.images ? [this.images] : [])];
    return all.filter(({ id }) => settings.comprehenders.includes(id));
  }

  async close(): Promise<void> {
    await this.images?.close();
  }
}

import { join } from 'node:path';
import { OWN_LICENCE, readLicence } from '../../../../core/composers/mashup/licences';
import { SOURCES } from '../../../../core/composers/mashup/sources';
import { creditOf, type LibrarySound } from '../../../../core/composers/words/library/library';
import { stemOf, subjectOf, wordsOf } from '../../../../core/composers/words/library/names';
import type { Warn } from '../../../io/sound-files/sound-file';
import { openLibrary, type Library } from '../../words/open-library';
import { soundsLikeMusic, type Crawler, type Find, type Search } from './crawler';

/** Of a phrase that finds nothing whole, a single word counts for this much. */
const PART_OF_PHRASE = 0.5;
const MOST_SEARCHES = 500;
const MOST_MATCHES = 500;

/** What editors and encoders write of themselves says nothing of the sound. */
const SIGNATURE = /^(processed|encoded|converted|created|made|exported) (by|with|using) /i;

interface Match {
  library: Library;
  sound: LibrarySound;
  score: number;
}

function matchesIn(library: Library, query: string): Match[] {
  const find = (words: string, worth: number): Match[] =>
    library.index
      .find(words)
      .slice(0, MOST_MATCHES)
      .map(({ sound, score }) => ({ library, sound, score: score * worth }));
  const whole = find(query, 1);
  if (whole.length > 0 || !query.includes(' ')) return whole;
  return query.split(' ').flatMap((word) => (word.length > 2 ? find(word, PART_OF_PHRASE) : []));
}

function findOf({ folder }: Library, sound: LibrarySound): Find {
  const path = join(folder, sound.file);
  const { title, author = '', licence, address = '' } = creditOf(sound) ?? {};
  // A sound that names its maker or its address may well be someone else's.
  const unstated = author || address ? readLicence() : OWN_LICENCE;
  const texts = [sound.row, sound.tags]
    .flatMap((notes) => (notes ? [notes.title ?? '', ...notes.texts] : []))
    .filter((text) => !SIGNATURE.test(text));
  const keywords = texts.flatMap((text) => text.split(/[,;|]/)).filter((text) => wordsOf(text).length <= 2);
  const named = [subjectOf(sound.file), ...sound.file.split('/').slice(0, -1)].flatMap(wordsOf);
  const tags = [...new Set([...named, ...keywords.map((text) => wordsOf(text).join(' '))])].filter(
    ({ length }) => length > 2,
  );
  return {
    key: path,
    tags,
    text: texts.filter(Boolean).join('\n'),
    music: soundsLikeMusic(tags),
    credit: {
      title: title ?? stemOf(sound.file),
      author,
      licence: { ...OWN_LICENCE, name: licence ?? unstated.name },
      address,
      source: SOURCES.library.label,
    },
    media: { kind: 'own sound', path },
  };
}

/** The user's own folders, which are read once. One that cannot be read does not hide the others. */
export class LibraryCrawler implements Crawler {
  readonly id = 'library';
  private libraries: Library[] = [];
  /** Most words stay for many generations, and following one through WordNet takes a while. */
  private readonly searches = new Map<string, Match[]>();

  constructor(
    private readonly folders: readonly string[],
    private readonly warn: Warn,
  ) {}

  async *search(query: string, { signal }: Search): AsyncGenerator<Find> {
    const libraries = await this.open(signal);
    const matches = this.searches.get(query) ?? libraries.flatMap((library) => matchesIn(library, query));
    if (this.searches.size >= MOST_SEARCHES) this.searches.clear();
    this.searches.set(query, matches);
    for (const { library, sound } of matches.sort((a, b) => b.score - a.score)) yield findOf(library, sound);
  }

  async everything(signal: AbortSignal): Promise<Find[]> {
    const libraries = await this.open(signal);
    return libraries.flatMap((library) => library.index.sounds.map((sound) => findOf(library, sound)));
  }

  private async open(signal: AbortSignal): Promise<Library[]> {
    if (this.libraries.length > 0) return this.libraries;
    const opened: Library[] = [];
    const faults: Error[] = [];
    for (const folder of this.folders) {
      await openLibrary(folder, { signal, warn: this.warn }).then(
        (library) => opened.push(library),
        (error: Error) => faults.push(error),
      );
    }
    signal.throwIfAborted();
    if (opened.length === 0) throw faults[0];
    for (const { message } of faults) this.warn(message);
    return (this.libraries = opened);
  }
}

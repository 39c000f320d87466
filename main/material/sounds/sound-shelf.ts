import type { Seconds } from '../../../core/base/units';
import type { SoundId } from '../../../core/events/sound-event';
import { corpusSounds } from '../../../core/piece/piece-corpora';
import type { Corpus } from '../../../core/sounds/corpus/corpus';
import { lineageOf } from '../../../core/sounds/evolved/lineage';
import type { SoundCatalogue } from '../../../core/sounds/sound-catalogue';
import type { SoundReader } from '../../../native-audio/samples/page-maker';
import { readFrames } from '../../io/sound-files/read-frames';
import { pathsOf, type SoundFile } from '../../io/sound-files/sound-file';
import { soundPath } from '../sound-paths';
import { evolvedFile } from './derived/evolved';

const knownEnds = new WeakMap<Corpus, Map<SoundId, Seconds>>();

/** A file keeps its reader, by which whatever was worked out from its samples can be remembered. */
const readers = new WeakMap<SoundFile, SoundReader>();

/** Where the last entry of each sound ends. */
function endsIn(corpus: Corpus): Map<SoundId, Seconds> {
  let ends = knownEnds.get(corpus);
  if (ends) return ends;
  knownEnds.set(corpus, (ends = new Map()));
  for (const { sound, offset, length } of corpus.entries)
    ends.set(sound, Math.max(ends.get(sound) ?? 0, offset + length));
  return ends;
}

/** Sounds and corpora that have been opened. Both are plain data, from which another thread can make its own shelf. */
export class SoundShelf implements SoundCatalogue {
  private readonly spared: string[] = [];

  constructor(
    readonly files = new Map<SoundId, SoundFile>(),
    readonly corpora = new Map<string, Corpus>(),
  ) {}

  /** The files that no output may replace. */
  get paths(): string[] {
    const listed = [...this.corpora].flatMap(([name, corpus]) => [name, ...corpusSounds(corpus)]).map(soundPath);
    return [...[...this.files.values()].flatMap(pathsOf), ...listed, ...this.spared];
  }

  /** For work that takes a while: later changes to this shelf do not reach it. */
  copy(): SoundShelf {
    return new SoundShelf(new Map(this.files), new Map(this.corpora));
  }

  /** Counts files among the inputs without opening them, such as the sounds of muted clips. */
  spare(paths: readonly string[]): this {
    for (const path of paths) this.spared.push(path);
    return this;
  }

  /** An evolved sound is never put on the shelf, as a performance has no end of them. It is here when its source is. */
  find(sound: SoundId): SoundFile | undefined {
    const file = this.files.get(sound);
    const lineage = file ? undefined : lineageOf(sound);
    if (!lineage) return file;
    if (!('sound' in lineage.origin)) return evolvedFile(lineage);
    const source = this.files.get(lineage.origin.sound);
    return source && evolvedFile(lineage, source);
  }

  file(sound: SoundId): SoundFile {
    const file = this.find(sound);
    if (!file) throw new Error(`${sound} was used before it was opened.`);
    return file;
  }

  corpus(name: string): Corpus {
    const corpus = this.corpora.get(name);
    if (!corpus) throw new Error(`The corpus ${name} was used before it was opened.`);
    return corpus;
  }

  /** A sound of a corpus need not be open: it is then taken to end with its last entry, which no event outlasts. */
  duration(sound: SoundId): Seconds {
    if (!this.files.has(sound)) {
      const ends = [...this.corpora.values()].flatMap((corpus) => endsIn(corpus).get(sound) ?? []);
      if (ends.length > 0) return Math.max(...ends);
    }
    const { frames, sampleRate } = this.file(sound);
    return frames / sampleRate;
  }

  channels(sound: SoundId): number | undefined {
    return this.files.get(sound)?.channels;
  }

  reader(sound: SoundId): SoundReader {
    const file = this.file(sound);
    const reader = readers.get(file) ?? {
      ...file,
      read: (start, out, channel) => readFrames(file, start, out, channel),
    };
    readers.set(file, reader);
    return reader;
  }
}

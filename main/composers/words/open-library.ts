import { readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { InputError, within } from '../../../core/base/input-error';
import type { LibraryProgress, LibrarySound, Measures, Notes } from '../../../core/composers/words/library/library';
import { readSidecar } from '../../../core/composers/words/library/sidecar';
import { WordIndex } from '../../../core/composers/words/search/word-index';
import { openTextFile } from '../../io/files/text-file';
import { ThreadPool } from '../../io/threads/thread-pool';
import { findSounds } from '../../material/corpus/find-sounds';
import type { annotating, AnnotationJob } from './annotation-worker';
import { keepAnnotations, keptAnnotations, type AnnotatedFile } from './kept-annotations';
import { openWordNet } from './wordnet';

const SIDECAR_NAME = /^(library|sounds|metadata)\.(csv|tsv)$/i;

export interface LibraryOptions {
  /** The sidecar table. Without it, one is looked for in the folder. */
  table?: string;
  threads?: number;
  /** What was done before it is aborted is kept. */
  signal?: AbortSignal;
  onProgress?(progress: LibraryProgress): void;
  warn?(message: string): void;
}

export interface Library {
  /** Absolute. */
  folder: string;
  index: WordIndex;
  /** Listens to those that it has not heard before. One that is silent or cannot be read is left out, with a warning. */
  measure(sounds: readonly LibrarySound[]): Promise<Map<LibrarySound, Measures>>;
}

function sidecarRows(folder: string, files: string[], { table, warn }: LibraryOptions): Map<string, Notes> {
  const name = readdirSync(folder)
    .sort()
    .find((entry) => SIDECAR_NAME.test(entry) && statSync(join(folder, entry), { throwIfNoEntry: false })?.isFile());
  const path = table ?? (name && join(folder, name));
  if (!path) return new Map();
  const text = openTextFile(path);
  const { rows, warnings } = within(path, () => readSidecar(text, files));
  for (const warning of warnings) warn?.(`${path}: ${warning}`);
  return rows;
}

let lastIndex: WordIndex | undefined;

/** Indexing is the slow part of a search, so the last index serves until a name, a tag or a row changes. */
async function indexOf(sounds: LibrarySound[]): Promise<WordIndex> {
  if (lastIndex && JSON.stringify(lastIndex.sounds) === JSON.stringify(sounds)) return lastIndex;
  return (lastIndex = new WordIndex(sounds, await openWordNet()));
}

/** Reads names, tags and the table. The sounds themselves are read only when they are measured. */
export async function openLibrary(given: string, options: LibraryOptions = {}): Promise<Library> {
  const { threads = availableParallelism(), signal, onProgress, warn } = options;
  const folder = resolve(given);
  const { found, unreachable } = await findSounds(given, signal);
  signal?.throwIfAborted();
  for (const { file, skipped } of unreachable) warn?.(`skipped ${join(given, file)}: ${skipped}`);
  if (found.length === 0) {
    throw new InputError(`${given}: it has no sounds. Name a folder of WAV, AIFF, CAF, FLAC, MP3 or Ogg files.`);
  }
  // Not by locale, and however a system spells its accents: a seed must choose the same sounds on every machine.
  found.sort((a, b) => (a.file.normalize() < b.file.normalize() ? -1 : 1));
  const rows = sidecarRows(
    given,
    found.map(({ file }) => file),
    options,
  );
  const kept = new Map(keptAnnotations(folder).map((file) => [file.file, file]));
  const files = found.map((file): AnnotatedFile => {
    const known = kept.get(file.file);
    return known?.bytes === file.bytes && known.modified === file.modified ? known : file;
  });

  async function annotate(some: readonly AnnotatedFile[], wanted: AnnotationJob['wanted']): Promise<void> {
    signal?.throwIfAborted();
    const waiting = some.filter((file) => !file[wanted] && !file.skipped).sort((a, b) => a.bytes - b.bytes);
    const total = waiting.length;
    if (total === 0) return;
    const pool = new ThreadPool<typeof annotating>('annotation-worker.js', { threads });
    const weight = ({ bytes }: AnnotatedFile): number => (wanted === 'tags' ? 1 : bytes + 1);
    const whole = waiting.reduce((sum, file) => sum + weight(file), 0);
    let [done, fraction] = [0, 0];
    async function work(file: AnnotatedFile): Promise<void> {
      Object.assign(file, await pool.call('annotate', { path: join(folder, file.file), wanted }));
      onProgress?.({ doing: wanted, done: ++done, total, fraction: (fraction += weight(file) / whole) });
    }
    try {
      onProgress?.({ doing: wanted, done, total, fraction });
      await pool.drain(waiting, work, signal);
    } finally {
      keepAnnotations(folder, files, warn);
    }
    signal?.throwIfAborted();
  }

  await annotate(files, 'tags');
  const index = await indexOf(files.map(({ file, tags = { texts: [] } }) => ({ file, tags, row: rows.get(file) })));
  const fileOf = new Map(index.sounds.map((sound, at) => [sound, files[at]]));
  const told = new Set<AnnotatedFile>();
  return {
    folder,
    index,
    async measure(sounds) {
      await annotate(
        [...new Set(sounds)].flatMap((sound) => fileOf.get(sound) ?? []),
        'measures',
      );
      return new Map(
        sounds.flatMap((sound) => {
          const file = fileOf.get(sound);
          if (file?.skipped && told.size < told.add(file).size)
            warn?.(`skipped ${join(given, file.file)}: ${file.skipped}`);
          return file?.measures ? [[sound, file.measures] as const] : [];
        }),
      );
    },
  };
}

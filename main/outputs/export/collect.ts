import { createReadStream, createWriteStream, mkdirSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join, parse, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../../../core/base/input-error';
import { abridged, counted, MOST_LISTED } from '../../../core/base/text/wording';
import { originals } from '../../../core/events/derived-sound';
import type { SoundId } from '../../../core/events/sound-event';
import type { Piece } from '../../../core/piece/piece';
import { corporaOf, corpusId, corpusSounds, mapCorpora } from '../../../core/piece/piece-corpora';
import { mapSounds, pieceFiles } from '../../../core/piece/piece-sounds';
import { tourFiles } from '../../../core/piece/tour';
import { PALETTE_CORPUS, type Corpus } from '../../../core/sounds/corpus/corpus';
import { checkDiskRoom } from '../../io/files/disk-room';
import { fileError } from '../../io/files/file-error';
import { strictStampAt } from '../../io/files/file-watch';
import { SoundChangedError } from '../../io/sound-files/check-unchanged';
import { loadVenueDecoder } from '../../material/layouts/load-decoder';
import { savePiece } from '../../material/pieces/save';
import { soundPath } from '../../material/sound-paths';
import { checkIsSound } from '../../material/sounds/check-is-sound';
import { openSounds } from '../../material/sounds/open-sounds';
import { writeCollectedIndex } from './collect-corpus';
import { credited, plural, type ExportReport, type Watch } from './export-job';
import { PortableNames, portableStem } from './portable-names';
import { fillFolder } from './staging-folder';

export interface CollectJob extends Watch {
  piece: Piece;
  /** For the piece's file, without an extension. */
  name: string;
  output: string;
  /** The place to blame for a sound that cannot be read. */
  whereNamed?(sound: SoundId): string;
}

interface Copy {
  source: string;
  stamp: string;
  bytes: number;
  name: string;
}

const SOUNDS = 'sounds';

/** What file managers leave in a folder that was only looked at does not count. */
export function refuseOccupied(folder: string): void {
  try {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
    if (readdirSync(folder).every((name) => /^(\.|thumbs\.db$|desktop\.ini$)/i.test(name))) return;
  } catch (error) {
    throw fileError(folder, error);
  }
  throw new InputError(`${folder}: this folder already has files in it. Name a new or empty one.`);
}

/** A piece may be a stranger's, so only what proves to be a decoder or a SOFA file is copied for its venues. */
function isVenueFile(path: string): boolean {
  try {
    return /\.sofa$/i.test(path) ? statSync(path).isFile() : Boolean(loadVenueDecoder(path));
  } catch {
    return false;
  }
}

/** A file that is named by several paths is copied once. All that cannot be read are reported together. */
function planCopies({ piece, whereNamed }: CollectJob, corpora: Corpus[], names: PortableNames): Map<SoundId, Copy> {
  const bySource = new Map<string, Copy>();
  const copies = new Map<SoundId, Copy>();
  const faults: string[] = [];
  for (const sound of new Set([...pieceFiles(piece), ...corpora.flatMap(corpusSounds)])) {
    const path = soundPath(sound);
    try {
      const stamp = strictStampAt(path);
      const bytes = checkIsSound(path);
      const source = realpathSync(path);
      const copy = bySource.get(source) ?? { source, stamp, bytes, name: names.take(basename(path)) };
      bySource.set(source, copy);
      copies.set(sound, copy);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(
        whereNamed && faults.length <= MOST_LISTED ? `${whereNamed(sound)}: ${error.message}` : error.message,
      );
    }
  }
  for (const source of tourFiles(piece.tour).filter(isVenueFile)) {
    copies.set(source, {
      source,
      stamp: strictStampAt(source),
      bytes: statSync(source).size,
      name: names.take(basename(source)),
    });
  }
  if (faults.length === 0) return copies;
  const heading = `${plural(counted(faults.length), 'sound')} cannot be read, so nothing was collected.`;
  throw new InputError([heading, ...abridged(faults)].join('\n  '));
}

async function copyAll(copies: Copy[], folder: string, total: number, { signal, onProgress }: Watch): Promise<void> {
  let done = 0;
  for (const { source, stamp, name } of copies) {
    const reader = createReadStream(source, { highWaterMark: 1 << 20 });
    reader.on('data', (block) => onProgress?.((done += block.length) / total));
    await pipeline(reader, createWriteStream(join(folder, name), { flags: 'wx', flush: true }), { signal });
    if (strictStampAt(source) !== stamp) throw new SoundChangedError(source);
  }
}

/** Copies a piece and every sound that it names into a new folder: those of muted clips, the palette and corpora too. */
export async function collect(job: CollectJob): Promise<ExportReport> {
  const { output } = job;
  refuseOccupied(output);
  const { corpora } = await openSounds(corporaOf(job.piece.clips).map(corpusId), undefined, job.whereNamed);
  const names = new PortableNames();
  const copyOf = planCopies(job, [...corpora.values()], names);
  const copies = [...new Set(copyOf.values())];
  const total = copies.reduce((sum, { bytes }) => sum + bytes, 0);
  const pieceName = `${portableStem(job.name, 'piece')}.spindrift`;
  await fillFolder(output, async (staging) => {
    const sounds = resolve(staging, SOUNDS);
    checkDiskRoom(output, staging, total);
    mkdirSync(sounds);
    await copyAll(copies, sounds, total, job);
    const nameOf = (sound: SoundId): string => copyOf.get(sound)?.name ?? '';
    const indexes = new Map<string, string>();
    for (const [name, corpus] of corpora) {
      const index = join(
        sounds,
        names.take(`${name === PALETTE_CORPUS ? 'palette' : parse(originals(name)[0]).name}.json`),
      );
      writeCollectedIndex(index, corpus, nameOf);
      indexes.set(name, index);
    }
    // The corpora go first, since one file can be both a clip's sound and another's corpus.
    const clips = job.piece.clips.map((clip) => mapCorpora(clip, (name) => indexes.get(name) ?? name));
    const copied = (sound: SoundId): SoundId => (copyOf.has(sound) ? join(sounds, nameOf(sound)) : sound);
    savePiece(join(staging, pieceName), mapSounds({ ...job.piece, clips }, copied));
  });
  const renamed = [...copyOf]
    .map(([sound, { name }]) => [soundPath(sound), name])
    .filter(([path, name]) => basename(path).normalize() !== name)
    .map(([path, name]) => `${path} is now ${SOUNDS}/${name}`);
  const size = `${plural(counted(copies.length), 'sound')}, ${(total / 1e6).toFixed(1)} MB.`;
  const warnings = tourFiles(job.piece.tour).flatMap((path) =>
    copyOf.has(path) ? [] : `${path}, which a venue uses, cannot be read and was not collected.`,
  );
  return credited({ path: join(output, pieceName), facts: [size, ...abridged(renamed)], warnings }, job.piece);
}

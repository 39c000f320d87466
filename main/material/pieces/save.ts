import { portableCorpus } from '../corpus/kept-harvests';
import { closeSync, fsyncSync, openSync } from 'node:fs';
import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as breathe } from 'node:timers/promises';
import { InputError } from '../../../core/base/input-error';
import { mapOriginals } from '../../../core/events/derived-sound';
import { eventsOf, type EventStream } from '../../../core/events/event-stream';
import { columnsInUse, eventListLines } from '../../../core/events/list/write-list';
import type { SoundId } from '../../../core/events/sound-event';
import type { Piece } from '../../../core/piece/piece';
import { pieceLines } from '../../../core/piece/piece-json';
import { mapSounds } from '../../../core/piece/piece-sounds';
import { fileError } from '../../io/files/file-error';
import type { Stamp } from '../../io/files/file-version';
import { documentFolder } from '../../io/files/links';
import { createPendingFile } from '../../io/files/pending-file';
import { LONGEST_TEXT_BYTES } from '../../io/files/text-file';
import { writeFully } from '../../io/files/write-fully';
import { soundPath, storedSound, withForwardSlashes } from '../sound-paths';

const BLOCK_CHARACTERS = 1 << 16;

function* inBlocks(lines: Iterable<string>): Generator<Buffer, void> {
  let block = '';
  for (const line of lines) {
    block += `${line}\n`;
    if (block.length < BLOCK_CHARACTERS) continue;
    yield Buffer.from(block);
    block = '';
  }
  if (block) yield Buffer.from(block);
}

/** After each block it yields the size so far. */
function* filling(path: string, descriptor: number, lines: Iterable<string>): Generator<number, void> {
  try {
    let size = 0;
    for (const block of inBlocks(lines)) {
      writeFully(descriptor, block, size);
      yield (size += block.length);
    }
    fsyncSync(descriptor);
  } catch (error) {
    throw fileError(path, error);
  }
}

/** Writes the lines in place of a file, or leaves it as it was. */
function* writing(path: string, lines: Iterable<string>): Generator<number, void> {
  const file = createPendingFile(path);
  try {
    yield* filling(path, file.descriptor, lines);
    file.commit();
  } finally {
    file.discard();
  }
}

function writeIfOpenable(path: string, sizes: Iterable<number>): void {
  for (const size of sizes) {
    if (size > LONGEST_TEXT_BYTES) {
      throw new InputError(`${path}: the piece has too many frozen events to be opened again. Split it into parts.`);
    }
  }
}

function storedLines(path: string, piece: Piece): Iterable<string> {
  const folder = documentFolder(path);
  const stored = (name: string): string => mapOriginals(portableCorpus(name), (file) => storedSound(file, folder));
  return pieceLines(mapSounds(piece, stored));
}

/** With `replacing`, only that version of the file is replaced. */
export function savePiece(path: string, piece: Piece, replacing?: Stamp): Stamp {
  return savePieceLines(path, storedLines(path, piece), replacing);
}

export function savePieceLines(path: string, lines: Iterable<string>, replacing?: Stamp): Stamp {
  const file = createPendingFile(path, replacing);
  try {
    writeIfOpenable(path, filling(path, file.descriptor, lines));
    return file.commit();
  } finally {
    file.discard();
  }
}

/** Fills another thread's pending file. It takes a descriptor of its own, since that thread may close its one at any time. */
export function fillPieceFile(path: string, temporaryPath: string, piece: Piece): void {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(temporaryPath, 'r+');
    writeIfOpenable(path, filling(path, descriptor, storedLines(path, piece)));
  } catch (error) {
    throw fileError(path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/**
 * Given a function that starts the stream, the events are gone through twice, so that only the columns in use are
 * written, and a fault is met before the first line. Given a stream, every column is written.
 */
export type EventSource = EventStream | (() => EventStream);

function listLines(
  source: EventSource,
  pathOf: (sound: SoundId) => string,
  tally: { events: number },
): Iterable<string> {
  const further = typeof source === 'function' ? columnsInUse(eventsOf(source())) : undefined;
  const events = eventsOf(typeof source === 'function' ? source() : source);
  const lines = eventListLines(events, (sound) => mapOriginals(sound, pathOf), further);
  return (function* () {
    let row = 0;
    for (const line of lines) {
      tally.events = row++;
      yield line;
    }
  })();
}

/** Resolves to the number of events. It pauses between blocks, so that Ctrl-C is heard. */
export async function saveEventList(path: string, source: EventSource): Promise<number> {
  const folder = documentFolder(path);
  const tally = { events: 0 };
  const lines = listLines(source, (sound) => storedSound(soundPath(sound), folder), tally);
  for (const blocks = writing(path, lines); !blocks.next().done;) await breathe();
  return tally.events;
}

/** Writes a list to standard output, say. Its paths are absolute, since nobody knows where it will be saved. */
export async function printEventList(output: Writable, source: EventSource): Promise<number> {
  const tally = { events: 0 };
  const lines = listLines(source, (sound) => withForwardSlashes(soundPath(sound)), tally);
  try {
    await pipeline(Readable.from(inBlocks(lines)), output, { end: false });
  } catch (error) {
    // The reader has seen enough, as `head` does.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw fileError('standard output', error);
  }
  return tally.events;
}

/** The one place where text is read from disk, in whichever encoding it was saved. */
import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { InputError, within } from '../../../core/base/input-error';
import { fileError } from './file-error';

/** Just under the longest string that V8 can hold. */
export const LONGEST_TEXT_BYTES = 500_000_000;
const LARGEST_FILE_BYTES = 2_000_000_000;
const HEAD_BYTES = 4096;
const BLOCK_BYTES = 1 << 16;

/** Text files have no zero bytes, except in UTF-16, where every Latin letter has one on the same side. */
function wideEncoding(head: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) <= head.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function refuseBinary(path: string, head: Buffer): void {
  const signature = head.toString('latin1', 0, 4);
  if (signature === 'PK\x03\x04' || signature === '\xd0\xcf\x11\xe0') {
    throw new InputError(`${path}: this is a workbook or an archive, not text. From a spreadsheet, save it as CSV.`);
  }
  const text = new TextDecoder(wideEncoding(head) ?? 'utf-8').decode(head);
  // eslint-disable-next-line no-control-regex
  if (/[\x00-\x08]/.test(text)) {
    throw new InputError(`${path}: this is not a text file. Check the name, or save it again as UTF-8 text.`);
  }
}

function withFile<T>(path: string, read: (descriptor: number) => T): T {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return read(descriptor);
  } catch (error) {
    throw fileError(path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Given a file's first bytes, throws if it is of a kind that the caller has a better message for. */
export type HeadCheck = (head: Buffer) => void;

function readBytes(path: string, largest: number, checkHead?: HeadCheck): Buffer {
  return withFile(path, (descriptor) => {
    const buffer = Buffer.alloc(HEAD_BYTES);
    const { size } = fstatSync(descriptor);
    const head = buffer.subarray(0, readSync(descriptor, buffer, 0, HEAD_BYTES, size > 0 ? 0 : null));
    checkHead?.(head);
    refuseBinary(path, head);
    refuseLarger(path, size, largest);
    // A pipe has no size, and does not give its first bytes twice.
    return size > 0 ? readFileSync(descriptor) : Buffer.concat([head, readFileSync(descriptor)]);
  });
}

function refuseLarger(path: string, size: number, largest: number): void {
  if (size > largest) throw new InputError(`${path}: it is larger than ${largest / 1e6} MB. Split it into parts.`);
}

/** A text that can be gone through block by block, any number of times, without being held as one string. */
export interface TextFile extends Iterable<string> {
  whole(): string;
  /** True if nothing in the file said what its encoding is, so that letters beyond ASCII may be wrong. */
  readonly guessed: boolean;
}

/** A decoder for one pass through a file's blocks. */
function blockDecoder(encoding: string): (block: Buffer) => string {
  if (encoding === 'utf-8') {
    // This one keeps ASCII at a byte a letter, which halves the memory that a long table passes through.
    const decoder = new StringDecoder('utf8');
    return (block) => decoder.write(block);
  }
  // Unless it is streaming, Node 20's decoder reads Windows-1252 as Latin-1, and loses the dashes and quotes.
  const decoder = new TextDecoder(encoding);
  return (block) => decoder.decode(block, { stream: true });
}

/** A stray byte does not make UTF-8 something else: in a legacy code page, hardly any letters pair up as UTF-8's do. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const text = bytes.toString('utf8', 0, 16 * BLOCK_BYTES);
  const broken = text.match(/\uFFFD/g)?.length ?? 0;
  return (text.match(/[^\0-\x7f\uFFFD]/g)?.length ?? 0) >= Math.max(broken, 1);
}

/** UTF-8 into which some Windows-1252 has been pasted, made whole again. */
function mended(bytes: Buffer): Buffer {
  const legacy = blockDecoder('windows-1252');
  const text = bytes.toString('latin1').replace(/[\x80-\xff]+/g, (letters) => {
    const run = Buffer.from(letters, 'latin1');
    return isUtf8(run) ? letters : Buffer.from(legacy(run)).toString('latin1');
  });
  return Buffer.from(text, 'latin1');
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Anything else is taken to be Windows-1252. */
export function openTextFile(path: string, checkHead?: HeadCheck, largest = LARGEST_FILE_BYTES): TextFile {
  let bytes = readBytes(path, largest, checkHead);
  const wide = wideEncoding(bytes.subarray(0, HEAD_BYTES));
  const guessed = !wide && !isUtf8(bytes);
  const encoding = wide ?? (guessed && !isMostlyUtf8(bytes) ? 'windows-1252' : 'utf-8');
  if (guessed && encoding === 'utf-8' && bytes.length <= LONGEST_TEXT_BYTES) bytes = mended(bytes);

  function* blocks(): Generator<string> {
    const decode = blockDecoder(encoding);
    for (let start = 0; start < bytes.length; start += BLOCK_BYTES) {
      const block = decode(bytes.subarray(start, start + BLOCK_BYTES));
      yield start === 0 ? block.replace(/^(?:\uFEFF|ï»¿)+/, '') : block;
    }
  }

  return {
    [Symbol.iterator]: blocks,
    guessed,
    whole() {
      refuseLarger(path, bytes.length, LONGEST_TEXT_BYTES);
      return [...blocks()].join('');
    },
  };
}

export function readTextFile(path: string): string {
  return openTextFile(path, undefined, LONGEST_TEXT_BYTES).whole();
}

/** What `parse` refuses is told with the file's path. */
export function parseTextFile<Content>(path: string, parse: (text: string) => Content): Content {
  const text = readTextFile(path);
  return within(path, () => parse(text));
}

import { badHeader } from '../faults';
import type { FileBytes } from '../file-bytes';

export interface Chunk {
  id: string;
  /** Where the body begins. */
  start: number;
  /** The size of the body as the header states it, which may be wrong. */
  size: number;
}

/** How a container frames its chunks. Each begins with four letters that name it. */
export interface ChunkStyle {
  headerBytes: number;
  alignment: number;
  bodySize(header: Buffer): number;
}

export const LITTLE_ENDIAN_CHUNKS: ChunkStyle = { headerBytes: 8, alignment: 2, bodySize: (h) => h.readUInt32LE(4) };
export const BIG_ENDIAN_CHUNKS: ChunkStyle = { headerBytes: 8, alignment: 2, bodySize: (h) => h.readUInt32BE(4) };

const MAX_CHUNKS = 100_000;

function chunkAt(file: FileBytes, position: number, style: ChunkStyle): Chunk | undefined {
  const header = file.upTo(position, style.headerBytes);
  if (header.length < style.headerBytes) return undefined;
  return { id: header.toString('latin1', 0, 4), start: position + style.headerBytes, size: style.bodySize(header) };
}

function isPlausible(file: FileBytes, chunk: Chunk | undefined): boolean {
  return !!chunk && /^[ -~]{4}$/.test(chunk.id) && chunk.size >= 0 && chunk.start + chunk.size <= file.size;
}

/** Some writers leave out the pad byte after a chunk of odd size, so both places are tried. */
function chunkAfter(file: FileBytes, chunk: Chunk, style: ChunkStyle): Chunk | undefined {
  const padded = chunkAt(file, chunk.start + Math.ceil(chunk.size / style.alignment) * style.alignment, style);
  if (isPlausible(file, padded)) return padded;
  const unpadded = chunkAt(file, chunk.start + chunk.size, style);
  return unpadded && /^\w[ -~]{3}$/.test(unpadded.id) ? unpadded : padded;
}

export function isFollowedByChunk(file: FileBytes, chunk: Chunk, style: ChunkStyle): boolean {
  return isPlausible(file, chunkAfter(file, chunk, style));
}

/** The first chunk of this name from `position` on. */
export function findChunk(file: FileBytes, position: number, style: ChunkStyle, id: string): Chunk | undefined {
  let chunk = chunkAt(file, position, style);
  for (let count = 0; chunk && count < MAX_CHUNKS; count++) {
    if (chunk.id === id) return chunk;
    if (chunk.size < 0) return undefined;
    chunk = chunkAfter(file, chunk, style);
  }
  return undefined;
}

export function requireChunk(file: FileBytes, position: number, style: ChunkStyle, id: string): Chunk {
  const chunk = findChunk(file, position, style, id);
  if (!chunk) throw badHeader(`it has no "${id.trim()}" chunk in its ${file.size} bytes, so it may be cut off`);
  return chunk;
}

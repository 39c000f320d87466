import type { FileBytes } from '../file-bytes';

const HEADER_BYTES = 10;
const HAS_FOOTER = 0x10;

/** The position after any ID3v2 tags that begin here. Taggers put them in front of every kind of file. */
export function skipId3(file: FileBytes, position: number): number {
  for (;;) {
    const header = file.upTo(position, HEADER_BYTES);
    if (header.length < HEADER_BYTES || header.toString('latin1', 0, 3) !== 'ID3') return position;
    const size = header.subarray(6).reduce((sum, byte) => sum * 128 + (byte & 0x7f), 0);
    position += HEADER_BYTES + size + (header[5] & HAS_FOOTER ? HEADER_BYTES : 0);
  }
}

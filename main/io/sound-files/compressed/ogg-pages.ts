import type { FileBytes } from '../file-bytes';
import { createChecksum } from './checksum';

export interface OggPage {
  /** The packets that end on this page. */
  packets: Buffer[];
  /** The codec's count of samples at the end of the last of them. */
  granule: number;
  isLast: boolean;
}

/** Why the pages ended. `unmarked` is after a whole page that does not say that it is the last. */
export type OggEnding = 'complete' | 'chained' | 'unmarked' | 'cut off' | 'damaged';

const HEADER_BYTES = 27;
const FLAG = { first: 2, last: 4 };
/** Room for cover art, which travels in a packet. */
const MAX_PACKET_BYTES = 1 << 26;

const pageChecksum = createChecksum(32, 0x04c11db7);

function pageAt(file: FileBytes, position: number): Buffer | OggEnding {
  const head = file.upTo(position, HEADER_BYTES + 255);
  if (head.length === 0 || head.toString('latin1', 0, 3) === 'TAG') return 'unmarked';
  if (head.length < HEADER_BYTES) return 'cut off';
  if (head.toString('latin1', 0, 4) !== 'OggS') return 'damaged';
  const bodyStart = HEADER_BYTES + head[26];
  const size = head.subarray(HEADER_BYTES, bodyStart).reduce((sum, lace) => sum + lace, bodyStart);
  const page = Buffer.from(file.upTo(position, size));
  if (page.length < size) return 'cut off';
  const stated = page.readUInt32LE(22);
  return pageChecksum(page.fill(0, 22, 26)) === stated ? page : 'damaged';
}

/** The pages of the first stream whose opening packet is wanted. Other streams, such as video, are passed over. */
export function* oggPages(
  file: FileBytes,
  start: number,
  isWanted: (firstPacket: Buffer) => boolean,
): Generator<OggPage, OggEnding> {
  let serial: number | undefined;
  let sequence = 0;
  let parts: Buffer[] = [];
  for (let position = start; ;) {
    const page = pageAt(file, position);
    if (typeof page === 'string') return page;
    position += page.length;
    let at = HEADER_BYTES + page[26];
    if (serial === undefined) {
      // Every stream opens before any has a second page.
      if (!(page[5] & FLAG.first)) return 'complete';
      if (isWanted(page.subarray(at))) serial = page.readUInt32LE(14);
    }
    if (page.readUInt32LE(14) !== serial) continue;

    const packets: Buffer[] = [];
    for (const lace of page.subarray(HEADER_BYTES, at)) {
      parts.push(page.subarray(at, (at += lace)));
      if (lace === 255) continue;
      packets.push(Buffer.concat(parts));
      parts = [];
    }
    // A capture from a broadcast jumps from the headers to wherever it joined. Any later gap is lost audio.
    const granule = Number(page.readBigInt64LE(6));
    const hasGap = sequence > 0 && page.readUInt32LE(18) !== sequence;
    if (hasGap || parts.length * 255 > MAX_PACKET_BYTES) return 'damaged';
    if (granule > 0 || sequence > 0) sequence = page.readUInt32LE(18) + 1;

    const isLast = (page[5] & FLAG.last) !== 0;
    yield { packets, granule, isLast };
    if (!isLast) continue;
    const next = file.upTo(position, 6);
    return next.toString('latin1', 0, 4) === 'OggS' && next[5] & FLAG.first ? 'chained' : 'complete';
  }
}

import { readSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';

const BLOCK_BYTES = 1 << 16;

/** The lines of a text that comes in blocks. */
export function* linesOf(blocks: Iterable<string>): Iterable<string> {
  let rest = '';
  for (const block of blocks) {
    const lines = block.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    yield* lines;
  }
  if (rest) yield rest;
}

/** An open file of UTF-8, from its start, of which no more than a block is held at once. */
export function* blocksOf(descriptor: number): Iterable<string> {
  const decoder = new StringDecoder('utf8');
  const block = Buffer.alloc(BLOCK_BYTES);
  for (let at = 0, count; (count = readSync(descriptor, block, 0, BLOCK_BYTES, at)) > 0; at += count) {
    yield decoder.write(block.subarray(0, count));
  }
}

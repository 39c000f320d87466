/**
 * Orders as bytes on one pipe, which keeps them in order: the length of a heading in 32 bits, the heading in JSON, and
 * for a block its samples.
 */
import type { OutputFormat } from '../master/master';
import type { QueueOrder } from './output';

const LENGTH_BYTES = 4;

export function encodeOrder(order: QueueOrder): Buffer {
  const heading = Buffer.from(JSON.stringify({ ...order, samples: undefined }));
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(heading.length);
  if (order.kind !== 'block') return Buffer.concat([length, heading]);
  const { buffer, byteOffset, byteLength } = order.samples;
  return Buffer.concat([length, heading, new Uint8Array(buffer, byteOffset, byteLength)]);
}

/** Gives the function that takes the bytes, however they are divided. A block's samples hold only during `obey`. */
export function orderReader(format: OutputFormat, obey: (order: QueueOrder) => void): (part: Buffer) => void {
  const samples = new Float32Array(format.channels * format.blockFrames);

  /** Yields each buffer that is to be filled. */
  function* parse(): Generator<Buffer, never> {
    const [length, sampleBytes] = [Buffer.alloc(LENGTH_BYTES), Buffer.from(samples.buffer)];
    for (;;) {
      yield length;
      const heading = Buffer.allocUnsafe(length.readUInt32LE());
      yield heading;
      const order = JSON.parse(heading.toString()) as QueueOrder;
      if (order.kind === 'block') {
        yield sampleBytes;
        order.samples = samples;
      }
      obey(order);
    }
  }

  const parser = parse();
  let wanted = parser.next().value;
  let filled = 0;
  return (part) => {
    for (let at = 0; at < part.length;) {
      const copied = part.copy(wanted, filled, at);
      at += copied;
      filled += copied;
      if (filled === wanted.length) [wanted, filled] = [parser.next().value, 0];
    }
  };
}

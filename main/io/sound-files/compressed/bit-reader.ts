/** Thrown when the bits make no sense, or run out. */
export class BadBits extends Error {
  constructor(readonly ranOut = false) {
    super('The bits cannot be decoded.');
  }
}

/** A 32-bit load at any bit position yields at least this many bits. */
const PEEK_BITS = 25;

/** Reads big-endian fields of any width. Values are doubles, since a FLAC side channel can have 33 bits. */
export class BitReader {
  readonly bytes: Uint8Array;
  /** In bits. */
  position = 0;
  private readonly view: DataView;
  private readonly end: number;

  constructor(source: Uint8Array) {
    this.bytes = new Uint8Array(source.length + 4);
    this.bytes.set(source);
    this.view = new DataView(this.bytes.buffer);
    this.end = source.length * 8;
  }

  unsigned(width: number): number {
    if (width === 0) return 0;
    if (width > PEEK_BITS) return this.unsigned(width - 16) * 0x10000 + this.unsigned(16);
    const { position } = this;
    this.position += width;
    if (this.position > this.end) throw new BadBits(true);
    return (this.view.getInt32(position >> 3) << (position & 7)) >>> (32 - width);
  }

  signed(width: number): number {
    if (width > PEEK_BITS) return this.signed(width - 16) * 0x10000 + this.unsigned(16);
    return (this.unsigned(width) << (32 - width)) >> (32 - width);
  }

  /** The number of zeros before the next one. */
  unary(): number {
    let zeros = 0;
    while (this.unsigned(1) === 0) zeros++;
    return zeros;
  }

  /** Signed Rice codes: a unary quotient and a remainder of `width` bits, with the sign folded into the lowest bit. */
  rice(width: number, out: Float64Array, from: number, to: number): void {
    const { view, end } = this;
    let { position } = this;
    for (let i = from; i < to; i++) {
      if (position >= end) throw new BadBits(true);
      const word = view.getInt32(position >> 3) << (position & 7);
      const zeros = Math.clz32(word);
      const length = zeros + 1 + width;
      let folded: number;
      if (length <= PEEK_BITS) {
        folded = (zeros << width) | ((word >>> (32 - length)) & ((1 << width) - 1));
        position += length;
      } else {
        this.position = position;
        folded = (this.unary() << width) | this.unsigned(width);
        position = this.position;
      }
      out[i] = (folded >>> 1) ^ -(folded & 1);
    }
    this.position = position;
  }

  alignToByte(): void {
    this.position = (this.position + 7) & ~7;
  }
}

import { InputError } from '../../core/input-error';
import { OVERRUN, type Address } from './kernels';

const WASM_PAGE = 65_536;
/** 2 GB, which keeps every address a positive 32-bit integer. scripts/build.mjs compiles the kernels to match. */
const MAX_PAGES = 32_768;
const CACHE_LINE = 64;

/** A buffer in the heap, as the kernels see it and as TypeScript does. `floats` includes the spare ones at the end. */
export interface HeapBuffer {
  address: Address;
  floats: Float32Array;
}

/** Something that was built in the heap. Once it is given back, it must not be used. */
export interface Loan<T> {
  value: T;
  giveBack(): void;
}

/**
 * The memory that the kernels work in. It only grows, and is freed as a whole. It is shared memory, so that another
 * thread can fill a part of it, and so that views of it stay valid as it grows.
 */
export class Heap {
  readonly memory = new WebAssembly.Memory({ initial: 64, maximum: MAX_PAGES, shared: true });
  /** Address 0 is kept free to mean "nothing". */
  private used = CACHE_LINE;
  /** Blocks that were given back, by their size in bytes. */
  private readonly spare = new Map<number, Address[]>();
  private lent: [bytes: number, address: Address][] | undefined;

  get bytesUsed(): number {
    return this.used;
  }

  /** Zeroed, and aligned to a cache line. */
  allocate(floats: number): HeapBuffer {
    const length = floats + OVERRUN;
    const address = this.lent ? this.lendBlock(this.lent, 4 * length) : this.extend(4 * length);
    return { address, floats: new Float32Array(this.memory.buffer, address, length) };
  }

  /** Whatever `build` allocates can be given back for later loans, so that building again and again costs no memory. */
  lend<T>(build: () => T): Loan<T> {
    const blocks: [number, Address][] = (this.lent = []);
    const giveBack = (): void => {
      for (const [bytes, address] of blocks.splice(0)) this.spare.get(bytes)?.push(address);
    };
    try {
      return { value: build(), giveBack };
    } finally {
      this.lent = undefined;
    }
  }

  private lendBlock(blocks: [number, Address][], least: number): Address {
    // A few sizes serve all layouts. The extra line keeps equal blocks out of each other's cache sets.
    const bytes = 2 ** Math.ceil(Math.log2(least)) + CACHE_LINE;
    if (!this.spare.has(bytes)) this.spare.set(bytes, []);
    const used = this.spare.get(bytes)?.pop();
    if (used) new Float64Array(this.memory.buffer, used, bytes / 8).fill(0);
    const address = used ?? this.extend(bytes);
    blocks.push([bytes, address]);
    return address;
  }

  private extend(bytes: number): Address {
    const address = this.used;
    this.used += Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
    const pages = this.memory.buffer.byteLength / WASM_PAGE;
    const needed = Math.ceil(this.used / WASM_PAGE);
    if (needed > MAX_PAGES) throw new InputError('The mixer has run out of memory. Use fewer channels or sounds.');
    // Growing is slow and untouched pages cost nothing, so grow seldom.
    if (needed > pages) this.memory.grow(Math.min(Math.max(needed, 2 * pages), MAX_PAGES) - pages);
    return address;
  }

  store(values: Float32Array): Address {
    const { address, floats } = this.allocate(values.length);
    floats.set(values);
    return address;
  }
}

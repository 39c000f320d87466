import { InputError } from '../../core/base/input-error';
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
  /** How many bytes have been given out, by all threads together. It lies at address 0, which means "nothing". */
  private readonly used: Int32Array;
  /** Blocks that were given back, by their size in bytes. */
  private readonly spare = new Map<number, Address[]>();
  private lent: [bytes: number, address: Address][] | undefined;

  /** Given another thread's memory, it shares that out with the other's heap. */
  constructor(readonly memory = new WebAssembly.Memory({ initial: 64, maximum: MAX_PAGES, shared: true })) {
    this.used = new Int32Array(memory.buffer, 0, 1);
    Atomics.compareExchange(this.used, 0, 0, CACHE_LINE);
  }

  get bytesUsed(): number {
    return this.used[0];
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

  /** Makes it at least so large. Only one thread at a time may grow it, so a heap that is to be shared is grown first. */
  reserve(bytes: number): void {
    const pages = this.memory.buffer.byteLength / WASM_PAGE;
    const needed = Math.ceil(bytes / WASM_PAGE);
    // Growing is slow and untouched pages cost nothing, so grow seldom.
    if (needed > pages) this.memory.grow(Math.min(Math.max(needed, 2 * pages), MAX_PAGES) - pages);
  }

  private extend(bytes: number): Address {
    const size = Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
    if (this.bytesUsed + size >= MAX_PAGES * WASM_PAGE) {
      throw new InputError('The mixer has run out of memory. Use fewer channels or sounds.');
    }
    const address = Atomics.add(this.used, 0, size);
    this.reserve(address + size);
    return address;
  }

  store(values: Float32Array): Address {
    const { address, floats } = this.allocate(values.length);
    floats.set(values);
    return address;
  }
}

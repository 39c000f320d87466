import { Heap } from './heap';
import { INTERPOLATOR, type Kernels } from './kernels';

/** Kernels with the memory that they work in. Each thread has its own. */
export interface Processor {
  heap: Heap;
  kernels: Kernels;
}

interface KernelExports extends Kernels {
  setInterpolator(scale: number, third: number, c0: number, c1: number, c2: number, c3: number): void;
}

/** `module` is the compiled assembly/ folder. Threads that share it also share its optimised machine code. */
export function createProcessor(module: WebAssembly.Module, heap = new Heap()): Processor {
  const kernels = new WebAssembly.Instance(module, { env: { memory: heap.memory } })
    .exports as unknown as KernelExports;
  const { scale, third, c0, c1, c2, c3 } = INTERPOLATOR;
  kernels.setInterpolator(scale, third, c0, c1, c2, c3);
  return { heap, kernels };
}

import { quickestKernels } from '../../../native-audio/kernels/load-kernels';
import { shippedPath } from './package-root';

let kernels: WebAssembly.Module | undefined;

export function loadKernels(): WebAssembly.Module {
  return (kernels ??= quickestKernels(shippedPath('dist')));
}

/** Compiles the optional AVX2 and AVX-512 kernels. Without them, renders give the same samples and take longer. */
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DIST, ROOT } from './freshness.mjs';

/** Node-API's functions come from the program that loads the addon. */
const LINKING = { linux: [], darwin: ['-undefined', 'dynamic_lookup'] };

export function buildWideKernels() {
  const linking = LINKING[/** @type {keyof typeof LINKING} */ (process.platform)];
  const headers = join(dirname(realpathSync(process.execPath)), '..', 'include', 'node');
  const output = join(DIST, `kernels-${process.platform}-${process.arch}.node`);
  rmSync(output, { force: true });
  if (!linking || process.arch !== 'x64' || !existsSync(join(headers, 'node_api.h'))) return;
  const source = join(ROOT, 'native-audio', 'kernels', 'wide', 'wide-kernels.c');
  // Contraction would fuse operations that WebAssembly rounds apart.
  const flags = ['-O3', '-ffp-contract=off', '-shared', '-fPIC', ...linking, '-I', headers];
  const { status, stderr } = spawnSync(process.env.CC || 'cc', [...flags, source, '-o', output], { encoding: 'utf8' });
  if (status) console.warn(`The AVX kernels did not compile, so renders will be slower.\n${stderr.trim()}`);
}

/** Compiles the kernels to WebAssembly and bundles each entry point into dist/. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { writeBinauralFilters } from './binaural-filters.mjs';
import { buildKernels } from './build-kernels.mjs';
import { bundleNodePrograms, keepBytecode } from './build-program.mjs';
import { buildWideKernels } from './build-wide-kernels.mjs';
import { BUILD_STAMP, DIST, ROOT, sourceDigest } from './freshness.mjs';
import { writeNotices } from './licences/notices.mjs';

/** Parts of its standard library are compiled into the kernels. */
const KERNEL_LIBRARY = 'node_modules/assemblyscript/std';

/** @returns {Promise<string[]>} The files that went in. */
async function bundleWindow() {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { window: 'renderer/window.tsx', index: 'renderer/index.html', icon: 'renderer/icon.svg' },
    outdir: join(DIST, 'window'),
    bundle: true,
    minify: true,
    keepNames: true,
    target: ['chrome120', 'firefox120', 'safari17'],
    loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
    metafile: true,
    logLevel: 'warning',
  });
  return Object.keys(metafile.inputs);
}

const digest = sourceDigest();
mkdirSync(DIST, { recursive: true });
const [programFiles, windowFiles] = await Promise.all([
  bundleNodePrograms(),
  bundleWindow(),
  buildKernels(),
  writeBinauralFilters(DIST),
]);
writeNotices([...programFiles, ...windowFiles, KERNEL_LIBRARY]);
buildWideKernels();
keepBytecode();
writeFileSync(BUILD_STAMP, digest);

/** Bundles what runs under Node: the command line, the library, the Electron app and the threads. */
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { DIST, ROOT } from './freshness.mjs';

/** Every start needs these. The rest load on demand, and as packages of their own they stay replaceable. */
const BUNDLED = ['commander', 'fft.js', 'papaparse', 'pure-rand', 'tinyqueue', 'valibot'];

/** @returns {string[]} */
function externalPackages() {
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const names = Object.keys({ ...dependencies, ...optionalDependencies });
  return ['electron', ...names.filter((name) => !BUNDLED.includes(name))];
}

/** @returns {Record<string, string>} Each main/…/NAME-worker.ts becomes dist/NAME-worker.js. */
function workers() {
  const files = readdirSync(join(ROOT, 'main'), { recursive: true, encoding: 'utf8' });
  const entries = files.filter((file) => file.endsWith('-worker.ts'));
  return Object.fromEntries(entries.map((file) => [basename(file, '.ts'), join('main', file)]));
}

/** For main/hosts/cli/cli.ts, which lends it the way to import packages: cached code cannot do that itself. */
function wrapProgram() {
  const path = join(DIST, 'program.js');
  const code = readFileSync(path, 'utf8').replace(/\bimport\(/g, 'importPackage(');
  writeFileSync(path, `(function (require, __filename, __dirname, importPackage) {${code}})`);
}

/** @returns {Promise<string[]>} The files that went in. */
export async function bundleNodePrograms() {
  // An entry point that is gone must not be shipped, nor bytecode be run with other source.
  for (const name of readdirSync(DIST)) if (/\.(js|bytecode)$/.test(name)) rmSync(join(DIST, name));
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: {
      cli: 'main/hosts/cli/cli.ts',
      program: 'main/hosts/cli/program.ts',
      library: 'main/hosts/library/library.ts',
      electron: 'main/hosts/electron/electron.ts',
      preload: 'main/hosts/electron/preload.ts',
      ...workers(),
    },
    outdir: DIST,
    bundle: true,
    external: externalPackages(),
    platform: 'node',
    target: 'node20',
    // This writes constants into the code that uses them, so that V8 has less to look up and to compile.
    minifySyntax: true,
    metafile: true,
    logLevel: 'warning',
  });
  chmodSync(join(DIST, 'cli.js'), 0o755);
  wrapProgram();
  copyFileSync(join(ROOT, 'main', 'hosts', 'library', 'spindrift.d.ts'), join(DIST, 'library.d.ts'));
  return Object.keys(metafile.inputs);
}

/** V8 compiles a function when it first runs, so the bytecode is taken after a short render. */
export function keepBytecode() {
  const folder = mkdtempSync(join(tmpdir(), 'spindrift-build-'));
  try {
    writeFileSync(join(folder, 'list.csv'), 'time,file,rate\n0,palette:wood,1.5\n');
    const command = [join(DIST, 'cli.js'), 'render', 'list.csv', '--layout', 'dome-16', '-o', 'list.wav'];
    execFileSync(process.execPath, command, { cwd: folder, env: { ...process.env, SPINDRIFT_KEEP_BYTECODE: '1' } });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

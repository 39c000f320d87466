/**
 * Copies the files that electron-builder would pack for this system into a folder, by its own matching and without
 * Electron's binary: `node packaging/stage-app.mjs FOLDER`.
 */
import { copyFileSync, constants, mkdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { parse } from 'yaml';
import { ROOT } from '../scripts/freshness.mjs';

const load = createRequire(import.meta.url);
const { DebugLogger, TmpDir } = load('builder-util');
const { getMainFileMatchers, getNodeModuleFileMatcher } = load('app-builder-lib/out/fileMatcher');
const copier = load('app-builder-lib/out/util/appFileCopier');
const { expandMacro } = load('app-builder-lib/out/util/macroExpander');

const [appDir, folder] = [resolve(ROOT), resolve(process.argv[2])];
const config = parse(readFileSync(join(appDir, 'electron-builder.yml'), 'utf8'));
const metadata = JSON.parse(readFileSync(join(appDir, 'package.json'), 'utf8'));

/** As much of electron-builder's packager as its matching looks at. */
const info = {
  ...{ appDir, config, metadata, projectDir: appDir, originalMetadata: metadata, nodePackageName: metadata.name },
  ...{ appInfo: { type: metadata.type }, debugLogger: new DebugLogger(false), tempDirManager: new TmpDir() },
  buildResourcesDir: join(appDir, config.directories.buildResources),
  getPackageManager: () => 'traversal',
  getWorkspaceRoot: () => appDir,
};
const packager = { info, config, platform: { nodeName: process.platform } };
const expand = (/** @type {string} */ pattern) => expandMacro(pattern, process.arch, {});
const output = join(appDir, config.directories.output);

const ours = getMainFileMatchers(appDir, folder, expand, {}, packager, output, false);
const packages = getNodeModuleFileMatcher(appDir, folder, expand, {}, info);
const sets = [
  ...(await copier.computeFileSets(ours, null, packager, false)),
  ...(await copier.computeNodeModuleFileSets(packager, packages)),
];
for (const set of sets) {
  for (const file of set.files) {
    if (!statSync(file).isFile()) continue;
    const target = copier.getDestinationPath(file, set);
    mkdirSync(dirname(target), { recursive: true });
    copyFileSync(file, target, constants.COPYFILE_FICLONE);
  }
}

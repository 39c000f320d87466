/** A package that is bundled leaves its licence file behind, so the texts are gathered in dist/licences.txt. */
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DIST, ROOT } from '../freshness.mjs';

/**
 * @param {string} folder
 * @returns {string}
 */
function notice(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const read = (/** @type {RegExp} */ pattern) => {
    const file = readdirSync(folder).find((found) => pattern.test(found));
    return file && readFileSync(join(folder, file), 'utf8');
  };
  const text = read(/^licen[cs]e/i) ?? read(/^readme/i)?.split(/^#+ licen[cs]e.*$/im)[1];
  if (!text) throw new Error(`${name} is bundled, but has no licence text to ship with it.`);
  return `==== ${name} ${version} ====\n\n${text.trim()}\n`;
}

/**
 * @param {string[]} bundledFiles As esbuild names them, with forward slashes on every system.
 * @returns {void}
 */
export function writeNotices(bundledFiles) {
  const folders = new Set(bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].map((folder) => notice(resolve(ROOT, folder)));
  writeFileSync(join(DIST, 'licences.txt'), notices.sort().join('\n'));
}

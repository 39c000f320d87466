import { shippedPackages } from './shipped-packages.mjs';

const OPENING = `# Licences

Spindrift, with its presets, sounds and maps, is under the MIT licence. These are the packages that are installed with
it or built into it. \`npm run licences\` writes this page from the lock file.

- A package that is installed has its licence in its own folder. The texts of those that are built in are in
  \`dist/licences.txt\` and \`dist/binaural/\`.
- The packages under the LGPL are never built in. They stay files of their own, also in the desktop app, so that they
  can be replaced.
- The desktop app also holds Electron (MIT), which brings the notices of Chromium and Node with it.
`;

/**
 * @param {Parameters<typeof shippedPackages>[0]} lock
 * @returns {string}
 */
export function licencesPage(lock) {
  const rows = shippedPackages(lock).map(({ name, version, licence, note }) => [name, version, licence, note]);
  const lines = [['package', 'version', 'licence', 'note'], Array(4).fill('---'), ...rows];
  return `${OPENING}\n<!-- prettier-ignore -->\n${lines.map((cells) => `| ${cells.join(' | ')} |\n`).join('')}`;
}

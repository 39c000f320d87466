/** An ESLint rule that holds which folder may import which. Paths are from the project's root, with forward slashes. */
import { posix, relative, sep } from 'node:path';

/**
 * @typedef {object} Folders
 * @property {Record<string, string[]>} order For a folder (`''` is the root), the folders inside it, each of which may
 *   import only those before it. `'.'` gives the folder's own files a place, and without it they are not held.
 * @property {Record<string, string[]>} [importers] For a folder, the only folders and files outside it that may import
 *   from it. `PARENT/NAME` stands for each folder in PARENT that has no entry of its own, and NAME in its list for
 *   that folder's name.
 */

/**
 * The folders on the way to a file, from the root, each with the name of the next, or with `'.'` if it is the last.
 * @param {string} file
 */
function steps(file) {
  const names = file.split('/').slice(0, -1);
  return [...names, '.'].map((name, depth) => ({ parent: names.slice(0, depth).join('/'), name }));
}

/** @param {string} file @param {string} path A folder, or a file without its extension. */
function isIn(file, path) {
  return file.startsWith(`${path}/`) || file.replace(/\.\w+$/, '') === path;
}

/** @param {string} file @param {Folders} folders */
function unplaced(file, { order }) {
  const step = steps(file).find(({ parent, name }) => name !== '.' && order[parent]?.includes(name) === false);
  return step && `${posix.join(step.parent, step.name)}/ has no place in the order of folders in eslint.config.mjs.`;
}

/** @param {string} from @param {string} to @param {Folders} folders */
function againstOrder(from, to, { order }) {
  const theirs = steps(to);
  for (const [depth, { parent, name }] of steps(from).entries()) {
    const other = theirs[depth].name;
    if (name === other) continue;
    const list = order[parent] ?? [];
    if (!list.includes(name) || list.indexOf(other) < list.indexOf(name)) return undefined;
    return `${posix.join(parent, name)}/ may not import ${posix.join(parent, other)}/, which comes after it.`;
  }
}

/** @param {string} from @param {string} to @param {Folders} folders */
function notAnImporter(from, to, { importers = {} }) {
  for (const { parent, name } of steps(to).slice(0, -1)) {
    const folder = posix.join(parent, name);
    const listed = importers[folder] ?? importers[posix.join(parent, 'NAME')];
    const allowed = listed && [folder, ...listed.map((path) => path.replace('NAME', name))];
    if (allowed && !allowed.some((path) => isIn(from, path)))
      return `Only ${allowed.join(', ')} may import from ${folder}/.`;
  }
}

/** @type {import('eslint').Rule.RuleModule} */
export const folderOrder = {
  meta: { type: 'problem', schema: [{ type: 'object', required: ['order'] }] },
  create(context) {
    /** @type {Folders} */
    const folders = context.options[0];
    const from = relative(context.cwd, context.filename).replaceAll(sep, '/');

    /** @param {any} node The string that names a module. */
    function check(node) {
      const path = node.value ?? node.quasis?.[0].value.cooked;
      if (typeof path !== 'string' || !path.startsWith('.')) return;
      const to = posix.join(posix.dirname(from), path);
      const message = unplaced(to, folders) ?? againstOrder(from, to, folders) ?? notAnImporter(from, to, folders);
      if (message) context.report({ node, message });
    }

    return {
      Program() {
        const message = unplaced(from, folders);
        if (message) context.report({ loc: { line: 1, column: 0 }, message });
      },
      'ImportDeclaration > .source, ExportNamedDeclaration > .source, ExportAllDeclaration > .source': check,
      'ImportExpression > .source, TSImportType > .source': check,
    };
  },
};

import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { folderOrder } from './scripts/lint/folder-order.mjs';

const list = (names) => names.trim().split(/\s+/);

/** In each list, a folder may import only those before it. `.` is the files that lie beside the folders. */
const order = {
  '': list('core renderer native-audio main'),
  'native-audio': list('kernels signal samples rooms mixer master devices midi'),
  renderer: list(`
    studio controls files space frame
    document library sound venue-files hall corpus stage
    shape timeline events alloy mashup speakers deliver export .`),
  'renderer/events': list('rules views'),
  'renderer/shape': list('curves parameters editors variations'),
  'renderer/shape/editors': list('pitches agents evolution morph scan soundscape'),
  'renderer/shape/editors/soundscape': list('view inspector words'),
  'renderer/space': list('geometry draw time'),
  'renderer/stage': list('learning controls mappings'),
  'renderer/timeline': list('drawing lanes'),
};

/** Nothing else may import from inside these folders. `PARENT/NAME` stands for each folder in PARENT. */
const importers = { renderer: [] };

function withoutPackages(layer, regex) {
  const message = `${layer}/ may not depend on this: see docs/architecture.md.`;
  return { files: [`${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] } };
}

export default typescript.config(
  { ignores: ['dist', 'out', 'release', 'coverage'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['renderer/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^(inner|outer)HTML$/], JSXIdentifier[name=dangerouslySetInnerHTML]',
          message: 'Text stays text.',
        },
      ],
    },
  },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  {
    files: order[''].map((layer) => `${layer}/**`),
    plugins: { spindrift: { rules: { 'folder-order': folderOrder } } },
    rules: { 'spindrift/folder-order': ['error', { order, importers }] },
  },
  withoutPackages('core', '^node:|^electron$|^react'),
  withoutPackages('native-audio', '^electron$|^react'),
  withoutPackages('main', '^react'),
  withoutPackages('renderer', '^node:|^electron$'),
);

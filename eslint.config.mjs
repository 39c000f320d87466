import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { folderOrder } from './scripts/lint/folder-order.mjs';

const list = (names) => names.trim().split(/\s+/);

/** In each list, a folder may import only those before it. `.` is the files that lie beside the folders. */
const order = {
  '': list('core renderer native-audio main'),
  core: list('base space events sounds generators piece set performance control composers protocol'),
  'core/base': list('random signal text parameters'),
  'core/composers/words': list('library search composing'),
  'core/control': list('midi osc'),
  'core/generators/kits': list('fuzzy patterns locus pitches agents spraying'),
  'core/generators/soundscape': list('space playing'),
  'core/piece': list('mix mappings recording edits'),
  'core/sounds': list('alloy corpus evolved listening'),
  'core/space': list('feeds mesh formats vbap ambisonics check sofa'),
  'core/space/formats': list('read table write'),
  main: list('io material engine control outputs composers studio hosts'),
  'main/composers': list('evolution words mashup'),
  'main/composers/mashup': list('comprehenders crawlers repository running'),
  'main/engine': list('offline playback performance live'),
  'main/engine/offline': list('metering limiter slices mastering'),
  'main/hosts': list('electron server cli library'),
  'main/hosts/cli': list('making options playing mashing commands'),
  'main/io': list('files web settings sound-files threads'),
  'main/io/sound-files': list('headers compressed'),
  'main/material': list('alloy corpus layouts sounds pieces'),
  'main/outputs': list('export deliver check'),
  'main/studio': list(`
    alloy clips corpus document files hall library mix speakers venue-files deliver output sketch timeline
    events export stage set words control mashup sound markers spectrogram`),
  'native-audio': list('kernels signal samples rooms mixer master devices midi'),
  renderer: list(`
    studio controls files space frame
    document library sound venue-files hall corpus stage
    shape timeline mixer events alloy mashup speakers deliver export .`),
  'renderer/events': list('rules views'),
  'renderer/shape': list('curves parameters editors variations'),
  'renderer/shape/editors': list('pitches agents evolution morphgun scan soundscape'),
  'renderer/shape/editors/soundscape': list('view inspector words'),
  'renderer/space': list('geometry draw time'),
  'renderer/stage': list('set learning controls position faders mappings'),
  'renderer/timeline': list('drawing placing track-area lanes markers spectrogram'),
};

/** Nothing else may import from inside these folders. `PARENT/NAME` stands for each folder in PARENT. */
const importers = {
  renderer: [],
  'core/generators/NAME': list('core/generators/registry core/composers core/protocol main/composers renderer'),
  'core/generators/kits': list('core/generators core/composers renderer'),
};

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

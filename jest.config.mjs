import { availableParallelism } from 'node:os';

export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  testTimeout: 60_000,
  // Jest would leave one core idle, which on a machine of two doubles the time.
  maxWorkers: Math.min(availableParallelism(), 4),
  transform: {
    // This package declares a `Number` of its own, which has to be renamed to make way for the injected one.
    'codec-parser.+\\.js$': ['@swc/jest', { jsc: { target: 'es2023', minify: { mangle: { toplevel: true } } } }],
    '\\.[cm]?[jt]s$': ['@swc/jest', { jsc: { target: 'es2023', transform: { useDefineForClassFields: false } } }],
  },
  // This package offers itself to `import` alone.
  moduleNameMapper: { '^osc-min$': '<rootDir>/node_modules/osc-min/dist/index.js' },
  // Packages that ship only as ES modules are listed here, so that they are transformed too.
  transformIgnorePatterns: [
    '/node_modules/(?!(@wasm-audio-decoders|codec-parser|mpg123-decoder|opus-decoder|osc-min|quickhull3d|tinyqueue)/)',
  ],
  // Looking these up through the sandbox's global object makes numeric code many times slower.
  sandboxInjectedGlobals: ['Math', 'Number', 'Infinity', 'Object', 'Array', 'Float32Array', 'Float64Array'],
};

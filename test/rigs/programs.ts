import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';

/** Skips where a program or a file is missing, except under CI, where its absence fails the tests. */
export function describeWith(programs: string[], name: string, tests: () => void) {
  const missing = programs.filter((program) =>
    isAbsolute(program) ? !existsSync(program) : spawnSync(program, ['--version']).error,
  );
  if (missing.length === 0 || process.env.CI) describe(name, tests);
  else describe.skip(`${name} (skipped: ${missing.join(', ')} not installed)`, tests);
}

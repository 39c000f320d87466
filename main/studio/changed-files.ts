import type { Workbench } from './workbench';

const MOST_LISTED = 2000;

/** Tells the windows that what they have drawn from these files or folders is out of date. */
export function publishChangedFiles(bench: Workbench, paths: readonly string[]): void {
  const changed = new Set(paths);
  const before = Object.entries(bench.state.changedFiles);
  const number = Math.max(0, ...before.map(([, earlier]) => earlier)) + 1;
  const entries = [...before.filter(([path]) => !changed.has(path)), ...paths.map((path) => [path, number] as const)];
  bench.publish({ changedFiles: Object.fromEntries(entries.slice(-MOST_LISTED)) });
}

import type { Workbench } from './workbench';

/** `path` is where a version that a save would have overwritten went, if there was one. */
export function tellKeptBeside(bench: Workbench, path: string | undefined): void {
  if (path !== undefined)
    bench.notify('warning', `Another program had changed the file. Its version is kept as ${path}.`);
}

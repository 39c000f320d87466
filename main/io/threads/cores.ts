import { availableParallelism } from 'node:os';

/** How many threads a job may keep busy. In the background, a core is left for the sound that is playing. */
export function usableCores({ inBackground }: { inBackground?: boolean }): number {
  return Math.max(1, availableParallelism() - (inBackground ? 1 : 0));
}

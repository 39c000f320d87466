/** The studio's state is never changed in place, so what has changed can be found by identity and sent alone. */

type Path = (string | number)[];

/** A new value; or, in a list, items that take the place of `removed` others from `start` on. */
export type Patch = [path: Path, value: unknown] | [path: Path, items: unknown[], start: number, removed: number];

type Branch = Record<string | number, unknown>;

function isBranch(value: unknown): value is Branch {
  return typeof value === 'object' && value !== null;
}

function sameShape(a: Branch, b: Branch): boolean {
  if (Array.isArray(a) || Array.isArray(b)) {
    // A list of numbers is quicker to send whole.
    return Array.isArray(a) && Array.isArray(b) && (a.length === 0 || isBranch(a[0]));
  }
  const keys = Object.keys(a);
  const kept = (key: string): boolean => Object.hasOwn(b, key) && (a[key] === undefined) === (b[key] === undefined);
  return keys.length === Object.keys(b).length && keys.every(kept);
}

function splice(before: unknown[], after: unknown[], path: Path): Patch {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return [path, after.slice(head, after.length - tail), head, before.length - head - tail];
}

/** `path` is lent, and copied only for a patch: a piece that is opened again has a million values to compare. */
function addPatches(patches: Patch[], before: unknown, after: unknown, path: Path): void {
  if (Object.is(before, after)) return;
  if (Array.isArray(before) && Array.isArray(after) && before.length !== after.length)
    return void patches.push(splice(before, after, [...path]));
  if (!isBranch(before) || !isBranch(after) || !sameShape(before, after)) return void patches.push([[...path], after]);
  for (const key of Array.isArray(after) ? after.keys() : Object.keys(after)) {
    path.push(key);
    addPatches(patches, before[key], after[key], path);
    path.pop();
  }
}

export function patchesBetween(before: unknown, after: unknown): Patch[] {
  const patches: Patch[] = [];
  addPatches(patches, before, after, []);
  return patches;
}

function patched(branch: unknown, patch: Patch, depth: number): unknown {
  const key = patch[0][depth];
  if (key === undefined) {
    if (patch.length === 2) return patch[1];
    const [, items, start, removed] = patch;
    return (branch as unknown[]).slice(0, start).concat(items, (branch as unknown[]).slice(start + removed));
  }
  const changed = patched((branch as Branch)[key], patch, depth + 1);
  return Array.isArray(branch) ? branch.with(key as number, changed) : { ...(branch as Branch), [key]: changed };
}

/** What the patches leave alone keeps its identity. */
export function applyPatches<State>(state: State, patches: Patch[]): State {
  return patches.reduce<unknown>((result, patch) => patched(result, patch, 0), state) as State;
}

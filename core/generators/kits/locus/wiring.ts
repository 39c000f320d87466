/** A generator's dimensions, and which follows which (after Garrett 2017, 9.2.2). */
import { InputError } from '../../../base/input-error';
import { defaultSettings } from '../../../base/parameters/parameters';
import { ZONES_PARAMETERS } from './declarations';
import type { DimensionRange, DimensionSettings } from './dimension';
import { TIME, type Bounds, type PatchedFunction } from './function-generator';

export interface DrawnDimension {
  settings: DimensionSettings;
  range: DimensionRange;
  /** Dimensions that it does not follow, but that must be known before it is drawn. */
  after?: readonly string[];
}

/** One that is worked out from others, as distance is from x, y and z. */
export interface DerivedDimension {
  inputs: readonly string[];
  range: DimensionRange;
  value(inputs: readonly number[]): number;
  /** Where its value can fall, given where those of its inputs can. */
  bounds(inputs: readonly Bounds[]): Bounds;
  /** It is worked out for every event, and not only when something follows it. */
  always?: boolean;
}

export type Wiring = Readonly<Record<string, DrawnDimension | DerivedDimension>>;

const NO_ZONES = defaultSettings(ZONES_PARAMETERS.members);

/** One function generator, as a dimension with no extent. */
export function loneFunction(position: PatchedFunction, range: DimensionRange): DrawnDimension {
  return { settings: { position, extent: { ...position, add: 0, mult: 0, follows: TIME }, zones: NO_ZONES }, range };
}

export function isPatched({ position, extent }: DimensionSettings): boolean {
  return position.follows !== TIME || extent.follows !== TIME;
}

function leadersOf(dimension: Wiring[string]): readonly string[] {
  if ('inputs' in dimension) return dimension.inputs;
  const { position, extent } = dimension.settings;
  return [position.follows, extent.follows, ...(dimension.after ?? [])].filter((leader) => leader !== TIME);
}

function loop([first, ...others]: string[]): InputError {
  if (others.length === 0) return new InputError(`${first} cannot follow itself. Let it follow another, or time.`);
  return new InputError(
    `${first} follows ${[...others, first].join(', which follows ')}, and that is a loop. Let one of them follow time.`,
  );
}

/** The dimensions that an event needs, each after those that it follows. A loop is refused. */
export function drawingOrder(wiring: Wiring): string[] {
  const order = new Set<string>();
  function visit(name: string, followers: string[]): void {
    if (order.has(name)) return;
    if (followers.includes(name)) throw loop(followers.slice(followers.indexOf(name)));
    for (const leader of leadersOf(wiring[name])) visit(leader, [...followers, name]);
    order.add(name);
  }
  for (const [name, dimension] of Object.entries(wiring))
    if ('settings' in dimension || dimension.always) visit(name, []);
  return [...order];
}

/** Changes to a scene, as an editor makes them. Each gives a scene that passes its schema. */
import { simplify } from '../../base/simplify';
import { clamp } from '../../base/units';
import type { SoundId } from '../../events/sound-event';
import { soundName } from '../../events/sound-name';
import { toVector, type Vector } from '../../space/coordinates';
import { centroid, chord, minus } from '../../space/vectors';
import { mapValues, valuesOf, type Pattern } from '../kits/patterns/pattern';
import type { SoundscapeSettings } from './parameters';
import {
  SCENE_RANGES,
  SCENE_REACH,
  SILENCE,
  type Atom,
  type Box,
  type Placement,
  type Scene,
  type Source,
} from './scene';
import type { SourceKind, Waypoint, Zone } from './scene';
import { isAtomName, sourceOf, zoneOf } from './scene-schema';
import { pointIn, zoneAt } from './space/boxes';
import { listenerOf } from './space/listener';
import { roaming } from './space/motion';

/** To the centimetre, and within reach. */
function tidy(coordinate: number): number {
  return Math.round(100 * clamp(coordinate, -SCENE_REACH, SCENE_REACH)) / 100 + 0;
}

export function moved(point: Vector, by: Vector = [0, 0, 0]): Vector {
  return [tidy(point[0] + by[0]), tidy(point[1] + by[1]), tidy(point[2] + by[2])];
}

export function boxBetween(a: Vector, b: Vector): Box {
  const corner = (pick: typeof Math.min): Vector => moved([pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])]);
  return { min: corner(Math.min), max: corner(Math.max) };
}

export function movedBox({ min, max }: Box, by: Vector): Box {
  return { min: moved(min, by), max: moved(max, by) };
}

export function movedPath<Point extends Waypoint>(path: readonly Point[], by: Vector): Point[] {
  return path.map((point) => ({ ...point, position: moved(point.position, by) }));
}

/** The same waypoints, passed at a steady speed in m/s. */
export function paced<Point extends Pick<Waypoint, 'position'>>(
  path: readonly Point[],
  speed: number,
): (Point & Waypoint)[] {
  let time = 0;
  return path.map((point, index) => {
    if (index > 0) time += chord(path[index - 1].position, point.position) / speed;
    return { ...point, time: Math.min(Math.round(100 * time) / 100, SCENE_RANGES.seconds.max) };
  });
}

function plus(pattern: Pattern, by: number): Pattern {
  if (typeof pattern !== 'object') return tidy(Number(pattern) + by);
  if ('items' in pattern) return { ...pattern, items: pattern.items.map((item) => plus(item, by)) };
  if ('item' in pattern) return { ...pattern, item: plus(pattern.item, by) };
  if ('mean' in pattern) return { ...pattern, mean: plus(pattern.mean, by) };
  return pattern.kind === 'Pexprand'
    ? pattern
    : { ...pattern, low: plus(pattern.low, by), high: plus(pattern.high, by) };
}

export function movedSource(source: Source, by: Vector): Source {
  switch (source.kind) {
    case 'atmosphere':
      return source;
    case 'moving':
      return { ...source, path: movedPath(source.path, by) };
    case 'roaming':
      return { ...source, x: plus(source.x, by[0]), y: plus(source.y, by[1]), z: plus(source.z, by[2]) };
    case 'cloud':
      return { ...source, box: movedBox(source.box, by) };
    default:
      return { ...source, position: moved(source.position, by) };
  }
}

/** One point that stands for a source. An atmosphere that is everywhere has none. */
export function anchorOf(source: Source, { zones }: Scene, seed: number): Vector | undefined {
  switch (source.kind) {
    case 'atmosphere': {
      const zone = zones.find(({ id }) => id === source.zone);
      return zone && pointIn(zone.box, [0.5, 0.85, 0]);
    }
    case 'moving':
      return source.path[0].position;
    case 'roaming':
      return roaming(source, seed).at(0);
    case 'cloud':
      return centroid([source.box.min, source.box.max]);
    default:
      return source.position;
  }
}

function placementAt(kind: SourceKind, point: Vector, scene: Scene): Placement {
  const position = moved(point);
  const [low, high] = [moved(position, [-5, -5, 0]), moved(position, [5, 5, 0])];
  const about = (axis: number): Pattern => ({ kind: 'Pwhite', low: low[axis], high: high[axis] });
  switch (kind) {
    case 'atmosphere':
      return { kind, zone: zoneAt(scene.zones, position)?.id };
    case 'fixed':
      return { kind, position };
    case 'moving':
      return { kind, end: 'bounce', path: paced([{ position }, { position: high }], 2) };
    case 'roaming':
      return { kind, x: about(0), y: about(1), z: position[2], speed: 2 };
    case 'handled':
      return { kind, handle: 1, position };
    case 'cloud':
      return { kind, box: { min: low, max: high }, density: 5 };
  }
}

const PLACING = ['zone', 'position', 'path', 'end', 'x', 'y', 'z', 'speed', 'handle', 'box', 'density'];

/** Another kind of source, about where it was. */
export function withKind(source: Source, kind: SourceKind, scene: Scene, seed: number): Source {
  const kept = Object.fromEntries(Object.entries(source).filter(([field]) => !PLACING.includes(field)));
  return { ...kept, ...placementAt(kind, anchorOf(source, scene, seed) ?? [0, 5, 0], scene) } as Source;
}

function freeId(stem: string, taken: readonly { id: string }[]): string {
  const ids = new Set(taken.map(({ id }) => id));
  for (let count = 1; ; count++) if (!ids.has(`${stem}-${count}`)) return `${stem}-${count}`;
}

export function newZone({ zones }: Scene, box: Box): Zone {
  const id = freeId('zone', zones);
  return zoneOf({ id, name: id.replace('zone-', 'Zone '), box, walls: { gain: 0.3, cutoff: 1500 } });
}

export function newSource({ sources }: Scene, placement: Placement, sound: SoundId): Source {
  const name = soundName(sound);
  const waits = placement.kind === 'cloud' ? 0 : 'Pseq([0, Pwhite(0.5, 3)])';
  const atoms = [{ name: 'a', sound }];
  return sourceOf({ id: freeId('source', sources), name, ...placement, atoms, waits, amplitude: 0.5 });
}

export function copyOf(source: Source, { sources }: Scene): Source {
  return { ...movedSource(source, [1, -1, 0]), id: freeId('source', sources) };
}

function put<Item extends { id: string }>(items: readonly Item[], item: Item): Item[] {
  return items.some(({ id }) => id === item.id)
    ? items.map((old) => (old.id === item.id ? item : old))
    : [...items, item];
}

/** In place of the one with its id, or after the rest. */
export const withSource = (scene: Scene, source: Source): Scene => ({ ...scene, sources: put(scene.sources, source) });
export const withZone = (scene: Scene, zone: Zone): Scene => ({ ...scene, zones: put(scene.zones, zone) });

/** One more source, 5 m in front of where the listener starts. */
export function withSourceAhead(settings: SoundscapeSettings, sound: SoundId): Scene {
  const { position, yaw } = listenerOf(settings).at(0);
  const ahead = moved(position, toVector({ azimuth: yaw, elevation: 0 }, 5));
  return withSource(settings.scene, newSource(settings.scene, { kind: 'fixed', position: ahead }, sound));
}

export function withoutSource(scene: Scene, id: string): Scene {
  return { ...scene, sources: scene.sources.filter((source) => source.id !== id) };
}

/** Its atmospheres go with it. */
export function withoutZone(scene: Scene, id: string): Scene {
  const sources = scene.sources.filter((source) => source.kind !== 'atmosphere' || source.zone !== id);
  return { ...scene, sources, zones: scene.zones.filter((zone) => zone.id !== id) };
}

export function withAtom(source: Source, sound: SoundId): Source {
  const name = [...'abcdefghijklmnopqrtuvwxyz'].find((letter) => !source.atoms.some((atom) => atom.name === letter));
  return { ...source, atoms: [...source.atoms, { name, sound, offset: 0, rate: 1, gain: 1 }] };
}

/** Where the order called for it, there is silence. */
export function withoutAtom(source: Source, index: number): Source {
  const { atoms, order } = source;
  const left = atoms.filter((_, at) => at !== index);
  if (order === undefined) return { ...source, atoms: left };
  const mended = mapValues(order, (value) => {
    if (value === atoms[index].name || value === index + 1) return SILENCE;
    return typeof value === 'number' && value > index ? value - 1 : value;
  });
  const isSilent = valuesOf(mended).length > 0 && valuesOf(mended).every((value) => value === SILENCE);
  return { ...source, atoms: left, order: isSilent ? undefined : mended };
}

/** The order follows a new name. One that is taken, or is not a word, is ignored. */
export function withAtomChanged(source: Source, index: number, changes: Partial<Atom>): Source {
  const { name } = changes;
  const old = source.atoms[index];
  if (name !== undefined && (!isAtomName(name) || source.atoms.some((atom) => atom.name === name))) return source;
  const atoms = source.atoms.map((atom) => (atom === old ? { ...old, ...changes } : atom));
  if (name === undefined || source.order === undefined) return { ...source, atoms };
  return { ...source, atoms, order: mapValues(source.order, (value) => (value === old.name ? name : value)) };
}

/** As few of the points as keep the line within `slack` of them all, seen from above. */
export function simplified(points: readonly Vector[], slack: number): Vector[] {
  return simplify(points, slack, (point, first, last) => {
    const [x, y] = minus(last, first);
    const [px, py] = minus(point, first);
    const part = clamp((px * x + py * y) / (x * x + y * y || 1), 0, 1);
    return Math.hypot(px - part * x, py - part * y);
  });
}

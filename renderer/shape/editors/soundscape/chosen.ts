/** What is chosen in a scene, and what can be done to it whatever it is. */
import type { Box, Scene, Source, Walk, Zone } from '../../../../core/generators/soundscape/scene';
import {
  boxBetween,
  moved,
  movedBox,
  movedPath,
  movedSource,
  withoutSource,
  withoutZone,
  withSource,
  withZone,
} from '../../../../core/generators/soundscape/scene-edits';
import { pointIn } from '../../../../core/generators/soundscape/space/boxes';
import type { Vector } from '../../../../core/space/coordinates';
import { centroid } from '../../../../core/space/vectors';

export interface Chosen {
  kind: 'listener' | 'walk' | 'zone' | 'source';
  id?: string;
  /** One waypoint of its path, or one of the `CORNERS` of its box. */
  point?: number;
}

export const LISTENER: Chosen = { kind: 'listener' };

/** As fractions of a box: those of its floor, and one of its ceiling, which sets its height. */
const CORNERS: readonly Vector[] = [
  [0, 0, 0],
  [1, 0, 0],
  [1, 1, 0],
  [0, 1, 0],
  [1, 1, 1],
];

export function chosenSource({ sources }: Scene, { kind, id }: Chosen): Source | undefined {
  return kind === 'source' ? sources.find((source) => source.id === id) : undefined;
}

export function chosenZone({ zones }: Scene, { kind, id }: Chosen): Zone | undefined {
  return kind === 'zone' ? zones.find((zone) => zone.id === id) : undefined;
}

function chosenPath(scene: Scene, chosen: Chosen): Walk['path'] | undefined {
  const source = chosenSource(scene, chosen);
  return chosen.kind === 'walk' ? scene.walk?.path : source?.kind === 'moving' ? source.path : undefined;
}

export function chosenBox(scene: Scene, chosen: Chosen): Box | undefined {
  const source = chosenSource(scene, chosen);
  return source?.kind === 'cloud' ? source.box : chosenZone(scene, chosen)?.box;
}

/** Its waypoints or its corners. */
export function pointsOf(scene: Scene, chosen: Chosen): Vector[] {
  const box = chosenBox(scene, chosen);
  return box
    ? CORNERS.map((corner) => pointIn(box, corner))
    : (chosenPath(scene, chosen) ?? []).map(({ position }) => position);
}

/** After an undo, or a deletion, what was chosen may be gone. */
export function stillThere(scene: Scene, chosen: Chosen): Chosen {
  if (!(chosenSource(scene, chosen) ?? chosenZone(scene, chosen) ?? chosenPath(scene, chosen))) return LISTENER;
  return (chosen.point ?? -1) < pointsOf(scene, chosen).length ? chosen : { ...chosen, point: undefined };
}

export function withPath(scene: Scene, chosen: Chosen, path: Walk['path']): Scene {
  const source = chosenSource(scene, chosen);
  if (source?.kind === 'moving') return withSource(scene, { ...source, path });
  return { ...scene, walk: { end: 'bounce', ...scene.walk, path } };
}

function withBox(scene: Scene, chosen: Chosen, box: Box): Scene {
  const [source, zone] = [chosenSource(scene, chosen), chosenZone(scene, chosen)];
  return source?.kind === 'cloud'
    ? withSource(scene, { ...source, box })
    : zone
      ? withZone(scene, { ...zone, box })
      : scene;
}

export function shifted(scene: Scene, chosen: Chosen, by: Vector): Scene {
  const { point } = chosen;
  const [box, path, source] = [chosenBox(scene, chosen), chosenPath(scene, chosen), chosenSource(scene, chosen)];
  if (box && point !== undefined) {
    const [x, y, z] = CORNERS[point];
    return withBox(scene, chosen, boxBetween(moved(pointIn(box, [x, y, z]), by), pointIn(box, [1 - x, 1 - y, 1 - z])));
  }
  if (box) return withBox(scene, chosen, movedBox(box, by));
  if (!path) return source ? withSource(scene, movedSource(source, by)) : scene;
  return withPath(
    scene,
    chosen,
    point === undefined ? movedPath(path, by) : path.with(point, movedPath([path[point]], by)[0]),
  );
}

/** A waypoint half way from the chosen one to the next, or beyond the last. */
export function withWaypointAfter(scene: Scene, chosen: Chosen, index: number): Scene {
  const path = chosenPath(scene, chosen);
  if (!path) return scene;
  const { time, position } = path[index];
  const next = path[index + 1] ?? { time: time + 8, position: moved(position, [8, 0, 0]) };
  const added = { time: (time + next.time) / 2, position: moved(centroid([position, next.position])) };
  return withPath(scene, chosen, path.toSpliced(index + 1, 0, added));
}

/** Only the waypoint, if one is chosen and others would be left. */
export function without(scene: Scene, chosen: Chosen): Scene {
  const { kind, id = '', point } = chosen;
  const path = chosenPath(scene, chosen);
  if (path && point !== undefined && path.length > 1) return withPath(scene, chosen, path.toSpliced(point, 1));
  if (kind === 'walk') return { zones: scene.zones, sources: scene.sources };
  return kind === 'zone' ? withoutZone(scene, id) : kind === 'source' ? withoutSource(scene, id) : scene;
}

/** What can be done to lanes and to the chosen points, from a menu, a key or the inspector. */
import { pointsUpTo, type Lane } from '../../../core/base/parameters/lanes';
import { clamp } from '../../../core/base/units';
import type { Owner } from '../../../core/piece/mix/owners';
import type { PieceView } from '../../../core/protocol/subjects/clips';
import type { Action } from '../../frame/feature';
import { call, useStudio } from '../../studio/connection';
import { notify } from '../../studio/notices';
import { selectedClips } from '../../studio/selection';
import { choose, currentTrack, useChosen, type Chosen, type LaneName } from '../chosen';
import { playheadTime } from '../playhead';
import { fold, groupOf, LANE_HEIGHT, useFolded } from '../rows';
import { ticksFor } from '../ticks';
import { changeViewport, reveal, revealRow, rowTop, useViewport } from '../viewport';
import { heardValue } from './lane-geometry';
import { pickParameter } from './parameter-picker';
import { isSameLane, lanesOfRow, placedLane, type PlacedLane } from './placed-lane';
import { bentPoints, changedPoints, shiftedPoints, withoutPoints, withPoint, type Run } from './point-edits';
import { steppedValue } from './value-scale';

export function drawPoints({ owner, address }: LaneName, points: Lane): Promise<void> {
  return call('mix.draw', { lanes: [{ owner, address, points }] });
}

export function choosePoints({ owner, address }: LaneName, run?: Run): void {
  choose({ kind: 'lane', owner, address, points: run && [...run] });
}

/** With those of its points that are chosen, unless an undo has taken them away. */
export function chosenLane(piece: PieceView, chosen: Chosen): { lane: PlacedLane; run?: Run } | undefined {
  const lane = chosen?.kind === 'lane' ? placedLane(piece, chosen) : undefined;
  if (!lane || chosen?.kind !== 'lane') return undefined;
  return { lane, run: chosen.points?.every((index) => index < lane.points.length) ? chosen.points : undefined };
}

function onLane(act: (lane: PlacedLane, run?: Run) => unknown): () => unknown {
  return () => {
    const found = chosenLane(useStudio.getState().piece, useChosen.getState());
    return found ? act(found.lane, found.run) : notify('info', 'Click a lane first.');
  };
}

function onPoints(change: (lane: PlacedLane, run: Run) => Lane): () => unknown {
  return onLane((lane, run) => (run ? drawPoints(lane, change(lane, run)) : notify('info', 'Select a point first.')));
}

/** It has the value that is heard there, so nothing sounds different yet. */
async function addPoint(lane: PlacedLane, time = playheadTime()): Promise<void> {
  const within = clamp(time, lane.from, lane.to);
  const added = withPoint(lane.points, Math.max(0, within - lane.origin), heardValue(lane, within));
  await drawPoints(lane, added.lane);
  choosePoints(lane, [added.index, added.index]);
}

/** Unfolds a lane, and scrolls to it. One that does not exist yet is begun with the stored value. */
export async function showLane(name: LaneName): Promise<void> {
  const lane = placedLane(useStudio.getState().piece, name);
  if (!lane) return;
  if (lane.points.length === 0) await addPoint(lane, lane.from);
  else choosePoints(lane);
  const { piece } = useStudio.getState();
  fold([groupOf(piece, name.owner)], false);
  changeViewport({});
  const view = useViewport.getState();
  const row = view.rows.lanes.find(
    (each) => each.address === name.address && lanesOfRow(piece, each).some((other) => isSameLane(other, name)),
  );
  if (row) revealRow(rowTop(view, row), LANE_HEIGHT);
}

/** The selected clip, the owner of the chosen lane, or the chosen track. */
function currentOwner(): Owner | undefined {
  const [chosen, clip, track] = [useChosen.getState(), selectedClips().at(0), currentTrack()];
  if (clip) return { kind: 'clip', clip: clip.id };
  return chosen?.kind === 'lane' ? chosen.owner : track === undefined ? undefined : { kind: 'track', track };
}

export async function addLane(first = currentOwner()): Promise<void> {
  const name = await pickParameter(first);
  if (name) await showLane(name);
}

function foldCurrent(): void {
  const owner = currentOwner();
  if (!owner) return foldAll();
  const group = groupOf(useStudio.getState().piece, owner);
  fold([group], !useFolded.getState().has(group));
  if (useChosen.getState()?.kind === 'lane') choose(null);
}

function foldAll(): void {
  const groups = [...useViewport.getState().rows.counts.keys()];
  if (groups.length === 0) return notify('info', 'There are no lanes yet. Press A to add one.');
  fold(groups, useViewport.getState().rows.lanes.length > 0);
  if (useChosen.getState()?.kind === 'lane') choose(null);
}

/** With no point chosen, from the playhead. */
function step(by: 1 | -1): () => unknown {
  return onLane((lane, run) => {
    const { points, origin } = lane;
    if (points.length === 0) return;
    const from = run?.[1] ?? pointsUpTo(points, playheadTime() - origin) - (by > 0 ? 1 : 0);
    const index = clamp(from + by, 0, points.length - 1);
    choosePoints(lane, [index, index]);
    reveal(points[index].time + origin);
  });
}

const shift = (steps: number): (() => unknown) =>
  onPoints(({ points }, run) => shiftedPoints(points, run, steps * ticksFor(useViewport.getState().scale).grid));

const raise = (steps: number): (() => unknown) =>
  onPoints(({ points, parameter }, run) =>
    changedPoints(points, run, (point) => ({ ...point, value: steppedValue(parameter, point.value, steps) })),
  );

/** By the names of the clips' actions whose keys they take. */
export const POINT_KEYS: Partial<Record<string, () => unknown>> = {
  delete: onPoints((lane, run) => {
    choosePoints(lane);
    return withoutPoints(lane.points, run);
  }),
  selectAll: onLane((lane) => lane.points.length > 0 && choosePoints(lane, [lane.points.length - 1, 0])),
  next: step(1),
  previous: step(-1),
  earlier: shift(-1),
  later: shift(1),
  up: raise(1),
  down: raise(-1),
};

export const LANE_ACTIONS: Action[] = [
  { id: 'lane.add', label: 'Add or find a lane…', keys: ['A'], menu: ['Edit', 5], run: () => addLane() },
  {
    id: 'point.add',
    label: 'Add a point at the playhead',
    keys: ['D'],
    menu: ['Edit', 5],
    run: onLane((lane) => addPoint(lane)),
  },
  {
    id: 'point.straighten',
    label: 'Straighten the curve',
    keys: ['Shift+D'],
    run: onPoints(({ points }, run) => bentPoints(points, run, 0)),
  },
  {
    id: 'lane.remove',
    label: 'Remove the lane',
    menu: ['Edit', 5],
    run: onLane((lane) => drawPoints(lane, []).then(() => choose(null))),
  },
  { id: 'lane.fold', label: 'Fold or unfold these lanes', keys: ['U'], run: foldCurrent },
  { id: 'lane.foldAll', label: 'Fold or unfold all lanes', keys: ['Shift+U'], menu: ['View', 3], run: foldAll },
];

import { alike } from '../../../core/base/alike';
import { LIMITS } from '../../../core/base/limits';
import { labelAt, parameterAt } from '../../../core/base/parameters/addresses';
import type { Lane, LaneValue } from '../../../core/base/parameters/lanes';
import type { Parameter } from '../../../core/base/parameters/parameters';
import type { Seconds } from '../../../core/base/units';
import { findOwned, storedValue } from '../../../core/piece/mix/owners';
import type { ClipView, PieceView } from '../../../core/protocol/subjects/clips';
import type { LaneName } from '../chosen';
import { endOf } from '../drags';
import { clipRowKey, type LaneRow } from '../rows';

/** A lane as it lies on the timeline. */
export interface PlacedLane extends LaneName {
  parameter: Parameter;
  /** None, if the stored value holds. */
  points: Lane;
  stored: LaneValue;
  /** Where on the timeline its own time is 0, and between which times of the timeline it is heard. */
  origin: Seconds;
  from: Seconds;
  to: Seconds;
}

const NO_POINTS: Lane = [];

export function isSameLane(a: LaneName, b: LaneName): boolean {
  return a.address === b.address && alike(a.owner, b.owner);
}

/** Nothing, if its owner or its parameter has gone. */
export function placedLane(piece: PieceView, { owner, address }: LaneName): PlacedLane | undefined {
  const owned = findOwned(piece, owner);
  if (!owned || labelAt(owned.table, address) === '') return undefined;
  const clip = owner.kind === 'clip' ? (owned.held as ClipView) : undefined;
  return {
    owner,
    address,
    parameter: parameterAt(owned.table, address),
    points: owned.held.lanes?.[address] ?? NO_POINTS,
    stored: storedValue(owned, address) as LaneValue,
    ...(clip
      ? { origin: clip.start - clip.offset, from: clip.start, to: endOf(clip) }
      : { origin: 0, from: 0, to: LIMITS.seconds }),
  };
}

/** In a row of clips, each that has the parameter is there, with a lane or not. `shown` gives a clip as it is being dragged. */
export function lanesOfRow(piece: PieceView, row: LaneRow, shown = (clip: ClipView): ClipView => clip): PlacedLane[] {
  const { address } = row;
  if (!row.ofClips) return [placedLane(piece, row) ?? []].flat();
  return piece.clips
    .filter((clip) => clipRowKey(clip, address) === row.key)
    .sort((a, b) => a.start - b.start)
    .flatMap(
      (clip) =>
        placedLane({ ...piece, clips: [shown(clip)] }, { owner: { kind: 'clip', clip: clip.id }, address }) ?? [],
    );
}

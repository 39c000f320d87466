/** What a press in a lane leads to. A drag is heard as it goes, and is one edit. */
import type { PointerEvent } from 'react';
import { create } from 'zustand';
import type { Lane } from '../../../core/base/parameters/lanes';
import { clamp } from '../../../core/base/units';
import { clockTime } from '../../controls/clock-time';
import { followDrag, type DragStep } from '../../controls/drag';
import { latestAnswered, sendLatest, useStudio } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { scopedToPiece } from '../../studio/piece-scope';
import { useChosen, type LaneName } from '../chosen';
import { landmarks, snappedTime } from '../snapping';
import { pointIn } from '../track-area/area-drag';
import { showDraft } from '../track-area/draft';
import { timeAt, useViewport, xOf } from '../viewport';
import { choosePoints, chosenLane, drawPoints } from './lane-actions';
import { heardValue, heightAt, yOfValue, type LaneHit } from './lane-geometry';
import { isSameLane, type PlacedLane } from './placed-lane';
import {
  bentPoints,
  changedPoints,
  curveThrough,
  holds,
  shiftedPoints,
  withoutPoints,
  withPoint,
  type Run,
} from './point-edits';
import { shownValue, type ValueScale } from './value-scale';

/** The points as a drag has them, and the scale on which it began, which stays still under the pointer. */
export const useLaneDraft = scopedToPiece(create<(LaneName & { points: Lane; scale: ValueScale }) | null>(() => null));

const DRAG_KEY = 'lane points';

/** A press this near the line puts its point on it. */
const ON_LINE = 4;
/** A drag that stays within so many pixels across, or up and down, leaves the time or the value as it is. */
const STILL = 3;

/** The points of a lane that are chosen, if it is the chosen one. */
export function chosenRun(lane: LaneName): Run | undefined {
  const chosen = chosenLane(useStudio.getState().piece, useChosen.getState());
  return chosen && isSameLane(chosen.lane, lane) ? chosen.run : undefined;
}

function followPoints(
  press: PointerEvent,
  lane: PlacedLane,
  begun: Lane,
  scale: ValueScale,
  rowY: number,
  move: (step: DragStep) => [points: Lane, readout: string],
  click?: () => void,
): void {
  const [x, y] = pointIn(press);
  const { owner, address } = lane;
  const draft = (points: Lane): void => useLaneDraft.setState({ owner, address, points, scale }, true);
  const sendPoints = (points: Lane, gesture: string): void =>
    sendLatest(DRAG_KEY, 'mix.draw', { lanes: [{ owner, address, points }], gesture });
  function endDraft(): void {
    const made = useLaneDraft.getState();
    // The draft stands until the studio has answered, or the points would jump back for a moment.
    void latestAnswered(DRAG_KEY).then(() => useLaneDraft.getState() === made && useLaneDraft.setState(null, true));
  }
  const isNew = begun !== lane.points;
  if (isNew) draft(begun);
  followDrag(
    press,
    (step) => {
      const [points, text] = move(step);
      draft(points);
      sendPoints(points, step.gesture);
      showDraft({ readout: { text, x: x + step.dx, y: rowY + y + step.dy } });
    },
    {
      click: isNew ? (gesture) => sendPoints(begun, gesture) : click,
      cancel() {
        useLaneDraft.setState(null, true);
        if (isNew) choosePoints(lane);
      },
      end() {
        showDraft({});
        endDraft();
      },
    },
  );
}

/** The point that is held does the snapping, and the other chosen points go with it. */
function dragPoints(
  press: PointerEvent,
  lane: PlacedLane,
  begun: Lane,
  run: Run,
  held: number,
  scale: ValueScale,
  rowY: number,
): void {
  const { time, value } = begun[held];
  const [x, y] = [xOf(useViewport.getState(), time + lane.origin), yOfValue(scale, value)];
  const move = ({ dx, dy, event }: DragStep): [Lane, string] => {
    const wanted = clamp(snappedTime(timeAt(useViewport.getState(), x + dx), landmarks(), event), lane.from, lane.to);
    const rise = heightAt(y + dy * (event.shiftKey ? 0.2 : 1)) - heightAt(y);
    const shifted = Math.abs(dx) < STILL ? begun : shiftedPoints(begun, run, wanted - lane.origin - time);
    const points =
      Math.abs(dy) < STILL
        ? shifted
        : changedPoints(shifted, run, (point) => ({
            ...point,
            value: scale.valueAt(scale.heightOf(point.value) + rise),
          }));
    return [
      points,
      `${shownValue(lane.parameter, points[held].value)} at ${clockTime(points[held].time + lane.origin, 2)}`,
    ];
  };
  followPoints(press, lane, begun, scale, rowY, move, () => press.shiftKey || choosePoints(lane, [held, held]));
}

function bend(press: PointerEvent, lane: PlacedLane, index: number, y: number, scale: ValueScale, rowY: number): void {
  const [from, to] = [lane.points[index].value, lane.points[index + 1].value] as number[];
  choosePoints(lane, [index, index]);
  followPoints(press, lane, lane.points, scale, rowY, ({ dy }) => {
    const curve = curveThrough((scale.exactAt(heightAt(y + dy)) - from) / (to - from));
    return [bentPoints(lane.points, [index, index], curve), curve === 0 ? 'Straight' : `Curve ${curve}`];
  });
}

/** `rowY` is the top of the lane's row in the track area. */
export function pressLane(press: PointerEvent, { lane, grip }: LaneHit, scale: ValueScale, rowY: number): void {
  if (!grip) {
    const [x, y] = pointIn(press);
    const time = clamp(snappedTime(timeAt(useViewport.getState(), x), landmarks(), press), lane.from, lane.to);
    const heard = heardValue(lane, time);
    const value = Math.abs(yOfValue(scale, heard) - y) <= ON_LINE ? heard : scale.valueAt(clamp(heightAt(y), 0, 1));
    const { lane: begun, index } = withPoint(lane.points, Math.max(0, time - lane.origin), value);
    choosePoints(lane, [index, index]);
    return dragPoints(press, lane, begun, [index, index], index, scale, rowY);
  }
  const { part, index } = grip;
  const alone: Run = [index, index];
  if (press.altKey) {
    choosePoints(lane);
    const points = part === 'point' ? withoutPoints(lane.points, alone) : bentPoints(lane.points, alone, 0);
    return void drawPoints(lane, points).catch(reportFailure);
  }
  if (part === 'curve') return bend(press, lane, index, grip.y, scale, rowY);
  const before = chosenRun(lane) ?? alone;
  const run: Run = press.shiftKey ? [before[0], index] : holds(before, index) ? before : alone;
  choosePoints(lane, run);
  dragPoints(press, lane, lane.points, run, index, scale, rowY);
}

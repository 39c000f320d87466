import { colour } from '../../controls/canvas';
import { LANE_HEIGHT } from '../rows';
import { timeAt, xOf, type Viewport } from '../viewport';
import { gripsOf, heardValue, yOfValue } from './lane-geometry';
import type { PlacedLane } from './placed-lane';
import { holds, type Run } from './point-edits';
import type { ValueScale } from './value-scale';

/** The line is the value that is heard at each pixel. A stored value, which has no lane yet, is dashed. */
export function drawLane(
  context: CanvasRenderingContext2D,
  view: Viewport,
  lane: PlacedLane,
  look: { scale: ValueScale; hue: string; chosen?: Run },
): void {
  const { scale, hue, chosen } = look;
  const [left, right] = [Math.max(0, xOf(view, lane.from)), Math.min(view.width, xOf(view, lane.to))];
  if (right <= left) return;
  const isDrawn = lane.points.length > 0;
  context.fillStyle = `${hue}0c`;
  context.fillRect(left, 0, right - left, LANE_HEIGHT);
  context.beginPath();
  for (let x = left; x < right + 1; x++) {
    const at = Math.min(x, right);
    context.lineTo(at, yOfValue(scale, heardValue(lane, timeAt(view, at))));
  }
  context.strokeStyle = isDrawn ? hue : `${hue}70`;
  context.lineWidth = isDrawn ? 1.5 : 1;
  context.setLineDash(isDrawn ? [] : [3, 3]);
  context.stroke();
  if (!isDrawn) return;
  context.lineTo(right, LANE_HEIGHT);
  context.lineTo(left, LANE_HEIGHT);
  context.fillStyle = `${hue}18`;
  context.fill();

  const grips = gripsOf(lane, view, scale);
  const size = grips.length > (right - left) / 6 ? 1.5 : 3;
  context.lineWidth = 1;
  for (const { part, index, x, y } of grips) {
    const isChosen = part === 'point' && holds(chosen, index);
    context.beginPath();
    context.arc(x, y, isChosen ? size + 1.5 : part === 'point' ? size : 2.5, 0, 2 * Math.PI);
    context.fillStyle = part === 'curve' ? colour('well') : isChosen ? colour('text') : hue;
    context.fill();
    if (part === 'curve') context.stroke();
  }
}

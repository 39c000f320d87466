import { X } from 'lucide-react';
import { useCallback, useMemo, type MouseEvent, type PointerEvent, type ReactElement } from 'react';
import { placed } from '../../../core/piece/edits/place-clips';
import { Button } from '../../controls/button';
import { Canvas, colour, type Draw } from '../../controls/canvas';
import { clockTime } from '../../controls/clock-time';
import { send, useStudio } from '../../studio/connection';
import { useChosen } from '../chosen';
import { laneMenu } from '../context-menus';
import { drawTimes } from '../drawing/draw-tracks';
import { trackColour } from '../drawing/track-colour';
import { LANE_HEIGHT, ownerName, type LaneRow } from '../rows';
import { pointIn } from '../track-area/area-drag';
import { useDraft } from '../track-area/draft';
import { rowTop, timeAt, useViewport } from '../viewport';
import { drawLane } from './draw-lane';
import { choosePoints } from './lane-actions';
import { heardValue, laneHitAt, type LaneHit } from './lane-geometry';
import { chosenRun, pressLane, useLaneDraft } from './lane-presses';
import { isSameLane, lanesOfRow } from './placed-lane';
import { holds } from './point-edits';
import { shownValue, valueScale } from './value-scale';

export function LaneRowView({ row }: { row: LaneRow }): ReactElement {
  const { owner, address, label, parameter, ofClips } = row;
  const piece = useStudio((state) => state.piece);
  const [view, chosen, draft] = [useViewport(), useChosen(), useLaneDraft()];
  const moves = useDraft(({ changes, copying }) => (ofClips && !copying ? changes : undefined));
  const lanes = useMemo(
    () => lanesOfRow(piece, row, (clip) => placed(clip, moves?.find(({ id }) => id === clip.id) ?? {})),
    [piece, row, moves],
  );
  const fitted = useMemo(
    () =>
      valueScale(
        parameter,
        lanes.flatMap(({ points, stored }) => (points.length > 0 ? points.map(({ value }) => value) : stored)),
      ),
    [parameter, lanes],
  );
  const scale = draft && lanes.some((lane) => isSameLane(draft, lane)) ? draft.scale : fitted;
  const hue = owner.kind === 'track' ? trackColour(owner.track) : colour('dim');
  const own = chosen?.kind === 'lane' ? lanes.find((lane) => isSameLane(lane, chosen)) : undefined;
  const run = own && chosen?.kind === 'lane' ? chosen.points : undefined;
  const drawn = lanes.filter(({ points }) => points.length > 0);
  const name = `${ownerName(piece, owner)}: ${ofClips ? `clip ${label.toLowerCase()}` : label}`;
  const top = rowTop(view, row);

  const draw = useCallback<Draw>(
    (context) => {
      drawTimes(context, view, LANE_HEIGHT, piece.markers);
      for (const lane of lanes) {
        const shown = draft && isSameLane(draft, lane) ? { ...lane, points: draft.points } : lane;
        drawLane(context, view, shown, { scale, hue, chosen: lane === own ? run : undefined });
      }
    },
    [view, piece.markers, lanes, draft, scale, hue, own, run],
  );

  const hitBy = (event: MouseEvent): LaneHit | undefined => laneHitAt(lanes, view, scale, pointIn(event));

  function onPointerDown(press: PointerEvent): void {
    const hit = press.button === 0 && !draft && hitBy(press);
    if (hit) pressLane(press, hit, scale, top - view.top);
  }

  function onPointerMove(event: PointerEvent<HTMLElement>): void {
    if (event.buttons !== 0) return;
    const { lane, grip } = hitBy(event) ?? {};
    const point = grip?.part === 'point' ? lane?.points[grip.index] : undefined;
    const time = lane && point ? point.time + lane.origin : timeAt(view, pointIn(event)[0]);
    const reading = lane && `${shownValue(parameter, point?.value ?? heardValue(lane, time))} at ${clockTime(time, 2)}`;
    const hint = !grip
      ? 'Click to add a point.'
      : point
        ? 'Alt-click deletes it.'
        : 'Drag to bend. Alt-click straightens it.';
    event.currentTarget.style.cursor = !lane ? '' : !grip ? 'crosshair' : point ? 'move' : 'ns-resize';
    event.currentTarget.title = reading ? `${reading}. ${hint}` : '';
  }

  function onContextMenu(event: MouseEvent, { lane = own ?? drawn[0], grip }: Partial<LaneHit> = {}): void {
    const before = chosenRun(lane);
    const points = grip && (before && holds(before, grip.index) ? before : ([grip.index, grip.index] as const));
    laneMenu(event, { kind: 'lane', owner: lane.owner, address, points: points && [...points] });
  }

  return (
    <div
      className="timeline-lane"
      data-chosen={own !== undefined}
      style={{ top, height: LANE_HEIGHT - 1, borderColor: hue }}
    >
      <div className="timeline-lane-head" onContextMenu={onContextMenu}>
        <button
          title={`${name}. ${parameter.help}`}
          aria-label={`Select the lane ${name}`}
          onClick={() => choosePoints(own ?? drawn[0])}
        >
          {ofClips && <span className="dim">Clip · </span>}
          {label}
        </button>
        <Button
          icon={X}
          look="quiet"
          label={`Remove the lane ${name}`}
          onClick={() => send('mix.draw', { lanes: drawn.map((lane) => ({ owner: lane.owner, address, points: [] })) })}
        />
        <div className="timeline-lane-scale">
          <span className="clipped">{shownValue(parameter, scale.ends[1])}</span>
          <span className="clipped">{shownValue(parameter, scale.ends[0])}</span>
        </div>
      </div>
      <div
        role="application"
        aria-label={`Lane ${name}`}
        tabIndex={-1}
        {...{ onPointerDown, onPointerMove }}
        onContextMenu={(event) => onContextMenu(event, hitBy(event))}
      >
        <Canvas draw={draw} />
      </div>
    </div>
  );
}

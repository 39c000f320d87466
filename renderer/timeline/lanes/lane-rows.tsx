import { ChevronDown, ChevronRight, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Owner } from '../../../core/piece/mix/owners';
import { Button } from '../../controls/button';
import { useStudio } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { countOfLanes } from '../drawing/draw-clip';
import { fold, groupOf, HEADING_HEIGHT, LANE_HEIGHT, ownerName, useFolded, type RowPlace } from '../rows';
import { rowTop, useViewport } from '../viewport';
import { addLane } from './lane-actions';
import { LaneRowView } from './lane-row';
import './lanes.css';

/** In the head of a track, a room or the master: how many lanes it has, to fold or unfold, and a way to add one. */
export function LaneButtons({ owner }: { owner: Owner }): ReactElement {
  const group = useStudio(({ piece }) => groupOf(piece, owner));
  const name = useStudio(({ piece }) => ownerName(piece, owner));
  const count = useViewport(({ rows }) => rows.counts.get(group) ?? 0);
  const folded = useFolded((groups) => groups.has(group));
  return (
    <div className="timeline-lane-buttons">
      {count > 0 && (
        <Button
          look="quiet"
          icon={folded ? ChevronRight : ChevronDown}
          label={`${folded ? 'Unfold' : 'Fold'} the lanes of ${name}`}
          aria-expanded={!folded}
          repeats
          onClick={() => fold([group], !folded)}
        >
          {countOfLanes(count)}
        </Button>
      )}
      <Button
        look="quiet"
        icon={Plus}
        label={`Add a lane to ${name}`}
        onClick={() => addLane(owner).catch(reportFailure)}
      >
        {count === 0 && 'Lane'}
      </Button>
    </div>
  );
}

/** Only those in view exist, and one more at each end for Tab to reach. */
export function LaneRows(): ReactElement {
  const view = useViewport();
  const piece = useStudio((state) => state.piece);
  function isNear(place: RowPlace): boolean {
    const y = rowTop(view, place) - view.top;
    return y > -2 * LANE_HEIGHT && y < view.height + LANE_HEIGHT;
  }
  return (
    <>
      {view.rows.headings.filter(isNear).map((heading) => (
        <div
          key={groupOf(piece, heading.owner)}
          className="timeline-heading"
          style={{ top: rowTop(view, heading), height: HEADING_HEIGHT - 1 }}
        >
          <b className="clipped">{ownerName(piece, heading.owner)}</b>
          {heading.owner.kind === 'room' && <span className="dim">room</span>}
          <LaneButtons owner={heading.owner} />
        </div>
      ))}
      {view.rows.lanes.filter(isNear).map((row) => (
        <LaneRowView key={row.key} row={row} />
      ))}
    </>
  );
}

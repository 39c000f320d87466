import { useState, type MouseEvent, type PointerEvent, type ReactElement } from 'react';
import { clamp } from '../../../core/base/units';
import { SHORTEST_CLIP } from '../../../core/piece/edits/extent';
import type { MarkerChange } from '../../../core/piece/edits/markers';
import type { Marker } from '../../../core/piece/markers';
import { clockTime } from '../../controls/clock-time';
import { followDrag } from '../../controls/drag';
import { runAction } from '../../frame/actions';
import { send, useStudio } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { choose, useChosen } from '../chosen';
import { markerMenu, rulerMenu } from '../context-menus';
import { landmarks, snappedShift, snappedTime } from '../snapping';
import { pointIn } from '../track-area/area-drag';
import { timeAt, useViewport, xOf } from '../viewport';
import { editMarker, movedMarker, placeMarker } from './marker-actions';
import './markers.css';

type Part = 'whole' | 'time' | 'end';

function dragged(marker: Marker, part: Part, dx: number, keys: { shiftKey: boolean }): MarkerChange {
  const { time, end = time } = marker;
  const [by, marks] = [dx / useViewport.getState().scale, landmarks([marker])];
  if (part === 'whole') return movedMarker(marker, snappedShift([time, end], by, marks, keys));
  return part === 'time'
    ? { time: Math.max(0, Math.min(snappedTime(time + by, marks, keys), end - SHORTEST_CLIP)) }
    : { end: Math.max(snappedTime(end + by, marks, keys), time + SHORTEST_CLIP) };
}

/** A click on a marker goes to it, and a drag moves it or an end of its region. A drag beside them makes a region. */
export function MarkerStrip(): ReactElement {
  const view = useViewport();
  const markers = useStudio(({ piece }) => piece.markers) ?? [];
  const chosen = useChosen((it) => (it?.kind === 'marker' ? it.marker : undefined));
  const [draft, setDraft] = useState<{ index: number; marker: Marker }>();
  const forget = (): void => setDraft(undefined);
  const timeOf = (event: MouseEvent): number => timeAt(view, pointIn(event)[0]);

  function pressMarker(down: PointerEvent, index: number, part: Part): void {
    down.stopPropagation();
    if (down.button !== 0) return;
    const marker = markers[index];
    let change: MarkerChange = {};
    choose({ kind: 'marker', marker: index });
    followDrag(
      down,
      ({ dx, event }) => {
        change = dragged(marker, part, dx, event);
        setDraft({ index, marker: { ...marker, ...change } as Marker });
      },
      {
        click: () => send('transport.seek', { time: (part === 'end' && marker.end) || marker.time }),
        drop: () => editMarker(index, change).catch(reportFailure).finally(forget),
        cancel: forget,
      },
    );
  }

  function pressGround(down: PointerEvent): void {
    if (down.button !== 0) return;
    const [x] = pointIn(down);
    const anchor = snappedTime(timeOf(down), landmarks(), down);
    let [time, end] = [anchor, anchor];
    followDrag(
      down,
      ({ dx, event }) => {
        const other = snappedTime(timeAt(useViewport.getState(), x + dx), landmarks(), event);
        [time, end] = [Math.min(anchor, other), Math.max(anchor, other)];
        setDraft({ index: markers.length, marker: { name: '', time, end } });
      },
      {
        click: () => choose(null),
        drop: () =>
          placeMarker(time, end > time ? end : undefined)
            .catch(reportFailure)
            .finally(forget),
        cancel: forget,
      },
    );
  }

  function flag(marker: Marker, index: number, all: readonly Marker[]): ReactElement | undefined {
    const { name, time, end } = marker;
    const [x, right] = [xOf(view, time), xOf(view, end ?? time)];
    const room = index + 1 < all.length ? xOf(view, all[index + 1].time) - x : Infinity;
    const isOwn = index === chosen || index === draft?.index;
    // However many there are, no more are made than can be told apart.
    const isCovered =
      end === undefined &&
      room < 4 &&
      Math.floor(x / 4) === Math.floor((x + room) / 4) &&
      all[index + 1].end === undefined;
    if (x > view.width || right < 0 || (isCovered && !isOwn)) return undefined;
    const left = Math.max(x, -8);
    const when = end === undefined ? clockTime(time, 3) : `${clockTime(time, 3)} to ${clockTime(end, 3)}`;
    const size =
      end === undefined
        ? { maxWidth: isOwn || room < 1 ? 200 : clamp(room, 4, 200) }
        : { width: Math.min(right, view.width + 8) - left };
    return (
      <button
        key={index}
        className={end === undefined ? 'timeline-marker' : 'timeline-marker timeline-region'}
        aria-label={`${end === undefined ? 'Marker' : 'Region'} ${name}`}
        aria-pressed={index === chosen}
        title={`${name} · ${when}`}
        style={{ left, ...size }}
        onPointerDown={(down) => pressMarker(down, index, 'whole')}
        onClick={({ detail }) => detail === 0 && choose({ kind: 'marker', marker: index })}
        onDoubleClick={() => runAction('marker.rename')}
        onContextMenu={(event) => markerMenu(event, index, marker)}
      >
        <span className="clipped">{index === draft?.index ? `${name} ${when}` : name}</span>
        {end !== undefined &&
          (['time', 'end'] as const).map((part) => (
            <i key={part} onPointerDown={(down) => pressMarker(down, index, part)} />
          ))}
      </button>
    );
  }

  return (
    <div
      className="timeline-markers"
      role="group"
      aria-label="Markers"
      onPointerDown={pressGround}
      onDoubleClick={(event) =>
        event.target === event.currentTarget &&
        placeMarker(snappedTime(timeOf(event), landmarks(), event)).catch(reportFailure)
      }
      onContextMenu={(event) => rulerMenu(event, timeOf(event))}
    >
      {(draft ? markers.toSpliced(draft.index, 1, draft.marker) : markers).map(flag)}
      {markers.length === 0 && !draft && <p>K adds a marker at the playhead. Drag here for a region.</p>}
    </div>
  );
}

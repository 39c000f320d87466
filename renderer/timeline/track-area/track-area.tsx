import {
  useCallback,
  useEffect,
  useMemo,
  useState,
  type MouseEvent,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { Canvas, type Draw } from '../../controls/canvas';
import { useStudio } from '../../studio/connection';
import { shapeClip } from '../../studio/place';
import { useSelection } from '../../studio/selection';
import { clipMenu, groundMenu } from '../context-menus';
import { drawTracks } from '../drawing/draw-tracks';
import { boxesInView, hitAt, type Hit, type Part } from '../drawing/geometry';
import { usePictures, wantPictures } from '../drawing/pictures';
import { timeAt, trackAt, useViewport } from '../viewport';
import { pointIn } from './area-drag';
import { draftedClips, showDraft, useDraft } from './draft';
import { onDragOver, onDrop } from './drops';
import { pressClip, pressGround } from './presses';

const CURSORS: Record<Part, string> = {
  body: 'grab',
  start: 'col-resize',
  end: 'col-resize',
  fadeIn: 'ew-resize',
  fadeOut: 'ew-resize',
  gain: 'ns-resize',
};

/** They lie over the lanes too. */
export function DraftMarks(): ReactElement {
  const { frame, readout } = useDraft();
  const { width, height } = useViewport();
  const beside = readout && {
    left: Math.max(0, Math.min(readout.x + 14, width - 150)),
    top: Math.max(0, Math.min(readout.y + 18, height - 24)),
  };
  return (
    <div className="timeline-draft">
      {frame && <div className="selection-box" style={frame} />}
      {readout && (
        <div className="timeline-readout" style={beside}>
          {readout.text}
        </div>
      )}
    </div>
  );
}

/** All clips are drawn on one canvas, the size of the view, however many there are and however far it is zoomed. */
export function TrackArea(): ReactElement {
  const { clips, tracks, markers } = useStudio(({ piece }) => piece);
  const loop = useStudio(({ transport }) => transport.loop);
  const missingSounds = useStudio((state) => state.missingSounds);
  const changes = useDraft((draft) => draft.changes);
  const copying = useDraft((draft) => draft.copying);
  const [view, selection, pictures] = [useViewport(), useSelection(), usePictures()];
  const [hovered, setHovered] = useState<string>();

  const boxes = useMemo(
    () => boxesInView(draftedClips(clips, changes, copying), view),
    [clips, changes, copying, view],
  );
  const draw = useCallback<Draw>(
    (context) =>
      drawTracks(context, { view, tracks, boxes, pictures, selection, hovered, missingSounds, loop, markers }),
    [view, tracks, boxes, pictures, selection, hovered, missingSounds, loop, markers],
  );
  useEffect(() => {
    const shown = boxes.map(({ clip }) => clip);
    wantPictures(shown, view.scale);
  }, [boxes, view.scale, pictures]);

  const hitBy = (event: MouseEvent): Hit | undefined => hitAt(boxes, view, selection, pointIn(event));

  function onPointerDown(press: PointerEvent): void {
    if (press.button !== 0) return;
    // What has been typed into the inspector is for the clip that was selected until now.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    const hit = hitBy(press);
    if (hit) pressClip(press, hit);
    else pressGround(press);
  }

  function onPointerMove(event: PointerEvent<HTMLElement>): void {
    if (event.buttons !== 0) return;
    const hit = hitBy(event);
    setHovered(hit?.clip.id);
    event.currentTarget.style.cursor = hit ? CURSORS[hit.part] : '';
    event.currentTarget.title = hit?.clip.content.problem ?? hit?.clip.name ?? '';
  }

  function onDoubleClick(event: MouseEvent): void {
    const clip = hitBy(event)?.clip;
    if (clip?.kind === 'generator') shapeClip(clip.id);
  }

  function onContextMenu(event: MouseEvent): void {
    const [clip, [x, y]] = [hitBy(event)?.clip, pointIn(event)];
    if (clip) clipMenu(event, clip);
    else groundMenu(event, timeAt(view, x), trackAt(view, y));
  }

  return (
    <div
      className="timeline-area"
      role="application"
      aria-label="Clips"
      tabIndex={0}
      style={{ height: view.height }}
      data-view={JSON.stringify({ ...view, rows: undefined })}
      {...{ onPointerDown, onPointerMove, onDoubleClick, onContextMenu, onDragOver, onDrop }}
      onPointerLeave={() => setHovered(undefined)}
      onDragLeave={() => showDraft({})}
    >
      <Canvas draw={draw} />
      {clips.length === 0 && (
        <p className="empty">
          Drag a sound or a preset here from the browser, drop sound files, or send a variation from the Shape page.
        </p>
      )}
    </div>
  );
}

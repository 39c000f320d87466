import { useCallback, useMemo, type PointerEvent, type ReactElement } from 'react';
import { Canvas, type Draw } from '../controls/canvas';
import { followDrag } from '../controls/drag';
import { useStudio } from '../studio/connection';
import { lengthOf, spanOf } from './drags';
import { trackColour } from './drawing/track-colour';
import { changeViewport, useViewport } from './viewport';

/** The whole piece in a strip, with the part that is in view as a thumb to drag. It stands for a scroll bar. */
export function Overview(): ReactElement {
  const { clips, tracks } = useStudio(({ piece }) => piece);
  const { from, scale, width } = useViewport();
  const shown = width / scale;
  const whole = Math.max(useMemo(() => spanOf(clips)[1], [clips]) * 1.05, from + shown, 1);

  const draw = useCallback<Draw>(
    (context, size) => {
      const row = (size.height - 6) / Math.max(tracks.length, 4);
      context.globalAlpha = 0.55;
      for (const clip of clips) {
        const [x, length] = [clip.start, lengthOf(clip)].map((time) => (time / whole) * size.width);
        context.fillStyle = trackColour(clip.track);
        context.fillRect(x, 3 + clip.track * row, Math.max(1, length - 0.5), Math.max(1, row - 0.5));
      }
    },
    [clips, tracks.length, whole],
  );

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    const pressed = ((down.clientX - down.currentTarget.getBoundingClientRect().left) / width) * whole;
    const first = pressed >= from && pressed <= from + shown ? from : pressed - shown / 2;
    changeViewport({ from: first });
    followDrag(down, ({ dx }) => changeViewport({ from: first + (dx / width) * whole }), {
      cancel: () => changeViewport({ from }),
    });
  }

  return (
    <div className="timeline-overview" title="The whole piece: drag to scroll" onPointerDown={onPointerDown}>
      <Canvas draw={draw} />
      <div style={{ left: `${(100 * from) / whole}%`, width: `${(100 * shown) / whole}%` }} />
    </div>
  );
}

import { Maximize } from 'lucide-react';
import { useCallback, useMemo, useRef, useState } from 'react';
import type { DragEvent, KeyboardEvent, MouseEvent, PointerEvent, ReactElement } from 'react';
import type { CorpusReading } from '../../../core/protocol/subjects/corpus';
import type { CorpusEntry } from '../../../core/sounds/corpus/corpus';
import { descriptorScale } from '../../../core/sounds/corpus/descriptor-scale';
import { ARROWS } from '../../controls/arrows';
import { Button } from '../../controls/button';
import { Canvas, useSize, type Draw } from '../../controls/canvas';
import { followDrag } from '../../controls/drag';
import { startDragging } from '../../controls/dragged';
import { entrySound, playSound } from '../use-corpus';
import { clipToArea, drawMap } from './draw-map';
import { usePointingPlays } from './map-bar';
import { Ring, Tag } from './map-marks';
import { cheapest, keptInside, layOut, placeAt, pointOf, WHOLE_MAP, zoomed } from './plot';
import type { MapAxes, MapPlot } from './plot';

/** In pixels. */
const REACH = 14;
const ZOOM_KEYS: Partial<Record<string, number>> = { '+': 2, '=': 2, '-': 0.5 };

export interface MapFieldProps {
  reading: CorpusReading;
  axes: MapAxes;
  /** Draws over the sounds, on a layer of its own, whenever it or the plot changes. Memoise it. */
  overlay?(context: CanvasRenderingContext2D, plot: MapPlot): void;
  chosen?: CorpusEntry;
  onChoose?(entry: CorpusEntry): void;
}

export function MapField({ reading, axes, overlay, chosen, onChoose }: MapFieldProps): ReactElement {
  const field = useRef<HTMLDivElement>(null);
  const size = useSize(field);
  const [shown, setShown] = useState(WHOLE_MAP);
  const [pointed, setPointed] = useState<CorpusEntry>();
  const scales = useMemo(() => {
    const [x, y, colour] = [axes.x, axes.y, axes.colour].map((name) => descriptorScale(reading, name, axes.spacing));
    return { x, y, colour };
  }, [reading, axes]);
  const plot = useMemo(
    () => ({ corpus: reading, axes, scales, ...layOut(size, shown) }),
    [reading, axes, scales, size, shown],
  );
  const draw = useCallback<Draw>((context) => drawMap(context, plot), [plot]);
  const drawOverlay = useCallback<Draw>(
    (context) => {
      clipToArea(context, plot);
      overlay?.(context, plot);
    },
    [plot, overlay],
  );
  const { entries } = reading;
  const [pointedAt, chosenAt] = [pointed, chosen].map((entry) => (entry ? entries.indexOf(entry) : -1));

  function pointerAt({ clientX, clientY, currentTarget }: MouseEvent): [number, number] {
    const { left, top } = currentTarget.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  function entryUnder(event: MouseEvent): CorpusEntry | undefined {
    return entries[cheapest(plot, pointerAt(event), (right, down) => right ** 2 + down ** 2, REACH ** 2) ?? -1];
  }

  function choose(entry: CorpusEntry): void {
    setPointed(entry);
    onChoose?.(entry);
    playSound(entrySound(reading, entry));
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0 || (event.target instanceof Element && event.target.closest('button'))) return;
    const entry = entryUnder(event);
    if (entry) return choose(entry);
    followDrag(event, ({ dx, dy }) => {
      const [right, up] = [placeAt(plot.x, 0) - placeAt(plot.x, dx), placeAt(plot.y, 0) - placeAt(plot.y, dy)];
      setShown(keptInside({ ...shown, left: shown.left + right, bottom: shown.bottom + up }));
    });
  }

  function onPointerMove(event: PointerEvent): void {
    if (event.buttons === 0) {
      const entry = entryUnder(event);
      if (entry && entry !== pointed && usePointingPlays.getState()) playSound(entrySound(reading, entry));
      setPointed(entry);
    }
  }

  function zoom(factor: number, [x, y]: [number, number]): void {
    setShown((before) => zoomed(before, factor, placeAt(plot.x, x), placeAt(plot.y, y)));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [way, factor] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
    if ((!way && !factor) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const at = pointedAt >= 0 ? pointedAt : chosenAt;
    const from: [number, number] = at >= 0 ? pointOf(plot, at) : [size.width / 2, size.height / 2];
    if (!way) return zoom(factor ?? 1, from);
    const next = cheapest(plot, from, (right, down) => {
      const [ahead, aside] = [right * way[0] + down * way[1], right * way[1] + down * way[0]];
      return ahead > 0 || at < 0 ? Math.hypot(ahead, 2 * aside) : Infinity;
    });
    if (next !== undefined) choose(entries[next]);
  }

  function onDragStart(event: DragEvent): void {
    if (!pointed) return event.preventDefault();
    startDragging(event.dataTransfer, 'sound', entrySound(reading, pointed));
    const tag = event.currentTarget.querySelector('.corpus-tag');
    if (tag) event.dataTransfer.setDragImage(tag, 0, 0);
  }

  return (
    <div
      ref={field}
      className="corpus-field"
      role="application"
      aria-label="Corpus map"
      tabIndex={0}
      draggable={pointedAt >= 0}
      onPointerLeave={() => setPointed(undefined)}
      onWheel={(event) => zoom(Math.exp(-event.deltaY / 400), pointerAt(event))}
      {...{ onPointerDown, onPointerMove, onKeyDown, onDragStart }}
    >
      <Canvas draw={draw} />
      {overlay && <Canvas draw={drawOverlay} />}
      {chosenAt >= 0 && <Ring plot={plot} entry={chosenAt} look="chosen" />}
      {pointedAt >= 0 && <Ring plot={plot} entry={pointedAt} look="pointed" />}
      {pointedAt >= 0 && <Tag plot={plot} entry={pointedAt} />}
      {shown.span < 1 && <Button icon={Maximize} label="Show the whole map" onClick={() => setShown(WHOLE_MAP)} />}
    </div>
  );
}

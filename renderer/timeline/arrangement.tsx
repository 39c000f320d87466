import { useEffect, useLayoutEffect, useRef, type CSSProperties, type ReactElement } from 'react';
import { create } from 'zustand';
import { useSize } from '../controls/canvas';
import { useStudio } from '../studio/connection';
import { scopedToPiece } from '../studio/piece-scope';
import { LaneRows } from './lanes/lane-rows';
import { MarkerStrip } from './markers/marker-strip';
import { Overview } from './overview';
import { Playhead } from './playhead';
import { rowsOf, useFolded } from './rows';
import { Ruler } from './ruler';
import { SpectrogramView } from './spectrogram/spectrogram-view';
import { useSpectrogramShown } from './spectrogram/use-spectrogram';
import { DraftMarks, TrackArea } from './track-area/track-area';
import { TrackHeads } from './track-heads';
import { changeViewport, scrollBy, showPiece, useViewport, wholeHeight, zoomBy } from './viewport';

const HEADS_WIDTH = 180;

/** A piece is shown whole when it is first seen. */
const useUnseen = scopedToPiece(create<boolean>(() => true));

/** A pinch arrives as a wheel with Ctrl. */
function onWheel(event: WheelEvent, left: number): void {
  const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 20;
  const [right, down] = [event.deltaX * pixels, event.deltaY * pixels];
  const view = useViewport.getState();
  const scrollsDown = wholeHeight(view) > Math.ceil(view.height);
  event.preventDefault();
  if (event.ctrlKey || event.metaKey) {
    zoomBy(Math.exp(-Math.max(-40, Math.min(down, 40)) / 100), Math.max(0, event.clientX - left - HEADS_WIDTH));
  } else if (event.shiftKey || !scrollsDown) scrollBy(right + down, 0);
  else scrollBy(right, down);
}

/** The ruler, the markers, the tracks with their lanes, the spectrogram and the overview, which share one viewport. */
export function Arrangement(): ReactElement {
  const whole = useRef<HTMLDivElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(scroller);
  const folded = useFolded();
  const rows = useStudio(({ piece }) => rowsOf(piece, folded));
  const rowsHeight = useViewport(wholeHeight);
  const showsSpectrogram = useSpectrogramShown();
  const top = useViewport((view) => view.top);
  const unseen = useUnseen();

  useLayoutEffect(() => {
    if (width <= HEADS_WIDTH) return;
    changeViewport({ width: width - HEADS_WIDTH, height });
    if (unseen) showPiece();
    useUnseen.setState(false, true);
  }, [width, height, rows, unseen]);
  useLayoutEffect(() => void scroller.current?.scrollTo({ top }), [top, rowsHeight]);
  useEffect(() => {
    const element = whole.current;
    const listen = (event: WheelEvent): void => onWheel(event, element?.getBoundingClientRect().left ?? 0);
    element?.addEventListener('wheel', listen, { passive: false });
    return () => element?.removeEventListener('wheel', listen);
  }, []);

  const columns = `${HEADS_WIDTH}px minmax(0, ${Math.max(0, width - HEADS_WIDTH)}px) minmax(0, 1fr)`;
  return (
    <div
      ref={whole}
      className="timeline-arrangement"
      style={{ gridTemplateColumns: columns, '--columns': columns } as CSSProperties}
    >
      <MarkerStrip />
      <Ruler />
      <div
        ref={scroller}
        className="timeline-scroller"
        onScroll={({ currentTarget }) => changeViewport({ top: currentTarget.scrollTop })}
      >
        <div style={{ height: Math.max(height, rowsHeight), paddingLeft: HEADS_WIDTH }}>
          <div className="timeline-heads" style={{ width: HEADS_WIDTH - 1 }}>
            <TrackHeads />
          </div>
          <TrackArea />
          <LaneRows />
        </div>
      </div>
      {showsSpectrogram && <SpectrogramView />}
      <DraftMarks />
      <Overview />
      <Playhead />
    </div>
  );
}

import { useCallback, useEffect, useRef, type ReactElement } from 'react';
import { Canvas, type Draw } from '../controls/canvas';
import { clipWithId, useClipEvents } from '../studio/clips';
import { onSignal, useStudio } from '../studio/connection';
import { timeHeard } from '../studio/use-signal';
import { drawTime, INSET } from './time/draw-time';
import { rateBand } from './time/rate-band';
import './time/time-view.css';

/** A long sound's tail would squeeze the onsets into a corner, so the axis ends at this multiple of the last. */
const MOST_PAST_ONSETS = 1.5;

/** A clip's events against time and rate, over the band that its locus sweeps. */
export function TimeView({ clip: id }: { clip: string }): ReactElement {
  const clip = useStudio((state) => clipWithId(state, id));
  const events = useClipEvents(id);
  const playhead = useRef<HTMLDivElement>(null);
  const length = Math.min(clip?.content.length ?? 0, MOST_PAST_ONSETS * (events?.time.at(-1) || Infinity));

  useEffect(
    () =>
      onSignal('clock', (clock) => {
        if (!playhead.current) return;
        const time = clip && timeHeard(clock, clip);
        playhead.current.hidden = time === undefined || time > length;
        if (time !== undefined) playhead.current.style.transform = `translateX(${(100 * time) / length}%)`;
      }),
    [clip, length],
  );

  const draw = useCallback<Draw>(
    (context, size) => {
      if (clip && events) drawTime(context, size, { events, band: rateBand(clip, events.time), length });
    },
    [clip, events, length],
  );

  return (
    <div className="time-view">
      {length > 0 ? (
        <>
          <Canvas draw={draw} role="img" aria-label="Events against time and rate" />
          <div ref={playhead} className="time-playhead" style={INSET} hidden />
        </>
      ) : (
        <p className="empty">{clip?.content.problem ?? 'There are no events to show.'}</p>
      )}
    </div>
  );
}

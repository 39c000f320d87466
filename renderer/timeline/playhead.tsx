import { useEffect, useRef, type ReactElement } from 'react';
import { create } from 'zustand';
import type { Seconds } from '../../core/base/units';
import { onSignal, useStudio } from '../studio/connection';
import { isInView, reveal, useViewport, xOf } from './viewport';

/** Whether the view turns a page when the playhead leaves it. */
export const useFollowing = create<boolean>(() => true);

let clock: Seconds | null = null;

export function playheadTime(): Seconds {
  const { playing, position } = useStudio.getState().transport;
  return playing ? (clock ?? position) : position;
}

/** It moves its own element, so nothing is rendered or drawn again as the piece plays. */
export function Playhead(): ReactElement {
  const line = useRef<HTMLDivElement>(null);
  const playing = useStudio(({ transport }) => transport.playing);
  useEffect(() => {
    let last = playheadTime();
    function place(): void {
      const view = useViewport.getState();
      const x = Math.max(-20, Math.min(xOf(view, playheadTime()), view.width + 20));
      if (line.current) line.current.style.transform = `translateX(${x.toFixed(1)}px)`;
    }
    function advance(follows: boolean): void {
      last = playheadTime();
      if (follows) reveal(last);
      place();
    }
    const stops = [
      onSignal('clock', ({ piece }) => {
        clock = piece;
        // Someone who has scrolled away from the playhead is left where they are.
        advance(piece !== null && useFollowing.getState() && isInView(last));
      }),
      useStudio.subscribe(({ transport }, { transport: old }) => {
        const sought = transport.position !== old.position && transport.playing === old.playing;
        const started = transport.playing && !old.playing;
        if (sought || started) clock = null;
        if (transport !== old) advance(sought || (started && useFollowing.getState()));
      }),
      useViewport.subscribe(place),
    ];
    place();
    return () => {
      for (const stop of stops) stop();
      clock = null;
    };
  }, []);
  return (
    <div className="timeline-playhead-range">
      <div ref={line} className="timeline-playhead" data-playing={playing} />
    </div>
  );
}

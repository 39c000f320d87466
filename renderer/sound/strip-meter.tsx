import { useCallback, useEffect, useRef, type ReactElement } from 'react';
import type { Decibels, Gain } from '../../core/base/units';
import type { StripName } from '../../core/piece/mix/strip-spectrum';
import { onSignal } from '../studio/connection';
import { heightOf } from './level-scale';
import { AT_REST, FLOOR, moved, SETTLE_MS, tint, type Needle } from './needle';

/** Tells `hear` each peak, and gives the way to stop. */
type Peaks = (hear: (peak: Gain) => void) => () => void;

/** It moves its own elements, so nothing is rendered as the piece plays. */
function PeakMeter({ peaks }: { peaks: Peaks }): ReactElement {
  const bar = useRef<HTMLElement>(null);
  const mark = useRef<HTMLElement>(null);
  useEffect(() => {
    let needle = AT_REST;
    let settle: ReturnType<typeof setTimeout>;
    function place(element: HTMLElement | null, level: Decibels): void {
      if (element) Object.assign(element.style, { translate: `0 ${100 * (1 - heightOf(level))}%`, color: tint(level) });
    }
    function show(next: Needle): void {
      if (next.level !== needle.level) place(bar.current, next.level);
      if (next.held !== needle.held) place(mark.current, next.held);
      needle = next;
    }
    const stop = peaks((peak) => {
      show(moved(needle, peak));
      clearTimeout(settle);
      if (needle.held > FLOOR) settle = setTimeout(() => show(AT_REST), SETTLE_MS);
    });
    return () => {
      stop();
      clearTimeout(settle);
      show(AT_REST);
    };
  }, [peaks]);
  return (
    <div className="strip-meter" title="Peak level of the loudest channel, from −60 to 0 dBFS">
      <i ref={bar} />
      <b ref={mark} />
    </div>
  );
}

/** A track's or the master's. */
export function StripMeter({ strip }: { strip: StripName }): ReactElement {
  const peaks = useCallback<Peaks>(
    (hear) => onSignal('strips', ({ tracks, master }) => hear(strip === 'master' ? master : (tracks[strip] ?? 0))),
    [strip],
  );
  return <PeakMeter peaks={peaks} />;
}

/** For some of the outputs, counted from 1. */
export function ChannelsMeter({ channels }: { channels: readonly number[] }): ReactElement {
  const peaks = useCallback<Peaks>(
    (hear) => onSignal('meters', (all) => hear(Math.max(...channels.map((channel) => all[channel - 1] ?? 0)))),
    [channels],
  );
  return <PeakMeter peaks={peaks} />;
}

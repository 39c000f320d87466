import { useEffect, useRef, type ReactElement } from 'react';
import type { Decibels } from '../../core/base/units';
import type { StripName } from '../../core/piece/mix/strip-spectrum';
import { onSignal } from '../studio/connection';
import { heightOf } from './level-scale';
import { AT_REST, FLOOR, moved, SETTLE_MS, tint, type Needle } from './needle';

/** A track's or the master's peak meter. It moves its own elements, so nothing is rendered as the piece plays. */
export function StripMeter({ strip }: { strip: StripName }): ReactElement {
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
    const stop = onSignal('strips', ({ tracks, master }) => {
      show(moved(needle, strip === 'master' ? master : (tracks[strip] ?? 0)));
      clearTimeout(settle);
      if (needle.held > FLOOR) settle = setTimeout(() => show(AT_REST), SETTLE_MS);
    });
    return () => {
      stop();
      clearTimeout(settle);
      show(AT_REST);
    };
  }, [strip]);
  return (
    <div className="strip-meter" title="Peak level of the loudest channel, from −60 to 0 dBFS">
      <i ref={bar} />
      <b ref={mark} />
    </div>
  );
}

import { memo, type MouseEvent, type ReactElement } from 'react';
import { clamp, type Seconds } from '../../../core/base/units';
import { clockTime } from '../../controls/clock-time';
import type { Outline } from './outline';
import { setFrom, useFrom, useLoop, usePosition } from './position';

/** An endless piece is drawn to this long after the last thing that begins in it. */
const BEYOND: Seconds = 300;
/** Closer than this share of the width, markers could not be told apart. */
const NEAREST = 0.004;

const percent = (time: Seconds, length: Seconds): string => `${100 * clamp(time / length, 0, 1)}%`;

function lengthOf({ clips, markers, end }: Outline): Seconds {
  const lastMarker = markers.at(-1)?.time ?? 0;
  return end < Infinity ? Math.max(end, lastMarker, 1) : Math.max(clips.at(-1)?.start ?? 0, lastMarker) + BEYOND;
}

const Markers = memo(function Markers({ outline }: { outline: Outline }) {
  const length = lengthOf(outline);
  const slot = (time: Seconds): number => Math.floor(time / length / NEAREST);
  const shown = outline.markers.filter(({ time }, index, all) => index === 0 || slot(time) > slot(all[index - 1].time));
  return shown.map(({ time, name }, index) => (
    <span
      key={index}
      className="clipped"
      style={{ left: percent(time, length), width: percent((shown[index + 1]?.time ?? length) - time, length) }}
    >
      {name}
    </span>
  ));
});

/** The whole piece. A click only chooses a place, so it is never heard. */
export function Progress({ outline }: { outline: Outline }): ReactElement {
  const [position, from, length] = [usePosition(), useFrom(), lengthOf(outline)];
  const loop = useLoop();
  function choose({ currentTarget, clientX }: MouseEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    setFrom(Math.round(((clientX - left) / width) * length));
  }
  return (
    <div
      className="stage-progress"
      role="progressbar"
      aria-label="Place in the piece"
      aria-valuetext={clockTime(Math.floor(position), 0)}
      title="Click to choose where to start from"
      onClick={choose}
    >
      <i style={{ width: percent(position, length) }} />
      {loop && <u style={{ left: percent(loop.from, length), width: percent(loop.to - loop.from, length) }} />}
      <Markers outline={outline} />
      {from > 0 && <b style={{ left: percent(from, length) }} />}
    </div>
  );
}

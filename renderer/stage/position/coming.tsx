import type { ReactElement } from 'react';
import { clockTime } from '../../controls/clock-time';
import { Panel } from '../../controls/panel';
import type { Outline } from './outline';
import { usePosition } from './position';

const MOST_COMING = 4;

/** The next clips and markers, each with the time until it. */
export function Coming({ outline }: { outline: Outline }): ReactElement {
  const position = usePosition();
  const clips = outline.clips.filter(({ start }) => start > position).slice(0, MOST_COMING);
  const markers = outline.markers.filter(({ time }) => time > position).slice(0, MOST_COMING);
  const coming = [
    ...markers.map(({ time, name }) => ({ time, name, isMarker: true })),
    ...clips.map(({ start, name }) => ({ time: start, name, isMarker: false })),
  ].sort((a, b) => a.time - b.time);
  return (
    <Panel title="Coming" className="stage-list stage-coming">
      {coming.slice(0, MOST_COMING).map(({ time, name, isMarker }, index) => (
        <p className="row" key={index} data-marker={isMarker}>
          <span className="grow clipped">{name}</span>
          <span className="dim">in {clockTime(Math.ceil(time - position), 0)}</span>
        </p>
      ))}
      {coming.length === 0 && <p className="dim">No more clips or markers</p>}
    </Panel>
  );
}

import type { ReactElement } from 'react';
import { LIMITS } from '../../../core/base/limits';
import type { TimeRange } from '../../../core/piece/tour';
import { Button } from '../../controls/button';
import { Select } from '../../controls/choices';
import { clockTime } from '../../controls/clock-time';
import { NumberField } from '../../controls/number-field';
import { useStudio } from '../../studio/connection';
import { act } from '../controls/act';
import type { Outline } from './outline';
import { setFrom, useFrom, useLoop, useNextLoop } from './position';

const [TOP, TIME] = [-1, -2];

/** A marker that is no region lasts until the next, or to the end of the piece. */
function regionsOf({ markers, end: last }: Outline): (TimeRange & { name: string })[] {
  return markers
    .map(({ name, time, end }, index) => ({ name, from: time, to: end ?? markers[index + 1]?.time ?? last }))
    .filter(({ from, to }) => from < to && to < Infinity);
}

function LoopChoice({ outline }: { outline: Outline }): ReactElement {
  const loop = useLoop();
  const drawn = useStudio(({ transport }) => transport.loop);
  const regions = [...(drawn ? [{ name: 'The timeline’s', from: drawn[0], to: drawn[1] }] : []), ...regionsOf(outline)];
  const isLooped = ({ from, to }: TimeRange): boolean => from === loop?.from && to === loop.to;
  if (loop && !regions.some(isLooped)) regions.push({ ...loop, name: `From ${clockTime(loop.from, 0)}` });
  function choose(index: number): void {
    const region = index < 0 ? undefined : { from: regions[index].from, to: regions[index].to };
    useNextLoop.setState(region ?? null, true);
    if (region) setFrom(region.from);
    if (useStudio.getState().stage.performing) act({ kind: 'loop', region });
  }
  return (
    <Select
      label="Region to loop"
      title="Markers, and the timeline’s loop, give the regions"
      value={regions.findIndex(isLooped)}
      options={[[-1, 'Off'], ...regions.map(({ name }, index) => [index, name] as const)]}
      onChange={choose}
    />
  );
}

/** Choosing a place is never heard. It takes Start, or the button here, to go there. */
export function Rehearsal({ outline }: { outline: Outline }): ReactElement {
  const { markers } = outline;
  const performing = useStudio(({ stage }) => stage.performing !== null);
  const from = useFrom();
  const marker = markers.findIndex(({ time }) => time === from);
  const place = from === 0 ? TOP : marker < 0 ? TIME : marker;
  return (
    <div className="row stage-rehearsal" role="group" aria-label="Rehearsal">
      <span className="dim">From</span>
      <Select
        label="Marker to start from"
        value={place}
        options={[
          [TOP, 'The top'],
          ...markers.map(({ name }, index) => [index, name] as const),
          ...(place === TIME ? [[TIME, 'A time'] as const] : []),
        ]}
        onChange={(index) => setFrom(markers[index]?.time ?? 0)}
      />
      <NumberField
        label="Time to start from"
        unit="s"
        edge="start"
        min={0}
        max={LIMITS.seconds}
        value={from}
        onChange={setFrom}
      />
      <Button disabled={!performing} onClick={() => act({ kind: 'seek', to: from })}>
        Jump there
      </Button>
      <span className="dim">Loop</span>
      <LoopChoice outline={outline} />
    </div>
  );
}

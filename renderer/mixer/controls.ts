/** An owner's parameters as the Mixer view shows and moves them: at the playhead, where they follow lanes. */
import type { LaneValue } from '../../core/base/parameters/lanes';
import { parameterAt } from '../../core/base/parameters/addresses';
import type { Seconds } from '../../core/base/units';
import { movedLane } from '../../core/piece/mix/moved-lane';
import { valueAt, type Owned } from '../../core/piece/mix/owners';
import type { Signals } from '../../core/protocol/protocol';
import { onSignal, send, sendLatest, useStudio } from '../studio/connection';
import { newGesture } from '../controls/drag';
import { useSignal } from '../studio/use-signal';
import type { MixOwner } from './chosen';

export interface Controls extends Owned {
  owner: MixOwner;
  time: Seconds;
}

/** Numbers can be read when they change ten times a second. */
const tenths = ({ piece }: Signals['clock']): Seconds | undefined =>
  piece === null ? undefined : Math.floor(10 * piece) / 10;
const never = (): undefined => undefined;

let played: Seconds | undefined;
onSignal('clock', (clock) => (played = tenths(clock)));

export function controlsNow(owner: MixOwner, owned: Owned): Controls {
  return { ...owned, owner, time: played ?? useStudio.getState().transport.position };
}

/** Only an owner with lanes is rendered again as the playhead moves. */
export function useControls(owner: MixOwner, owned: Owned): Controls {
  const hasLanes = owned.held.lanes !== undefined;
  useStudio(({ transport }) => hasLanes && transport.position);
  useSignal('clock', hasLanes ? tenths : never);
  return controlsNow(owner, owned);
}

export function shown<Value extends LaneValue = number>(controls: Controls, address: string): Value {
  return valueAt(controls, address, controls.time) as Value;
}

export function hasLane({ held }: Controls, address: string): boolean {
  return held.lanes?.[address] !== undefined;
}

/** As one edit. A drag holds on to the controls that it began with, so a lane is always moved from where it was then. */
export function move(controls: Controls, values: Record<string, LaneValue>, dragged?: string): void {
  const { owner, held, table, time } = controls;
  const all = Object.entries(values).map(([address, value]) => ({ owner, address, value }));
  const changes = all.filter(({ address }) => !hasLane(controls, address));
  const lanes = all.flatMap(({ address, value }) => {
    const lane = held.lanes?.[address];
    return lane ? [{ owner, address, points: movedLane(lane, parameterAt(table, address), time, value) }] : [];
  });
  const gesture = dragged ?? newGesture();
  if (changes.length > 0) sendLatest(`set ${gesture}`, 'mix.set', { changes, gesture });
  if (lanes.length > 0) sendLatest(`draw ${gesture}`, 'mix.draw', { lanes, gesture });
}

export function clearLane({ owner }: Controls, address: string): void {
  send('mix.draw', { lanes: [{ owner, address, points: [] }] });
}

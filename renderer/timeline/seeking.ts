import { LIMITS } from '../../core/base/limits';
import { clamp, type Seconds } from '../../core/base/units';
import { call } from '../studio/connection';
import { playheadTime } from './playhead';
import { ticksFor } from './ticks';
import { changeViewport, isInView, useViewport } from './viewport';

/** Nearer than this, the playhead is taken to be there already. */
const HAIR: Seconds = 1e-6;

export function seek(wanted: Seconds): Promise<void> {
  const time = clamp(Number(wanted.toFixed(9)), 0, LIMITS.seconds);
  const { width, scale } = useViewport.getState();
  if (!isInView(time)) changeViewport({ from: time - width / scale / 2 });
  return call('transport.seek', { time });
}

export function seekMark(way: 1 | -1): Promise<void> {
  const { grid } = ticksFor(useViewport.getState().scale);
  return seek(way * grid * (Math.floor((way * playheadTime() + HAIR) / grid) + 1));
}

/** To the nearest of these times that lies that way. */
export function seekNext(times: readonly Seconds[], way: 1 | -1): unknown {
  const now = playheadTime();
  const ahead = [0, ...times].filter((time) => way * (time - now) > HAIR);
  return ahead.length > 0 && seek(ahead.reduce((a, b) => (way * a < way * b ? a : b)));
}

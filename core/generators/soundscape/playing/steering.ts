/**
 * Keeps sounding events on course. However fast controls come, each event is looked at 16 times a second at most, and
 * sources take turns in four lanes so that no one step has them all.
 */
import type { Seconds } from '../../../base/units';
import type { Earshot } from '../space/earshot';
import type { Emitter } from './emitter';
import type { Outlet, Sounding } from './sounding';

const LANES = 4;
const TICK: Seconds = 1 / 64;
/** An event that ends sooner than this is left as it is. */
const NEARLY_OVER: Seconds = 0.01;
const FEWEST_SWEPT = 32;

export class Steering {
  private readonly lanes = Array.from({ length: LANES }, () => ({ members: [] as Sounding[], sweepAt: FEWEST_SWEPT }));
  private tick = Infinity;
  private idleTicks = 0;

  constructor(private readonly revisionFor: (emitter: Emitter) => number) {}

  /** When it next has work to do. */
  get due(): Seconds {
    return this.tick * TICK;
  }

  sounding(time: Seconds): Sounding[] {
    return this.lanes.flatMap(({ members }) => members.filter(({ end }) => end > time));
  }

  add(sounding: Sounding, time: Seconds): void {
    const lane = this.lanes[sounding.emitter.serial % LANES];
    sounding.revision = this.revisionFor(sounding.emitter);
    if (lane.members.push(sounding) < lane.sweepAt) return;
    lane.members = lane.members.filter(({ end }) => end > time);
    lane.sweepAt = 2 * lane.members.length + FEWEST_SWEPT;
  }

  /** Something has changed. */
  stir(time: Seconds): void {
    this.tick = Math.min(this.tick, Math.ceil(time / TICK));
    this.idleTicks = 0;
  }

  step(earshot: Earshot, outlet: Outlet): void {
    const time = this.due;
    this.idleTicks++;
    for (const sounding of this.lanes[this.tick % LANES].members) {
      if (sounding.end < time + NEARLY_OVER) continue;
      const revision = this.revisionFor(sounding.emitter);
      const stirred = revision !== sounding.revision;
      sounding.revision = revision;
      if (stirred || sounding.planned <= time + LANES * TICK) sounding.steer(earshot, time, stirred, outlet);
      if (sounding.planned < Infinity) this.idleTicks = 0;
    }
    this.tick = this.idleTicks > LANES ? Infinity : this.tick + 1;
  }
}

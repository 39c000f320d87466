import type { Gain } from '../../../core/base/units';
import { STAGE_PLAYER, type FromRecorder } from '../performance/messages';
import { PerformanceMix, type SoundSupply } from '../performance/performance-mix';
import type { MixContext } from '../playback/voice-list';
import type { LiveCommand, LiveStatus, MixReport } from './messages';

/** Insights come with one status in so many. */
const INSIGHT_INTERVAL = 3;

/** Holds the one performance that there may be, from its beginning to its end. */
export class PerformanceSlot {
  live: PerformanceMix | undefined;
  private serial = 0;
  private ending = false;

  constructor(
    private readonly context: MixContext,
    private readonly supply: SoundSupply,
    private readonly tell: (report: MixReport) => void,
  ) {}

  begin({ serial, script, recorder: port }: Extract<LiveCommand, { kind: 'perform' }>): void {
    this.end();
    this.serial = serial;
    const live = (this.live = new PerformanceMix(script, {
      context: this.context,
      supply: this.supply,
      recorder: (message) => port?.postMessage(message),
      fault: (message) => this.tell({ kind: 'fault', message }),
    }));
    port?.on('message', (message: FromRecorder) => live.hear(message));
  }

  /** True if there is one to end, which is done once the next block has faded it out. */
  askToEnd(): boolean {
    return (this.ending = this.live !== undefined);
  }

  endIfAsked(): void {
    if (this.ending) this.end();
  }

  /** Before each block. It gives where the fader is at the block's end. */
  advance(): Gain {
    if (this.live?.finished) {
      this.end();
      this.tell({ kind: 'ended', player: STAGE_PLAYER, serial: this.serial });
    }
    return this.live?.advance() ?? 1;
  }

  report(statusNumber: number): { playing?: LiveStatus['players'][number]; insights?: LiveStatus['insights'] } {
    const { live, serial } = this;
    if (!live) return {};
    live.report();
    const insights = statusNumber % INSIGHT_INTERVAL === 0 ? live.insights() : undefined;
    return { playing: { player: STAGE_PLAYER, serial, time: live.time }, insights };
  }

  private end(): void {
    this.live?.close();
    this.live = undefined;
    this.ending = false;
  }
}

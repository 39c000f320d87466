import type { Gain, Seconds } from '../../../core/base/units';
import type { StageAction } from '../../../core/performance/actions';
import { SoundShelf } from '../../material/sounds/sound-shelf';
import { CueMix } from '../performance/cue-mix';
import type { CueCommand, CueStep, FromRecorder, ToRecorder } from '../performance/messages';
import { PerformanceMix, shelve, type SoundSupply } from '../performance/performance-mix';
import { STAGE_PLAYER } from '../playback/mixers';
import type { MixContext } from '../playback/voice-list';
import type { LiveCommand, LiveStatus, MixReport } from './messages';

/** Insights come with one status in so many. */
const INSIGHT_INTERVAL = 3;

/** Holds what is on stage, from its beginning to its end: one performance, or the cues of a set. */
export class PerformanceSlot {
  private alone: PerformanceMix | undefined;
  /** Of those that have started, the latest is last. */
  private cues: CueMix[] = [];
  /** A set's sounds come before its first cue, so that loading a cue reads nothing anew under those that play. */
  private setShelf: SoundShelf | undefined;
  private serial = 0;
  private ending = false;

  constructor(
    private readonly context: MixContext,
    private readonly supply: SoundSupply,
    private readonly tell: (report: MixReport) => void,
  ) {}

  /** The one that a performer plays. */
  get live(): PerformanceMix | undefined {
    return this.alone ?? this.cues.findLast(({ started }) => started)?.live;
  }

  begin({ serial, script, recorder: port }: Extract<LiveCommand, { kind: 'perform' }>): void {
    const { context, tell } = this;
    const { cue } = script;
    if (!cue) this.end();
    else if (!this.setShelf) {
      // Its set ended while it was on its way.
      port?.postMessage({ kind: 'over' } satisfies ToRecorder);
      return tell({ kind: 'ended', player: cue.player, serial });
    }
    const live = new PerformanceMix(script, {
      context,
      supply: this.supply,
      shelf: cue && this.setShelf,
      recorder: (message) => port?.postMessage(message),
      fault: (message) => tell({ kind: 'fault', message }),
    });
    port?.on('message', (message: FromRecorder) => live.hear(message));
    if (!cue) return void ([this.alone, this.serial] = [live, serial]);
    const { player } = cue;
    const reach = (step: CueStep): void =>
      tell({ kind: 'cue', player, step, clock: context.mixers.clock / context.timing.sampleRate });
    context.mixers.reserve(player, cue);
    this.cues.push(new CueMix(player, serial, live, context, reach));
  }

  /** The fader is the whole stage's. */
  act(action: StageAction): void {
    if (action.kind !== 'level' || this.alone) return this.live?.act(action);
    for (const { live, started } of this.cues) if (started) live.act(action);
  }

  direct(command: CueCommand): void {
    if (command.kind === 'supply-set') return shelve(command, (this.setShelf ??= new SoundShelf()), this.supply);
    const cue = this.cues.find(({ player }) => player === command.player);
    if (!cue) return;
    if (command.kind === 'fade-cue') return cue.fadeOut(command.seconds);
    if (command.kind === 'drop-cue') return this.endCue(cue);
    this.cues = [...this.cues.filter((other) => other !== cue), cue];
    cue.live.setFader(command.level);
    cue.start(command.fadeIn);
  }

  /** True if there is anything to end, which is done once the next block has faded it out. */
  askToEnd(): boolean {
    if (this.cues.length === 0) this.setShelf = undefined;
    return (this.ending = this.alone !== undefined || this.cues.length > 0);
  }

  /** The block just mixed, which lasts `block`, has been faded out in `fade`. */
  silence(fade: Seconds, block: Seconds): void {
    this.alone?.silence(fade, block);
    for (const { live, started } of this.cues) if (started) live.silence(fade, block);
  }

  /** After a silenced block. The cues that played are over, and those that stand by stay ready. */
  endSilenced(): void {
    if (this.ending) this.end();
    for (const cue of this.cues) if (cue.started) this.endCue(cue);
  }

  /** Before each block. It gives where the fader is at the block's end. */
  advance(): Gain {
    if (this.alone?.finished) {
      this.end();
      this.tell({ kind: 'ended', player: STAGE_PLAYER, serial: this.serial });
    }
    let gain = this.alone?.advance();
    for (const cue of this.cues) {
      const own = cue.finished ? void this.endCue(cue) : cue.advance();
      gain ??= own;
    }
    return gain ?? 1;
  }

  report(statusNumber: number): { playing: LiveStatus['players']; insights?: LiveStatus['insights'] } {
    const { alone, serial } = this;
    const all = alone ? [{ player: STAGE_PLAYER, serial, live: alone }] : this.cues;
    for (const { live } of all) live.report();
    const insights = statusNumber % INSIGHT_INTERVAL === 0 ? this.live?.insights() : undefined;
    return {
      playing: all.map(({ player, serial, live }) => ({
        player,
        serial,
        time: live.time,
        transport: live.transport,
        clips: insights && live.playing,
      })),
      insights,
    };
  }

  private endCue(cue: CueMix): void {
    const { player, serial } = cue;
    cue.live.close();
    this.context.mixers.retire(player);
    this.cues = this.cues.filter((other) => other !== cue);
    this.tell({ kind: 'ended', player, serial });
  }

  private end(): void {
    for (const cue of this.cues) this.endCue(cue);
    this.alone?.close();
    this.alone = this.setShelf = undefined;
    this.ending = false;
  }
}

import type { Frames, Seconds } from '../../../core/base/units';
import { PANIC_FADE } from '../../../core/performance/actions';
import type { SpatialiserRecipe } from '../../../core/space/recipe';
import type { BlockSource } from '../../../native-audio/devices/output';
import type { Processor } from '../../../native-audio/kernels/processor';
import { Master, type OutputFormat } from '../../../native-audio/master/master';
import { NoiseBursts } from '../../../native-audio/master/noise-burst';
import { StripMeters } from '../../../native-audio/mixer/strip-meters';
import type { SampleStore } from '../../../native-audio/samples/sample-store';
import type { SoundSupply } from '../performance/performance-mix';
import { Mixers, STAGE_PLAYER } from '../playback/mixers';
import { OverloadGuard } from '../playback/overload';
import { Player } from '../playback/player';
import { Run } from '../playback/run';
import type { Batch, PlayerName, SequencerRequest } from '../playback/sequencer';
import { isSurveyDue, loudestSounding } from '../playback/sounding';
import { timingFor } from '../playback/timing';
import type { MixContext } from '../playback/voice-list';
import type { LiveCommand, MixReport } from './messages';
import { PerformanceSlot } from './performance-slot';

const STATUS_INTERVAL: Seconds = 1 / 30;
/** After this many statuses in a row of nothing at all, every glide and release has run out, and the mix can rest. */
const STILL_STATUSES = 2;

export interface LiveMixSetup {
  format: OutputFormat;
  recipe: SpatialiserRecipe;
  watched?: boolean;
  keepsAll?: boolean;
  processor: Processor;
  store: SampleStore;
  supply: SoundSupply;
  ask(request: SequencerRequest): void;
  report(report: MixReport): void;
  /** In milliseconds. */
  now(): number;
}

function isPanic(command: LiveCommand): boolean {
  return (command.kind === 'act' ? command.action : command).kind === 'panic';
}

/** All that the mixing thread does, apart from threads and devices: commands and events in, blocks out. */
export class LiveMix implements BlockSource {
  private readonly context: MixContext;
  private readonly master: Master;
  private readonly meters: StripMeters | undefined;
  private readonly bursts: NoiseBursts;
  private readonly guard: OverloadGuard;
  private readonly players = new Map<PlayerName, Player>();
  private readonly slot: PerformanceSlot;
  private panicking = false;
  /** Commands that came between a panic and its block. */
  private readonly afterPanic: LiveCommand[] = [];
  /** Time spent between blocks, which counts towards the next. */
  private spent = 0;
  private statusesSent = 0;
  private stillStatuses = 0;
  private readonly silence: Uint8Array;
  private roundDue: Frames = 0;
  private readonly tally = { loads: [] as number[], dropouts: 0, shed: 0 };

  constructor(private readonly setup: LiveMixSetup) {
    const { format, recipe, processor, store, ask } = setup;
    this.meters = setup.watched ? new StripMeters(processor, format.blockFrames) : undefined;
    const mixers = new Mixers({ processor, store, ...format, meters: this.meters }, recipe);
    this.context = { timing: timingFor(format), mixers, voiceLists: new Map(), ask };
    this.master = new Master(processor, format);
    this.silence = new Uint8Array(4 * format.channels * format.blockFrames);
    this.bursts = new NoiseBursts(processor, format);
    this.guard = new OverloadGuard(this.context);
    this.slot = new PerformanceSlot(this.context, setup.supply, setup.report);
  }

  private get silent(): boolean {
    return this.context.mixers.silent && this.bursts.silent;
  }

  obey(command: LiveCommand): void {
    this.stillStatuses = 0;
    if (this.panicking) return this.putOff(command);
    const { players } = this;
    switch (command.kind) {
      case 'play': {
        const player = players.get(command.player) ?? new Player(this.context, command.player);
        players.set(command.player, player);
        player.serial = command.serial;
        player.setLoop(command.loop);
        return player.play(command.from);
      }
      case 'refresh':
        return players.get(command.player)?.refresh();
      case 'remix':
        return players.get(command.player)?.remix(command.mix);
      case 'loop':
        return players.get(command.player)?.setLoop(command.loop);
      case 'stop':
        if (command.player !== STAGE_PLAYER) return this.stop(command.player);
        this.panicking = this.slot.askToEnd();
        return;
      case 'perform':
        return this.slot.begin(command);
      case 'supply':
        return this.slot.live?.supply(command);
      case 'act':
        if (command.action.kind === 'panic') this.panicking = true;
        else this.slot.act(command.action);
        return;
      case 'supply-set':
      case 'start-cue':
      case 'fade-cue':
      case 'drop-cue':
        return this.slot.direct(command);
      case 'venue':
        return void this.context.mixers.change(command.recipe);
      case 'level':
        return this.master.setLevel(command.level, command.silenced, this.silent, command.gains);
      case 'analyse':
        return this.meters?.analyse(command.strips);
      case 'burst':
        return this.bursts.start(command.channel, command.gain);
      case 'panic':
        this.panicking = true;
    }
  }

  receive(batch: Batch): void {
    const began = this.setup.now();
    const run = this.context.voiceLists.get(batch.run);
    if (run instanceof Run) run.receive(batch);
    if (batch.fault) this.setup.report({ kind: 'fault', message: batch.fault });
    this.spent += this.setup.now() - began;
  }

  /** A gap in silence is not heard, and so is not counted. */
  noteUnderflow(): void {
    if (!this.silent) this.tally.dropouts++;
  }

  mix(): Uint8Array {
    if (this.stillStatuses >= STILL_STATUSES) return this.silence;
    const began = this.setup.now();
    const { context, master, tally } = this;
    const { sampleRate, blockFrames } = context.timing;
    this.schedule();
    master.clear();
    context.mixers.mixInto(master);
    this.bursts.mixInto(master);
    if (this.panicking) {
      const fade = Math.min(Math.round(PANIC_FADE * sampleRate), blockFrames);
      master.cut(fade);
      this.slot.silence(fade / sampleRate, blockFrames / sampleRate);
    }
    const block = master.finish();
    if (this.panicking) this.dropEverything();

    const mixed = this.setup.now();
    const load = ((mixed - began + this.spent) * sampleRate) / (1000 * blockFrames);
    tally.shed += this.guard.observe(this.setup.keepsAll ? 0 : load);
    if (tally.loads.push(load) * blockFrames >= STATUS_INTERVAL * sampleRate) this.reportStatus();
    this.spent = this.setup.now() - mixed;
    return block;
  }

  private schedule(): void {
    const { voiceLists, mixers, timing } = this.context;
    if (mixers.clock >= this.roundDue) {
      this.setup.store.beginRound();
      // Twice a round's length, since voices that come and go make a round uneven.
      this.roundDue = mixers.clock + 2 * timing.round;
    }
    for (const [name, player] of this.players) {
      player.advance();
      if (!player.finished) continue;
      this.stop(name);
      this.setup.report({ kind: 'ended', player: name, serial: player.serial });
    }
    this.master.moveFader(this.slot.advance());
    for (const voices of voiceLists.values()) voices.tend();
  }

  private stop(name: PlayerName): void {
    this.players.get(name)?.stop();
    this.players.delete(name);
  }

  /** A panic takes a block, so one with nothing new to silence is left out: a flood of them must not hold up what follows. */
  private putOff(command: LiveCommand): void {
    const { afterPanic } = this;
    const last = isPanic(command) && afterPanic.findLast(({ kind }) => kind !== 'stop');
    if (last === false || (last && !isPanic(last))) afterPanic.push(command);
  }

  private dropEverything(): void {
    for (const name of this.players.keys()) this.stop(name);
    this.context.mixers.silence();
    this.slot.endSilenced();
    this.bursts.silence();
    this.panicking = false;
    for (const command of this.afterPanic.splice(0)) this.obey(command);
  }

  private reportStatus(): void {
    const { master, tally } = this;
    const { store, processor, report } = this.setup;
    const players = [...this.players].map(([player, { serial, time }]) => ({ player, serial, time }));
    const { playing, insights } = this.slot.report(this.statusesSent);
    players.push(...playing);
    const meters = { peaks: Array.from(master.peaks), limiting: master.limiting, voices: this.guard.voices };
    const memory = { misses: store.misses, heapBytes: processor.heap.bytesUsed };
    const surveys = this.setup.watched && isSurveyDue(this.statusesSent, this.guard.voices);
    this.statusesSent++;
    const sounding = surveys ? loudestSounding(this.context) : undefined;
    report({
      kind: 'status',
      status: {
        players,
        sounding,
        strips: this.meters?.read(),
        insights,
        silent: this.silent,
        ...meters,
        ...tally,
        ...memory,
      },
    });
    const still = players.length === 0 && this.silent && master.limiting === 1 && !master.peaks.some(Boolean);
    this.stillStatuses = still ? this.stillStatuses + 1 : 0;
    master.resetMeters();
    tally.loads = [];
    store.misses = tally.dropouts = tally.shed = 0;
  }
}

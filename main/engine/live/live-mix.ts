import type { Frames, Gain, Seconds } from '../../../core/base/units';
import { PANIC_FADE } from '../../../core/performance/actions';
import type { SpatialiserRecipe } from '../../../core/space/recipe';
import type { QueueOrder, Taken } from '../../../native-audio/devices/output';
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
import { Feed, type MixedStatus } from './feed';
import { Lead } from './lead';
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
  send(order: QueueOrder): void;
  /** In milliseconds: the time, and how much of it the processor has given to this process. */
  now(): number;
  processorTime(): number;
}

function channelLevels({ level, silenced, gains }: Extract<LiveCommand, { kind: 'level' }>, channels: number): Gain[] {
  return Array.from({ length: channels }, (_, i) => (silenced.includes(i + 1) ? 0 : level * (gains?.[i] ?? 1)));
}

function isPanic(command: LiveCommand): boolean {
  return (command.kind === 'act' ? command.action : command).kind === 'panic';
}

/** All that the mixing thread does, apart from threads and devices: commands and events in, blocks out. */
export class LiveMix {
  private readonly context: MixContext;
  private readonly master: Master;
  private readonly meters: StripMeters | undefined;
  private readonly bursts: NoiseBursts;
  private readonly guard: OverloadGuard;
  private readonly players = new Map<PlayerName, Player>();
  private readonly slot: PerformanceSlot;
  private readonly feed: Feed;
  private readonly lead: Lead;
  private panicking = false;
  /** Commands that came between a panic and its block. */
  private readonly afterPanic: LiveCommand[] = [];
  /** Time spent between blocks, which counts towards the next. */
  private spent = 0;
  private statusesSent = 0;
  private stillStatuses = 0;
  private readonly silence: Float32Array;
  private roundDue: Frames = 0;
  private readonly tally = { loads: [] as number[], shed: 0 };

  constructor(private readonly setup: LiveMixSetup) {
    const { format, recipe, processor, store, ask } = setup;
    this.meters = setup.watched ? new StripMeters(processor, format.blockFrames) : undefined;
    const mixers = new Mixers({ processor, store, ...format, meters: this.meters }, recipe);
    this.context = { timing: timingFor(format), mixers, voiceLists: new Map(), ask };
    this.master = new Master(processor, format);
    this.silence = new Float32Array(format.channels * format.blockFrames);
    this.bursts = new NoiseBursts(processor, format);
    this.guard = new OverloadGuard(this.context, setup.processorTime);
    this.feed = new Feed(this.context.timing, setup.send, (report) => this.tell(report));
    this.lead = new Lead(this.context, this.feed, this.players);
    this.slot = new PerformanceSlot(this.context, setup.supply, setup.report);
  }

  private get silent(): boolean {
    return this.context.mixers.silent && this.bursts.silent;
  }

  private get panicFade(): Frames {
    const { sampleRate, blockFrames } = this.context.timing;
    return Math.min(Math.round(PANIC_FADE * sampleRate), blockFrames);
  }

  /** The next block is to be mixed at once. */
  get isDue(): boolean {
    return this.feed.isDue;
  }

  /** Nobody is playing, and the queue has room. */
  get mayRunAhead(): boolean {
    return !this.panicking && !this.slot.live && this.bursts.silent && this.lead.mayGrow;
  }

  obey(command: LiveCommand): void {
    this.stillStatuses = 0;
    if (this.panicking) return this.putOff(command);
    const { players } = this;
    if (isPanic(command)) this.feed.cut(this.panicFade);
    else if (this.changesSound(command)) this.catchUp(command);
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
        return this.feed.setLevels(channelLevels(command, this.setup.format.channels), this.silent);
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

  /** The blocks go to another queue from now on. */
  changeOutput(): void {
    this.feed.restart(this.silent);
  }

  /** Sends the last block that the present queue will get, and has that fade out. */
  leaveOutput(): void {
    this.setup.send({ kind: 'cut', fade: this.panicFade });
    this.mix();
  }

  /** A gap in silence is not heard, and so is not counted. */
  noteTaken(taken: Taken): void {
    this.feed.noteTaken({ ...taken, underflow: taken.underflow && !this.silent });
  }

  /** Mixes the next block and sends it. */
  mix(): void {
    if (this.stillStatuses >= STILL_STATUSES) return this.feed.sendBlock(this.silence);
    const began = this.setup.now();
    const { context, master, tally } = this;
    const { sampleRate, blockFrames } = context.timing;
    this.schedule();
    master.clear();
    context.mixers.mixInto(master);
    this.bursts.mixInto(master);
    if (this.panicking) {
      master.cut(this.panicFade);
      this.slot.silence(this.panicFade / sampleRate, blockFrames / sampleRate);
    }
    const block = master.finish();
    const afterPanic = this.panicking ? this.dropEverything() : [];

    const mixed = this.setup.now();
    const load = ((mixed - began + this.spent) * sampleRate) / (1000 * blockFrames);
    tally.shed += this.guard.observe(this.setup.keepsAll ? 0 : load);
    const isStatusDue = tally.loads.push(load) * blockFrames >= STATUS_INTERVAL * sampleRate;
    this.feed.sendBlock(block, isStatusDue ? this.status() : undefined);
    for (const command of afterPanic) this.obey(command);
    this.spent = this.setup.now() - mixed;
  }

  private changesSound(command: LiveCommand): boolean {
    if (command.kind === 'level' || command.kind === 'analyse') return false;
    return command.kind === 'play' || !('player' in command) || this.players.has(command.player);
  }

  /** What has been mixed ahead is given up, so that the command is heard as soon as if there had been none. */
  private catchUp({ kind }: LiveCommand): void {
    for (let settling = this.lead.rewind(); settling > 0; settling--) this.context.mixers.mixInto(this.master);
    if (kind !== 'play' && this.players.size > 0) this.lead.noteEdit();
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
      this.feed.hold({ kind: 'ended', player: name, serial: player.serial });
    }
    this.master.moveFader(this.slot.advance());
    for (const voices of voiceLists.values()) voices.tend();
  }

  private stop(name: PlayerName): void {
    this.players.get(name)?.stop();
    if (this.players.delete(name)) this.lead.noteChange();
  }

  /** A panic takes a block, so one with nothing new to silence is left out: a flood of them must not hold up what follows. */
  private putOff(command: LiveCommand): void {
    const { afterPanic } = this;
    const last = isPanic(command) && afterPanic.findLast(({ kind }) => kind !== 'stop');
    if (last === false || (last && !isPanic(last))) afterPanic.push(command);
  }

  /** Gives the commands that were put off. */
  private dropEverything(): LiveCommand[] {
    for (const name of this.players.keys()) this.stop(name);
    this.context.mixers.silence();
    this.slot.endSilenced();
    this.bursts.silence();
    this.panicking = false;
    return this.afterPanic.splice(0);
  }

  private status(): MixedStatus {
    const { tally } = this;
    const { store, processor } = this.setup;
    const players = [...this.players].map(([player, { serial, time }]) => ({ player, serial, time }));
    const { playing, insights } = this.slot.report(this.statusesSent);
    players.push(...playing);
    const memory = { misses: store.misses, heapBytes: processor.heap.bytesUsed };
    const surveys = this.setup.watched && isSurveyDue(this.statusesSent, this.guard.voices);
    this.statusesSent++;
    const sounding = surveys ? loudestSounding(this.context) : undefined;
    const meters = { sounding, strips: this.meters?.read(), voices: this.guard.voices };
    const status = { players, insights, silent: this.silent, ...meters, ...tally, ...memory };
    tally.loads = [];
    store.misses = tally.shed = 0;
    return status;
  }

  private tell(report: MixReport): void {
    this.setup.report(report);
    if (report.kind !== 'status') return;
    const { players, silent, limiting, peaks } = report.status;
    const wasStill = players.length === 0 && silent && limiting === 1 && !peaks.some(Boolean);
    const isStill = this.players.size === 0 && !this.slot.live && this.silent && !this.panicking;
    this.stillStatuses = wasStill && isStill ? this.stillStatuses + 1 : 0;
  }
}

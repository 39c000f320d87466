import { EventEmitter } from 'node:events';
import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import { complaintOf, InputError } from '../../../core/base/input-error';
import type { DeviceName } from '../../../core/base/live-choices';
import type { Steps } from '../../../core/base/steps';
import type { Frames, Gain, Seconds } from '../../../core/base/units';
import { mixOf } from '../../../core/piece/mix/mix';
import type { StripName } from '../../../core/piece/mix/strip-spectrum';
import type { SpatialiserRecipe } from '../../../core/space/recipe';
import { channelGains, withGroupLevel, type SpeakerGroup } from '../../../core/space/speaker-groups';
import { loadKernels } from '../../io/files/kernels';
import { shippedPath } from '../../io/files/package-root';
import { inTurns } from '../../io/threads/turns';
import { isCue, type PerformanceCommand } from '../performance/messages';
import { STAGE_PLAYER } from '../playback/mixers';
import { PieceSender, type LoadedPiece } from '../playback/piece-sender';
import type { Loop } from '../playback/player';
import type { PlayerName } from '../playback/sequencer';
import type {
  LiveCommand,
  LiveReport,
  LiveSetup,
  LiveStatus,
  MixingThreadData,
  MixReport,
  OutputCommand,
  SentCommand,
  SharedScript,
} from './messages';

interface LiveEvents {
  status: [LiveStatus];
  /** A player has come to its piece's end. One that is stopped says nothing. */
  ended: [PlayerName];
  cue: [Extract<MixReport, { kind: 'cue' }>];
  panic: [];
  fault: [message: string];
  /** The device has gone, and the engine carries on in silence. */
  lost: [message: string];
  /** A fault of ours has ended the engine. */
  crashed: [Error];
}

interface PlayerOrder {
  command: Extract<LiveCommand, { kind: 'play' | 'refresh' | 'loop' }>;
  loaded?: LoadedPiece;
}

/** The handle on the live threads. An engine has one format for life. */
export class LiveEngine extends EventEmitter<LiveEvents> {
  private readonly worker: Worker;
  private readonly pieces: PieceSender;
  private readonly serials = new Map<PlayerName, number>();
  private readonly opened: Promise<void>;
  private readonly gone: Promise<unknown>;
  /** For each player whose piece is being sent, the commands that wait for it. */
  private readonly waiting = new Map<PlayerName, PlayerOrder[]>();
  /** How many there have been, so that what was being got ready at the time can be silenced too. */
  panics = 0;
  private hall = { level: 1, silenced: [] as number[] };
  private groups: readonly SpeakerGroup[] = [];
  private stopped = false;
  private lastSerial = 0;
  private deviceProcess: number | undefined;
  private readonly reopenings: ((refusal?: string) => void)[] = [];

  /** Throws an InputError if the device will not open. */
  static async start(setup: LiveSetup): Promise<LiveEngine> {
    const engine = new LiveEngine(setup);
    await engine.opened;
    return engine;
  }

  private constructor(readonly setup: LiveSetup) {
    super();
    const { port1, port2 } = new MessageChannel();
    const workerData: MixingThreadData = { ...setup, kernels: loadKernels(), pieces: port2 };
    this.pieces = new PieceSender((change) => port1.postMessage(change), setup.watched);
    this.worker = new Worker(shippedPath('dist', 'mixing-worker.js'), {
      workerData,
      transferList: [port2],
      env: process.env,
    });
    this.opened = new Promise((resolve, reject) => {
      this.worker.on('error', reject).on('message', (report: LiveReport) => {
        if (report.kind === 'opened') resolve();
        else if (report.kind === 'refused') reject(new InputError(report.message));
        this.hear(report);
      });
    });
    this.worker.on('error', (error) => {
      this.stopped = true;
      this.emit('crashed', error);
    });
    const endDevice = (): void => this.endDeviceProcess();
    process.on('exit', endDevice);
    this.gone = new Promise((resolve) => this.worker.once('exit', resolve)).then(() => {
      process.off('exit', endDevice);
      endDevice();
      for (const answer of this.reopenings.splice(0)) answer('The sound engine has stopped.');
    });
  }

  /** False once it has crashed or been told to close. Commands then go nowhere. */
  get running(): boolean {
    return !this.stopped;
  }

  /** If the player is playing already, this is a seek. */
  play(player: PlayerName, loaded: LoadedPiece, { from = 0, loop }: { from?: Seconds; loop?: Loop } = {}): void {
    this.serials.set(player, ++this.lastSerial);
    this.sendInOrder({ kind: 'play', player, serial: this.lastSerial, from, loop }, loaded);
  }

  /** Begins a performance, as the player STAGE_PLAYER, or loads a cue. `recorder` leads to whatever listens and writes the take. */
  perform(script: SharedScript, recorder?: MessagePort): void {
    this.serials.set(script.cue?.player ?? STAGE_PLAYER, ++this.lastSerial);
    const command: SentCommand = { kind: 'perform', serial: this.lastSerial, script, recorder };
    this.worker.postMessage(command, recorder ? [recorder] : []);
  }

  direct(command: PerformanceCommand): void {
    this.send(command);
  }

  /** Takes up an edit where the player has got to. */
  update(player: PlayerName, loaded: LoadedPiece): void {
    if (this.serials.has(player)) this.sendInOrder({ kind: 'refresh', player }, loaded);
  }

  setLoop(player: PlayerName, loop: Loop | undefined): void {
    this.sendInOrder({ kind: 'loop', player, loop });
  }

  stop(player: PlayerName): void {
    this.send({ kind: 'stop', player });
    this.forget(player);
  }

  /** The recipe may have fewer channels than the engine, but not more. */
  setVenue(recipe: SpatialiserRecipe): void {
    this.send({ kind: 'venue', recipe });
  }

  /** `silenced` are channels, counted from 1. */
  setLevel(level: Gain, silenced: number[] = []): void {
    this.hall = { level, silenced };
    this.send({ kind: 'level', level, silenced, gains: channelGains(this.groups, this.setup.format.channels) });
  }

  /** The venue's groups of loudspeakers, each with its level. */
  setGroups(groups: readonly SpeakerGroup[]): void {
    this.groups = groups;
    this.setLevel(this.hall.level, this.hall.silenced);
  }

  /** Throws an InputError if the venue has no such group. */
  moveGroup(name: string, level: Gain): void {
    this.setGroups(withGroupLevel(this.groups, name, level));
  }

  /** Each status then brings the latest sound of these strips. */
  analyse(strips: StripName[]): void {
    this.send({ kind: 'analyse', strips });
  }

  /** Pink noise, straight to a channel. */
  burst(channel: number, gain: Gain): void {
    this.send({ kind: 'burst', channel, gain });
  }

  /** A performance is silenced too, but stays open. */
  panic(): void {
    this.panics++;
    this.send({ kind: 'panic' });
    for (const player of this.serials.keys()) if (player !== STAGE_PLAYER && !isCue(player)) this.forget(player);
    this.emit('panic');
  }

  /**
   * Opens the device afresh, and gives the reason if it will not open. Whatever plays goes on from where it has got to.
   * The mixer's blocks keep their length, whatever the device's `buffer`.
   */
  async reopen(device: DeviceName, buffer?: Frames): Promise<string | undefined> {
    if (this.stopped) return 'The sound engine has stopped.';
    this.send({ kind: 'reopen', device, buffer });
    return new Promise((resolve) => this.reopenings.push(resolve));
  }

  /** Fades out, and frees the device and the threads. */
  async close(): Promise<void> {
    this.stopped = true;
    this.send({ kind: 'close' });
    await this.gone;
  }

  private send(command: LiveCommand | OutputCommand): void {
    this.worker.postMessage(command);
  }

  private sendInOrder(command: PlayerOrder['command'], loaded?: LoadedPiece): void {
    const waiting = this.waiting.get(command.player);
    if (waiting) return void waiting.push({ command, loaded });
    const orders = [{ command, loaded }];
    this.waiting.set(command.player, orders);
    inTurns(this.sending(command.player, orders)).catch((error: unknown) => {
      this.waiting.delete(command.player);
      this.emit('fault', complaintOf(error));
    });
  }

  /** A stop or a panic does not wait: it calls off what has not been sent. */
  private *sending(player: PlayerName, orders: PlayerOrder[]): Steps {
    for (const { command, loaded } of orders) {
      if (!loaded) {
        this.send(command);
        continue;
      }
      const steps = this.pieces.send(player, loaded);
      let step = steps.next();
      for (; !step.done; step = steps.next()) {
        yield;
        if (this.waiting.get(player) !== orders) return;
      }
      const onlyMix = step.value && command.kind === 'refresh';
      this.send(onlyMix ? { kind: 'remix', player, mix: mixOf(loaded.piece) } : command);
    }
    this.waiting.delete(player);
  }

  private forget(player: PlayerName): void {
    this.waiting.delete(player);
    this.serials.delete(player);
    this.pieces.withdraw(player);
  }

  private hear(report: LiveReport): void {
    const isCurrent = (it: { player: PlayerName; serial: number }): boolean =>
      this.serials.get(it.player) === it.serial;
    if (report.kind === 'status') {
      this.emit('status', { ...report.status, players: report.status.players.filter(isCurrent) });
    } else if (report.kind === 'ended' && isCurrent(report)) {
      this.forget(report.player);
      this.emit('ended', report.player);
    } else if (report.kind === 'fault' || report.kind === 'lost') this.emit(report.kind, report.message);
    else if (report.kind === 'cue') this.emit('cue', report);
    else if (report.kind === 'reopened') this.reopenings.shift()?.(report.refusal);
    else if (report.kind === 'process') this.deviceProcess = report.id;
    else if (report.kind === 'closed' || report.kind === 'refused') void this.worker.terminate();
  }

  /** It ends by itself when it is left, unless it is stuck in a driver. */
  private endDeviceProcess(): void {
    try {
      if (this.deviceProcess) process.kill(this.deviceProcess, 'SIGKILL');
    } catch {
      return;
    }
  }
}

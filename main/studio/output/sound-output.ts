import { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import type { AudioDevice } from '../../../core/base/live-choices';
import { quoted } from '../../../core/base/text/wording';
import type { AudioChoice } from '../../../core/protocol/subjects/sound';
import { channelCount } from '../../../core/space/layout';
import { isNamed, outputsOf } from '../../engine/live/devices/choose-device';
import { listDevices } from '../../engine/live/devices/list-devices';
import { regainDevice } from '../../engine/live/devices/regain-device';
import type { LiveEngine } from '../../engine/live/live-engine';
import type { Workbench } from '../workbench';
import { heardVenue, type HeardVenue } from './heard-venue';
import { startEngine, type Started } from './start-engine';

/** While a loudspeaker is dragged, the panning follows it this often. */
const FOLLOW_MS = 80;

interface OutputEvents {
  /** What is heard has changed. This comes before `engine`, so that levels are set before anything plays. */
  venue: [];
  /** A new engine has started, and knows nothing of what was playing. */
  engine: [LiveEngine];
  /** The engine is about to be closed. */
  closing: [];
}

/** Keeps an engine running for the studio's layout: on the chosen device if it can, and otherwise in silence. */
export class SoundOutput extends EventEmitter<OutputEvents> {
  private running: Started | undefined;
  /** The last of the starts, which take their turns. */
  private starting: Promise<void> | undefined;
  private startsWaiting = 0;
  /** Those of them that replace the engine. */
  private restartsWaiting = 0;
  private followed: unknown[] = [];
  private timer: NodeJS.Timeout | undefined;
  /** Stands for the latest search for a lost device, which calls off any before it. */
  private search: object | undefined;
  private closed = false;

  constructor(
    private readonly bench: Workbench,
    private choice: AudioChoice,
  ) {
    super();
    this.publish();
    bench.watch(() => {
      if (!this.running) this.publish();
      else this.timer ??= setTimeout(() => this.followVenue(), FOLLOW_MS);
    });
  }

  /** There is none before the first need, nor while the device is being changed. */
  get engine(): LiveEngine | undefined {
    return this.running?.engine;
  }

  get venue(): HeardVenue | undefined {
    return this.running?.venue;
  }

  connect(): Promise<void> {
    const { device, engine } = this.running ?? {};
    // A buffer that was changed during a performance has still to reach the mixer.
    const isOutdated = device && !this.isPerforming && engine?.setup.format.blockFrames !== this.choice.buffer;
    return this.starting && (this.startsWaiting > 0 || !isOutdated) ? this.starting : this.restart();
  }

  async choose(choice: AudioChoice): Promise<void> {
    const stream = ({ device, sampleRate, buffer }: AudioChoice): string =>
      JSON.stringify([device, sampleRate, buffer]);
    const keeps = this.running && !this.running.problem && stream(choice) === stream(this.choice);
    const carriesOn =
      this.isPerforming &&
      this.engine?.running &&
      this.running?.opened &&
      choice.sampleRate === this.choice.sampleRate &&
      isDeepStrictEqual(choice.device, this.choice.device);
    this.choice = choice;
    if (keeps) this.followVenue();
    else if (carriesOn) await this.inTurn(() => this.reopen());
    else await this.restart();
  }

  /** A device that we have to ourselves is missing from the system's list. */
  async outputs(): Promise<AudioDevice[]> {
    const found = outputsOf(await listDevices());
    const open = this.running?.device;
    return open && !found.some((device) => isNamed(device, open)) ? [open, ...found] : found;
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.timer);
    await this.restart();
  }

  private restart(): Promise<void> {
    this.restartsWaiting++;
    return this.inTurn(() => this.replaceEngine().finally(() => this.restartsWaiting--));
  }

  private inTurn(start: () => Promise<void>): Promise<void> {
    const earlier = this.starting;
    this.startsWaiting++;
    this.publish();
    return (this.starting = (async () => {
      await earlier;
      await start().catch((error: unknown) => this.bench.report(error));
      this.startsWaiting--;
      this.publish();
    })());
  }

  /** Keeps the engine, and so the performance. */
  private async reopen(): Promise<void> {
    const { running } = this;
    const device = running?.opened;
    if (!running || !device) return;
    const refusal = await running.engine.reopen(device, this.choice.buffer);
    if (refusal) this.regain(running, refusal);
    else Object.assign(running, { device, problem: undefined });
    this.followVenue();
  }

  private async replaceEngine(): Promise<void> {
    const old = this.engine;
    if (old) this.emit('closing');
    this.running = undefined;
    await old?.removeAllListeners().close();
    if (this.closed || this.restartsWaiting > 1) return;
    this.followed = this.venueSources;
    const running = (this.running = await startEngine(this.bench, this.choice));
    const { engine, venue, problem } = running;
    engine.on('lost', (message) => {
      if (this.isPerforming) this.regain(running, message);
      else this.lose(running, message);
    });
    engine.on('crashed', (error) => {
      this.bench.report(error);
      this.lose(running, 'The sound engine has stopped.');
    });
    const notice = problem ?? venue.monitoring?.notice;
    // A computer with no sound at all has the status bar to say so, and needs no notice at every start.
    if (notice && (running.device || this.choice.device !== 'default')) this.bench.notify('warning', notice);
    this.emit('venue');
    this.emit('engine', engine);
    this.followVenue();
  }

  private get isPerforming(): boolean {
    return this.bench.state.stage.performing !== null;
  }

  /** Nobody may have a hand free to choose the device again. */
  private regain(running: Started, problem: string): void {
    const what = this.bench.state.stage.performing === 'mashup' ? 'mashup' : 'performance';
    this.lose(running, problem, `The ${what} will be heard again as soon as it is back.`);
    const search = (this.search = {});
    const isWanted = (): boolean =>
      this.search === search && this.running === running && !running.device && this.isPerforming;
    regainDevice(running.engine, isWanted, () => this.choice.buffer).then(
      (device) => {
        if (!device) return;
        Object.assign(running, { device, problem: undefined });
        this.bench.notify('info', `${quoted(device.name)} is back.`);
        this.publish();
      },
      (error: unknown) => this.bench.report(error),
    );
  }

  private lose(running: Started, problem: string, remedy = 'Choose a device again to be heard.'): void {
    Object.assign(running, { device: undefined, problem });
    this.bench.notify('error', `${problem} ${remedy}`);
    this.publish();
  }

  private get venueSources(): unknown[] {
    const { work, routing, state } = this.bench;
    // On the loudspeakers themselves, a solo is only a matter of levels.
    const solo = this.venue?.monitoring ? state.speakerTest.solo.join() : '';
    return [work.layout, routing, this.choice.monitor, this.choice.alwaysMonitor, solo];
  }

  followVenue(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { running, venueSources } = this;
    if (!running || this.closed || venueSources.every((source, i) => source === this.followed[i])) return;
    this.followed = venueSources;
    const venue = heardVenue(this.bench, running.device, this.choice);
    if (venue.channels > running.engine.setup.format.channels) return void this.restart();
    // From then on the status bar keeps up, without a notice for each layout that is tried.
    if (venue.monitoring && !running.venue.monitoring) this.bench.notify('warning', venue.monitoring.notice);
    if (!venue.fault) running.engine.setVenue(venue.recipe);
    running.venue = venue;
    this.emit('venue');
    this.publish();
  }

  private publish(): void {
    const { device = null, venue, problem } = this.running ?? {};
    const monitoring = venue?.monitoring ? { kind: venue.monitoring.kind, notice: venue.monitoring.notice } : null;
    const channels = venue?.channels ?? channelCount(this.bench.work.layout);
    const facts = { device, channels, monitoring, problem: problem ?? venue?.fault ?? null };
    this.bench.publish({ audio: { choice: this.choice, opening: this.startsWaiting > 0, ...facts } });
  }
}

import type { Frames, Gain } from '../../../core/base/units';
import type { QueueOrder, Taken } from '../../../native-audio/devices/output';
import type { OutputMeters } from '../../../native-audio/master/output-level';
import type { Timing } from '../playback/timing';
import type { LiveStatus, MixReport } from './messages';

export type MixedStatus = Omit<LiveStatus, keyof OutputMeters | 'dropouts'>;

/** How many blocks on from the last that was taken the queue can be changed: the one between is on its way out. */
const FIRST_REPLACEABLE = 2;

/** The mixer's account of the queue on the device's side. It holds each report back until its block is heard. */
export class Feed {
  /** The numbers of the next block to be sent, of the last that was taken, and of the last that is being replaced. */
  private next = 0;
  private taken = -1;
  private replacedTo = -1;
  private held: { number: number; report: MixReport | { kind: 'mixed'; status: MixedStatus } }[] = [];
  private meters: OutputMeters;
  private levels: Gain[];
  private tally = { dropouts: 0, shed: 0, misses: 0 };

  constructor(
    private readonly timing: Timing,
    private readonly send: (order: QueueOrder) => void,
    private readonly report: (report: MixReport) => void,
  ) {
    this.meters = this.noMeters();
    this.levels = new Array<Gain>(timing.channels).fill(1);
  }

  /** Blocks that have been sent and not taken. */
  get queued(): number {
    return this.next - this.taken - 1;
  }

  /** Whether the device would soon be without the next block. One that replaces another must come a block sooner. */
  get isDue(): boolean {
    return this.queued < (this.taken < this.replacedTo ? FIRST_REPLACEABLE : 1);
  }

  /** How many of the queued blocks could still be replaced. */
  get replaceable(): number {
    return Math.max(0, this.next - this.taken - FIRST_REPLACEABLE);
  }

  /** For a new queue, which has nothing of what was sent before. */
  restart(silent: boolean): void {
    this.replacedTo = -1;
    this.noteTaken({ number: this.next - 1 });
    this.setLevels(this.levels, silent);
  }

  setLevels(levels: Gain[], silent: boolean): void {
    this.levels = levels;
    this.send({ kind: 'levels', levels, atOnce: silent && this.replaceable === 0 });
  }

  sendBlock(samples: Float32Array, status?: MixedStatus): void {
    const number = this.next++;
    if (status) this.held.push({ number, report: { kind: 'mixed', status } });
    this.send({ kind: 'block', number, metered: status !== undefined, samples });
  }

  /** It is passed on once the next block is heard. */
  hold(report: MixReport): void {
    this.held.push({ number: this.next, report });
  }

  /** The next block will replace one that is queued, and the statuses of what is replaced are never told. */
  goBack(blocks: number): void {
    if (blocks <= 0) return;
    this.replacedTo = Math.max(this.replacedTo, this.next - 1);
    this.next -= blocks;
    for (const entry of this.held.splice(0)) {
      const { number, report } = entry;
      if (number < this.next || report.kind !== 'mixed')
        this.held.push({ number: Math.min(number, this.next), report });
      else this.count(report.status);
    }
  }

  /** Silences what is queued. With nothing queued, the mixer's next block does the fading. */
  cut(fade: Frames): void {
    if (this.replaceable === 0 && this.taken >= this.replacedTo) return;
    this.send({ kind: 'cut', fade });
    this.goBack(this.replaceable - 1);
  }

  noteTaken({ number, meters, underflow }: Taken): void {
    this.taken = Math.max(this.taken, number);
    if (underflow) this.tally.dropouts++;
    if (meters) {
      const peaks = meters.peaks.map((peak, channel) => Math.max(peak, this.meters.peaks[channel]));
      this.meters = { peaks, limiting: Math.min(meters.limiting, this.meters.limiting) };
    }
    while (this.held.length > 0 && this.held[0].number <= number) {
      const [{ report }] = this.held.splice(0, 1);
      this.report(report.kind === 'mixed' ? { kind: 'status', status: this.complete(report.status) } : report);
    }
  }

  private count({ shed, misses }: MixedStatus): void {
    this.tally.shed += shed;
    this.tally.misses += misses;
  }

  private complete(mixed: MixedStatus): LiveStatus {
    this.count(mixed);
    const status = { ...mixed, ...this.meters, ...this.tally };
    this.meters = this.noMeters();
    this.tally = { dropouts: 0, shed: 0, misses: 0 };
    return status;
  }

  private noMeters(): OutputMeters {
    return { peaks: new Array<Gain>(this.timing.channels).fill(0), limiting: 1 };
  }
}

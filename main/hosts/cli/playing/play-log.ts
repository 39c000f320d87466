import { counted, signedDecibels } from '../../../../core/base/text/wording';
import type { Gain, Seconds } from '../../../../core/base/units';
import type { LiveStatus } from '../../../engine/live/messages';
import { TROUBLES } from '../../../engine/live/troubles';
import { warn } from '../terminal';

const REDRAW_MS = 200;

const percent = (share: number): string => `${Math.round(100 * share)}%`;
const several = (count: number, noun: string): string => `${counted(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Tells the terminal how playing goes. */
export class PlayLog {
  time: Seconds;
  private readonly warned = new Set<string>();
  private readonly total = { blocks: 0, load: 0, dropouts: 0, shed: 0 };
  private peak: Gain = 0;
  private limiting: Gain = 1;
  private redrawDue = 0;

  constructor(
    private readonly from: Seconds,
    private readonly clock?: () => Seconds,
  ) {
    this.time = from;
  }

  note(status: LiveStatus): void {
    const { total } = this;
    const load = status.loads.reduce((sum, it) => sum + it, 0);
    this.time = this.clock?.() ?? status.players[0]?.time ?? this.time;
    this.peak = Math.max(this.peak, ...status.peaks);
    this.limiting = Math.min(this.limiting, status.limiting);
    total.blocks += status.loads.length;
    total.load += load;
    total.dropouts += status.dropouts;
    total.shed += status.shed;
    for (const { shows, message } of TROUBLES) if (shows(status)) this.warnOnce(message);
    if (performance.now() < this.redrawDue) return;
    this.redrawDue = performance.now() + REDRAW_MS;
    const facts = [several(status.voices, 'voice'), `load ${percent(load / status.loads.length)}`];
    this.draw(`${this.time.toFixed(1)} s, ${facts.join(', ')}, ${several(total.dropouts, 'dropout')}`);
  }

  warnOnce(message: string): void {
    if (this.warned.has(message)) return;
    this.warned.add(message);
    this.draw('');
    warn(message);
  }

  /** The cursor is left at the line's start, so that a failure's message writes over it. */
  private draw(line: string): void {
    if (process.stderr.isTTY) process.stderr.write(`\r${line}\x1b[K\r`);
  }

  summary(): string {
    const { blocks, load, dropouts, shed } = this.total;
    this.draw('');
    return [
      `played ${(this.time - this.from).toFixed(1)} s`,
      `peak ${signedDecibels(this.peak)} dBFS`,
      `mean load ${percent(load / Math.max(1, blocks))}`,
      several(dropouts, 'dropout'),
      ...(shed > 0 ? [`${several(shed, 'voice')} shed`] : []),
      ...(this.limiting < 1 ? [`limited by up to ${signedDecibels(this.limiting)} dB`] : []),
    ].join(', ');
  }
}

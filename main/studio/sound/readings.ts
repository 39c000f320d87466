import type { SoundSignals } from '../../../core/protocol/subjects/sound';
import type { StripReading } from '../../../native-audio/mixer/strip-meters';
import type { LiveEngine } from '../../engine/live/live-engine';
import type { LiveStatus } from '../../engine/live/messages';
import { TROUBLES } from '../../engine/live/troubles';
import type { Workbench } from '../workbench';
import { Spectra } from './spectra';

const LOAD_MS = 250;
/** The same trouble is not told again sooner than this. */
const QUIET_MS = 60_000;

/** Keeps the messages short. A gain is still told down to -100 dB. */
const short = (value: number): number => Math.round(value * 1e5) / 1e5;

/** Turns the engine's status into the windows' clock, meters, spectra and load. While all is still, it sends nothing. */
export class Readings {
  readonly spectra = new Spectra();
  private wasActive = false;
  private sounding: number[] = [];
  private gathered: LiveStatus[] = [];
  private loadDue = 0;
  private readonly toldAt = new Map<string, number>();

  constructor(
    private readonly bench: Workbench,
    private readonly clock: () => SoundSignals['clock'],
  ) {
    bench.publish({ dropouts: 0 });
  }

  attach(engine: LiveEngine): void {
    this.spectra.attach(engine);
    engine.on('status', (status) => this.show(status)).on('fault', (message) => this.tell(message));
  }

  private show(status: LiveStatus): void {
    const { bench } = this;
    const clock = this.clock();
    const active =
      clock.piece !== null ||
      status.players.length > 0 ||
      clock.audition !== null ||
      !status.silent ||
      status.peaks.some(Boolean);
    if (active || this.wasActive) {
      bench.signal('clock', clock);
      if (status.sounding || !active) this.sounding = Array.from(status.sounding ?? [], short);
      bench.signal('sounding', this.sounding);
      bench.signal('meters', status.peaks.slice(0, bench.state.audio.channels).map(short));
      if (status.strips) this.showStrips(status.strips);
      this.showLoad(status, active);
    }
    this.wasActive = active;
    if (status.dropouts > 0) bench.publish({ dropouts: bench.state.dropouts + status.dropouts });
    for (const { shows, message } of TROUBLES) if (bench.state.audio.device && shows(status)) this.tell(message);
  }

  private showStrips(reading: StripReading): void {
    const { tracks, master, reduction } = reading;
    const spectra = this.spectra.of(reading);
    this.bench.signal('strips', {
      tracks: Array.from(tracks, short),
      master: short(master),
      reduction: short(reduction),
    });
    if (spectra.length > 0) this.bench.signal('spectra', spectra);
  }

  private showLoad(status: LiveStatus, active: boolean): void {
    this.gathered.push(status);
    if (active && performance.now() < this.loadDue) return;
    this.loadDue = performance.now() + LOAD_MS;
    const all = this.gathered.splice(0).filter(() => active);
    const loads = all.flatMap((it) => it.loads);
    this.bench.signal('load', {
      mean: short(loads.reduce((sum, load) => sum + load / loads.length, 0)),
      peak: short(Math.max(0, ...loads)),
      voices: all.at(-1)?.voices ?? 0,
      shed: all.reduce((sum, { shed }) => sum + shed, 0),
      limiting: short(Math.min(1, ...all.map(({ limiting }) => limiting))),
    });
  }

  private tell(message: string): void {
    if (performance.now() < (this.toldAt.get(message) ?? -Infinity) + QUIET_MS) return;
    this.toldAt.set(message, performance.now());
    this.bench.notify('warning', message);
  }
}

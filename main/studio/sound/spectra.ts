import { PowerSpectrum } from '../../../core/base/signal/power-spectrum';
import { bandLevels, MOST_ANALYSED, SPECTRUM_FRAMES, type StripName } from '../../../core/piece/mix/strip-spectrum';
import { ANALYSIS_MS, type SoundSignals } from '../../../core/protocol/subjects/sound';
import type { StripReading } from '../../../native-audio/mixer/strip-meters';
import type { LiveEngine } from '../../engine/live/live-engine';

/** The spectra that windows have asked for. A request runs out, so a window that has gone costs nothing. */
export class Spectra {
  private readonly wantedUntil = new Map<StripName, number>();
  private running: { engine: LiveEngine; spectrum: PowerSpectrum } | undefined;

  attach(engine: LiveEngine): void {
    this.running = { engine, spectrum: new PowerSpectrum(SPECTRUM_FRAMES, engine.setup.format.sampleRate) };
    this.tellEngine();
  }

  /** With too many, the one that was asked for longest ago makes way. */
  ask(strip: StripName): void {
    const isNew = !this.wantedUntil.has(strip);
    this.wantedUntil.set(strip, performance.now() + ANALYSIS_MS);
    if (isNew) this.tellEngine();
  }

  of({ sounds }: StripReading): SoundSignals['spectra'] {
    if (!this.running) return [];
    const { spectrum } = this.running;
    if (Math.min(...this.wantedUntil.values()) < performance.now()) this.tellEngine();
    return sounds.map(({ strip, samples }) => ({ strip, levels: bandLevels(spectrum, samples) }));
  }

  private tellEngine(): void {
    const latestFirst = [...this.wantedUntil].sort(([, a], [, b]) => b - a);
    for (const [index, [strip, until]] of latestFirst.entries()) {
      if (index >= MOST_ANALYSED || until < performance.now()) this.wantedUntil.delete(strip);
    }
    this.running?.engine.analyse([...this.wantedUntil.keys()]);
  }
}

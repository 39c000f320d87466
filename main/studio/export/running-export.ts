import { InputError } from '../../../core/base/input-error';
import type { Exporting, ExportKind } from '../../../core/protocol/subjects/export';
import type { ExportReport, Watch } from '../../outputs/export/export-job';
import { describeFailure, type Workbench } from '../workbench';

/** Runs one job at a time, and keeps the windows told of it. */
export class RunningExport {
  private running?: { stop: AbortController; ended: Promise<void> };

  constructor(private readonly bench: Workbench) {
    bench.publish({ exporting: null });
  }

  begin(kind: ExportKind, path: string, work: (watch: Watch) => Promise<ExportReport>): void {
    if (this.running) throw new InputError('Another export is under way. Wait for it, or cancel it.');
    const stop = new AbortController();
    let now: Exporting = { kind, stage: 'running', percent: 0, path, facts: [], warnings: [] };
    const show = (changes: Partial<Exporting>): void =>
      this.bench.publish({ exporting: (now = { ...now, ...changes }) });
    function onProgress(fraction: number): void {
      const percent = Math.floor(100 * fraction);
      if (percent > now.percent) show({ percent });
    }
    show({});
    const ended = work({ signal: stop.signal, onProgress })
      .then(
        (report) => show({ ...report, stage: 'done', percent: 100 }),
        (error) =>
          stop.signal.aborted
            ? this.bench.publish({ exporting: null })
            : show({ stage: 'failed', facts: [describeFailure(error)] }),
      )
      .finally(() => (this.running = undefined));
    this.running = { stop, ended };
  }

  /** Settles once the job's unfinished files are gone. A job that was just too quick keeps its report. */
  async cancel(): Promise<void> {
    if (!this.running) return this.bench.publish({ exporting: null });
    this.running.stop.abort();
    await this.running.ended;
  }
}

import { existsSync } from 'node:fs';
import { filesOf } from '../../material/sounds/changed-sounds';
import { publishChangedFiles } from '../changed-files';
import type { Workbench } from '../workbench';

/** Takes up sounds that other programs save, remove or put back while they are open. */
export class SoundWatch {
  private closed = false;

  constructor(private readonly bench: Workbench) {
    bench.sounds.files.start((paths) => this.takeUp(paths).catch((error) => bench.report(error)));
  }

  /** Reads again the sounds whose files have changed. The user has asked, so none is doubted for being half written. */
  async check(): Promise<void> {
    const { lastOpened, problems, files } = this.bench.sounds;
    await files.check();
    for (const sound of problems.keys()) if (filesOf(sound).every(existsSync)) lastOpened.delete(sound);
  }

  close(): void {
    this.closed = true;
    this.bench.sounds.files.close();
  }

  private async takeUp(paths: string[]): Promise<void> {
    await this.bench.sounds.renew(paths);
    if (this.closed) return;
    publishChangedFiles(this.bench, paths);
    this.bench.changed();
  }
}

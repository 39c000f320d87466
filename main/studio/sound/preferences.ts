import type { Decibels } from '../../../core/base/units';
import type { AudioChoice } from '../../../core/protocol/subjects/sound';
import { loadAudioSettings, saveAudioSettings } from '../../io/settings/audio-settings';
import { DeferredSave } from '../deferred-save';
import type { Workbench } from '../workbench';

/** The audio settings in the protocol's terms, saved as they change. */
export class Preferences {
  choice: AudioChoice;
  level: Decibels;
  private readonly saving: DeferredSave;

  constructor(bench: Workbench) {
    const warn = (text: string): void => bench.notify('warning', text);
    const { device, level, ...rest } = loadAudioSettings(warn);
    this.choice = { ...rest, device: device === null ? 'none' : (device ?? 'default') };
    this.level = level;
    this.saving = new DeferredSave(
      () => {
        const named = this.choice.device;
        const stored = named === 'none' ? null : named === 'default' ? undefined : named;
        saveAudioSettings({ ...this.choice, device: stored, level: this.level }, warn);
      },
      (error) => bench.report(error),
    );
  }

  change({ level = this.level, ...choice }: Partial<AudioChoice> & { level?: Decibels }): void {
    const given = Object.entries(choice).filter(([, value]) => value !== undefined);
    this.choice = { ...this.choice, ...Object.fromEntries(given) };
    this.level = level;
    this.saving.request();
  }

  close(): void {
    this.saving.close();
  }
}

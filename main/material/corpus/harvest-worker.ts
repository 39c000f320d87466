import { InputError } from '../../../core/base/input-error';
import type { Findings, HarvestSettings } from '../../../core/sounds/corpus/harvest';
import { SoundHarvester } from '../../../core/sounds/corpus/sound-harvester';
import { SoundChangedError } from '../../io/sound-files/check-unchanged';
import { serve } from '../../io/threads/serve';
import { skipReason } from './skip-reason';
import { streamSound } from './stream-sound';

interface FileReport {
  findings: Findings;
  /** The fault lay with the disk or the permissions, so it may pass though the file stays the same. */
  tryAgain: boolean;
  /** It was written to while it was read. */
  changed?: boolean;
}

/** A thread serves one harvest, so the settings stay the same. */
let kept: SoundHarvester | undefined;

async function analyse({ path, settings }: { path: string; settings: HarvestSettings }): Promise<FileReport> {
  const harvester = (kept ??= new SoundHarvester(settings));
  try {
    return { findings: await streamSound(path, (stream) => harvester.harvest(stream)), tryAgain: false };
  } catch (error) {
    const tryAgain = !(error instanceof InputError) || error.message.startsWith(path);
    return {
      findings: { segments: [], skipped: skipReason(path, error) },
      tryAgain,
      changed: error instanceof SoundChangedError,
    };
  }
}

export const harvesting = serve({ analyse });

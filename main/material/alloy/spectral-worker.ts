import { mapPair, type Pair } from '../../../core/sounds/alloy/material';
import type { AlloyPictures } from '../../../core/sounds/alloy/pictures';
import { convolutionPictures, SourceSpectra } from '../../../core/sounds/alloy/picturing';
import type { AlloySettings } from '../../../core/sounds/alloy/settings';
import type { SoundFile } from '../../io/sound-files/sound-file';
import { serve, type Call } from '../../io/threads/serve';
import { make, peakOf, scale, signalOf, type MakingJob } from './make';

interface PictureJob {
  sources: Pair<SoundFile>;
  /** Differs whenever the sources' samples may. */
  version: string;
  settings: AlloySettings;
  /** Shown in the alloy's place. */
  convolution?: SoundFile;
}

/** Editing the rule leaves the sources as they are. */
let kept: { key: string; spectra: SourceSpectra } | undefined;

function picture({ sources, version, settings, convolution }: PictureJob): AlloyPictures {
  const signals = mapPair(sources, signalOf);
  if (convolution) return convolutionPictures(signals, signalOf(convolution));
  const key = [version, settings.window, settings.shorter].join();
  if (kept?.key !== key) kept = { key, spectra: new SourceSpectra(signals, settings) };
  return kept.spectra.pictures(settings);
}

export const spectral = serve({
  make: (job: MakingJob, { report }: Call<number>) => make(job, report),
  peakOf,
  scale,
  picture,
});

import type { Lineage } from '../../../../core/sounds/evolved/lineage';
import { SINE_SAMPLE_RATE } from '../../../../core/sounds/evolved/waveform';
import type { SoundFile } from '../../../io/sound-files/sound-file';

/** It takes no work and no opening, so the mixing thread may ask. A population of sines has no source. */
export function evolvedFile(lineage: Lineage, source?: SoundFile): SoundFile {
  const sampleRate = source?.sampleRate ?? SINE_SAMPLE_RATE;
  const frames = Math.max(1, Math.round(lineage.slice * sampleRate));
  return {
    path: source?.path ?? 'sines',
    dataOffset: 0,
    encoding: 'f32',
    littleEndian: true,
    channels: 1,
    sampleRate,
    frames,
    evolved: { lineage, source, frames },
  };
}

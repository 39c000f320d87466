import type { Frames } from '../../../core/base/units';
import { evolveWaveform, sineSlices, type SliceReader } from '../../../core/sounds/evolved/waveform';
import type { EvolvedSound, SoundFile } from './sound-file';

type Read = (file: SoundFile, start: Frames, out: Float32Array) => void;

/** Fills `out` from frame `start`. All of it lies within the waveform. */
export function readEvolved(
  { lineage, source, frames }: EvolvedSound,
  start: Frames,
  out: Float32Array,
  read: Read,
): void {
  const slices: SliceReader = source
    ? (individual, from, part) => read(source, Math.round(individual * lineage.slice * source.sampleRate) + from, part)
    : sineSlices(lineage);
  evolveWaveform(lineage, frames, slices, start, out);
}

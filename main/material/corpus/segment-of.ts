import { InputError } from '../../../core/base/input-error';
import type { Frames } from '../../../core/base/units';
import type { Derivation } from '../../../core/events/derived-sound';
import { bytesPerFrame, type SoundFile } from '../../io/sound-files/sound-file';

function startingAt(file: SoundFile, start: Frames): SoundFile {
  const frames = Math.max(0, file.frames - start);
  const { mix, reversed } = file;
  if (mix) return { ...file, frames, mix: { ...mix, sources: mix.sources.map((source) => startingAt(source, start)) } };
  if (reversed) return { ...file, frames, reversed: { ...reversed, frames: Math.max(0, reversed.frames - start) } };
  return { ...file, frames, dataOffset: file.dataOffset + start * bytesPerFrame(file) };
}

/** The method of `derived:segment?offset=S&length=S|SOUND`. Nothing is copied. */
export function segmentOf(
  [source]: SoundFile[],
  { offset = '0', length = 'Infinity' }: Derivation['settings'],
): SoundFile {
  const [start, frames] = [offset, length].map((seconds) => Math.round(Number(seconds) * source.sampleRate));
  if (!(start >= 0 && start < source.frames && frames > 0)) {
    throw new InputError(`${source.path}: it has no segment of ${length} s at ${offset} s. Harvest its folder again.`);
  }
  return { ...startingAt(source, start), frames: Math.min(frames, source.frames - start) };
}

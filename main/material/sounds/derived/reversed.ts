import { InputError } from '../../../../core/base/input-error';
import type { Derivation } from '../../../../core/events/derived-sound';
import type { SoundFile } from '../../../io/sound-files/sound-file';

/** The method of `derived:reverse|SOUND`. Nothing is copied. */
export function reversedFile(sources: SoundFile[], settings: Derivation['settings']): SoundFile {
  if (sources.length !== 1 || Object.keys(settings).length > 0) {
    throw new InputError('derived:reverse takes one sound and has no settings. Write derived:reverse|SOUND.');
  }
  const [reversed] = sources;
  const { path, encoding, littleEndian, channels, sampleRate, frames } = reversed;
  return { path, dataOffset: 0, encoding, littleEndian, channels, sampleRate, frames, reversed };
}

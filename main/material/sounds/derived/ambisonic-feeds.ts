import { InputError, within } from '../../../../core/base/input-error';
import { checked, choiceOf, fieldsOf } from '../../../../core/base/stored-document';
import type { Derivation } from '../../../../core/events/derived-sound';
import { AMBISONIC_CONVENTIONS, componentsOf } from '../../../../core/piece/recording/ambisonic-formats';
import { feedMatrix } from '../../../../core/piece/recording/virtual-loudspeakers';
import { MAX_ORDER } from '../../../../core/space/ambisonics/harmonics';
import type { SoundFile } from '../../../io/sound-files/sound-file';

const settingsSchema = fieldsOf({
  from: choiceOf(AMBISONIC_CONVENTIONS),
  order: choiceOf(Array.from({ length: MAX_ORDER }, (_, index) => String(index + 1))),
});

/** The channels of one file, or of a set of mono files that belong together. */
export function countChannels(files: readonly SoundFile[]): number {
  const [first] = files;
  if (files.length === 1) return first.channels;
  for (const { path, channels, sampleRate } of files) {
    if (channels > 1) {
      throw new InputError(`${path}: it has ${channels} channels. Give one multichannel file, or only mono files.`);
    }
    if (sampleRate !== first.sampleRate) {
      throw new InputError(
        `${path}: it is at ${sampleRate} Hz, but ${first.path} is at ${first.sampleRate} Hz. Give files of one set.`,
      );
    }
  }
  return files.length;
}

/** An ambisonic recording, with a channel for each virtual loudspeaker. It is decoded as it is read. */
export function ambisonicFeeds(sources: SoundFile[], settings: Derivation['settings']): SoundFile {
  const { from, order } = checked(settingsSchema, settings);
  const channels = countChannels(sources);
  const components = within(sources[0].path, () => componentsOf(from, channels));
  const gains = feedMatrix(Number(order), components);
  const frames = Math.max(...sources.map((source) => source.frames));
  return { ...sources[0], channels: gains.length, frames, mix: { sources, gains } };
}
